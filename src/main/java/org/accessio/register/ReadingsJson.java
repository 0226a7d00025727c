package org.accessio.register;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.accessio.measure.DateRange;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.measure.Unit;
import org.accessio.schema.Entry;
import org.jspecify.annotations.Nullable;

/** The understood dates and extents of an earlier version, so that restoring it brings back the same totals. */
final class ReadingsJson {
    private ReadingsJson() {}

    /** Only the readings of texts that the content still has: an erased text must not live on as a key. */
    static ObjectNode write(Readings readings, Entry content) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ObjectNode dates = json.putObject("dates");
        readings.dates()
                .forEach((text, reading) -> reading.understood()
                        .filter(unused -> content.holds(text))
                        .ifPresent(range -> dates.putObject(text)
                                .put("earliest", Objects.toString(range.earliest(), ""))
                                .put("latest", Objects.toString(range.latest(), ""))
                                .put("approximate", range.approximate())));
        ObjectNode extents = json.putObject("extents");
        readings.extents()
                .forEach((text, reading) -> reading.understood()
                        .filter(unused -> content.holds(text))
                        .ifPresent(measures -> {
                            ArrayNode list = extents.putArray(text);
                            measures.forEach(it -> list.addObject()
                                    .put("quantity", it.quantity().toPlainString())
                                    .put("unit", it.unit().symbol())
                                    .put("approximate", it.approximate()));
                        }));
        return json;
    }

    static Readings read(JsonNode json) {
        Map<String, Reading<DateRange>> dates = new HashMap<>();
        json.path("dates")
                .forEachEntry((text, range) -> dates.put(
                        text,
                        new Reading.Read<>(new DateRange(
                                day(range.path("earliest")),
                                day(range.path("latest")),
                                range.path("approximate").asBoolean()))));
        Map<String, Reading<List<Measure>>> extents = new HashMap<>();
        json.path("extents")
                .forEachEntry((text, measures) -> extents.put(
                        text,
                        new Reading.Read<>(measures.valueStream()
                                .map(it -> new Measure(
                                        new BigDecimal(it.path("quantity").asText()),
                                        new Unit(it.path("unit").asText()),
                                        it.path("approximate").asBoolean()))
                                .toList())));
        return new Readings(dates, extents);
    }

    private static @Nullable LocalDate day(JsonNode json) {
        return json.asText().isEmpty() ? null : LocalDate.parse(json.asText());
    }
}
