package org.accessio.report;

import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.accessio.measure.Totals;
import org.jspecify.annotations.Nullable;

/** A report's JSON form: exact quantities in base units, and English labels. */
final class ReportJson {
    private static final ObjectWriter WRITER = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .writerWithDefaultPrettyPrinter();

    private ReportJson() {}

    static void write(Report report, OutputStream out) {
        try {
            WRITER.writeValue(out, tree(report));
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObjectNode tree(Report report) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("from", Objects.toString(report.period().from(), null));
        json.put("to", Objects.toString(report.period().to(), null));
        report.subject().ifPresent(it -> json.put("record", it.iri()));
        json.put("count", report.count());
        switch (report.kind()) {
            case ANNUAL_SUMMARY, ACQUISITIONS_BY_METHOD, ACQUISITIONS_BY_SOURCE, HOLDINGS_BY_LOCATION ->
                report.listings().stream()
                        .filter(it -> !it.total().isEmpty())
                        .forEach(it -> groups(it, json.putArray(it.key())));
            default -> records(report.counted(), report.kind(), json.putArray("items"));
        }
        if (report.kind() != ReportKind.NEEDS_ATTENTION) {
            amount(report.total(), json);
        }
        if (!report.apart().isEmpty()) {
            records(report.apart(), report.kind(), json.putArray("listedApart"));
        }
        report.balance().ifPresent(it -> {
            totals(it.received(), json.putArray("received"));
            totals(it.remaining(), json.putArray("remaining"));
        });
        return json;
    }

    private static void records(List<Line> lines, ReportKind kind, ArrayNode items) {
        for (Line line : lines) {
            ObjectNode item = items.addObject().put("iri", line.iri);
            if (kind == ReportKind.NEEDS_ATTENTION) {
                item.put("number", orNull(line.number)).put("title", orNull(line.title));
                ArrayNode elements = item.putArray("toCheck");
                line.groupNames().forEach(it -> elements.add(it.english()));
            } else if (line.removedFrom == null) {
                item.put("date", orNull(line.date))
                        .put("number", orNull(line.number))
                        .put("title", orNull(line.title));
                line.extentTexts().forEach(item.putArray("extent")::add);
            } else {
                item.put("date", orNull(line.date)).put("description", orNull(line.title));
                line.extentTexts().forEach(item.putArray("extent")::add);
                item.put("removedFrom", line.removedFromIri);
            }
        }
    }

    private static void groups(Listing listing, ArrayNode items) {
        for (List<Figure> row : listing.rows()) {
            ObjectNode item = items.addObject();
            for (int i = 0; i < row.size(); i++) {
                String key = listing.columns().get(i).key();
                switch (row.get(i)) {
                    case Figure.Phrase phrase -> item.put(key, phrase.words().english());
                    case Figure.Count count -> item.put(key, count.records());
                    case Figure.Amount amount -> amount(amount, item.putObject(key));
                }
            }
        }
    }

    private static void amount(Figure.Amount amount, ObjectNode json) {
        totals(amount.totals(), json.putArray("totals"));
        json.put("unmeasured", amount.unmeasured());
    }

    private static void totals(Totals totals, ArrayNode json) {
        totals.measures()
                .forEach(it -> json.addObject().put("unit", it.unit().symbol()).put("quantity", it.quantity()));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
