package org.accessio.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;

/** A report's JSON form: exact quantities in base units, and English labels. */
final class ReportJson {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final JsonGenerator json;

    private ReportJson(JsonGenerator json) {
        this.json = json;
    }

    static void write(Report report, OutputStream out) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            new ReportJson(json.useDefaultPrettyPrinter()).report(report);
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void report(Report report) throws IOException {
        Findings findings = report.findings();
        json.writeStartObject();
        text("from", Objects.toString(report.period().from(), ""));
        text("to", Objects.toString(report.period().to(), ""));
        if (report.subject().isPresent()) {
            text("record", report.subject().get().record().iri());
        }
        json.writeNumberField("count", findings.count());
        if (report.kind().listsRecords()) {
            records("items", findings.items());
        } else {
            for (Listing listing : report.listings().stream()
                    .filter(it -> !it.total().isEmpty())
                    .toList()) {
                groups(listing);
            }
        }
        amount(findings.total());
        if (!findings.apart().isEmpty()) {
            records("listedApart", findings.apart());
        }
        if (report.balance().isPresent()) {
            Holding holding = report.balance().get();
            totals("received", holding.received().totals());
            totals("remaining", holding.remaining() instanceof Figure.Amount amount ? amount.totals() : Totals.NONE);
        }
        json.writeEndObject();
    }

    private void records(String key, List<Line> lines) throws IOException {
        json.writeArrayFieldStart(key);
        for (Line line : lines) {
            boolean removal = line.removedFrom != null;
            json.writeStartObject();
            text("iri", line.iri);
            text("date", line.date);
            if (!removal) {
                text("number", line.number);
            }
            text(removal ? "description" : "title", line.title);
            json.writeArrayFieldStart("extent");
            for (String extent : line.extentTexts()) {
                json.writeString(extent);
            }
            json.writeEndArray();
            if (removal) {
                text("removedFrom", line.removedFromIri);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void groups(Listing listing) throws IOException {
        json.writeArrayFieldStart(listing.key());
        for (List<Figure> row : listing.rows()) {
            json.writeStartObject();
            for (int i = 0; i < row.size(); i++) {
                cell(listing.columns().get(i).key(), row.get(i));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void cell(String key, Figure figure) throws IOException {
        switch (figure) {
            case Figure.Phrase phrase -> text(key, phrase.words().english());
            case Figure.Count count -> json.writeNumberField(key, count.records());
            case Figure.Amount amount -> {
                json.writeObjectFieldStart(key);
                amount(amount);
                json.writeEndObject();
            }
        }
    }

    private void amount(Figure.Amount amount) throws IOException {
        totals("totals", amount.totals());
        json.writeNumberField("unmeasured", amount.unmeasured());
    }

    private void totals(String key, Totals totals) throws IOException {
        json.writeArrayFieldStart(key);
        for (Measure measure : totals.measures()) {
            json.writeStartObject();
            text("unit", measure.unit().symbol());
            json.writeNumberField("quantity", measure.quantity());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void text(String key, String text) throws IOException {
        if (text.isEmpty()) {
            json.writeNullField(key);
        } else {
            json.writeStringField(key, text);
        }
    }
}
