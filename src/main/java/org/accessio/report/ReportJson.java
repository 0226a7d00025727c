package org.accessio.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.accessio.holding.Holdings;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Acc;
import org.accessio.schema.Keys;
import org.accessio.text.Words;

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
        if (!report.ignored().isEmpty()) {
            texts("ignoredParameters", report.ignored());
            text("warning", report.warning().english());
        }
        for (Map.Entry<String, Totals> named : findings.named().entrySet()) {
            totals(named.getKey(), named.getValue());
        }
        if (report.kind().listsRecords()) {
            records("items", findings.items(), report);
        }
        for (Listing listing : report.listings()) {
            boolean written = listing.key().equals(MovementListings.FIGURES)
                    || (report.kind().listsRecords() && listing.key().equals("items"));
            if (!written && (!listing.total().isEmpty() || report.kind().listsFacts())) {
                groups(listing);
            }
        }
        amount(findings.total());
        if (!findings.apart().isEmpty()) {
            records("listedApart", findings.apart(), report);
        }
        if (report.balance().isPresent()) {
            Holdings<StoredRecord> holding = report.balance().get();
            totals("received", holding.received().totals());
            totals("remaining", holding.remaining().totals());
        }
        json.writeEndObject();
    }

    private void records(String key, List<Line> lines, Report report) throws IOException {
        json.writeArrayFieldStart(key);
        for (Line line : lines) {
            boolean removal = line.removedFrom != null;
            json.writeStartObject();
            text("iri", line.iri);
            text("date", line.date);
            if (!removal || key.equals("listedApart")) {
                text("number", line.number);
            }
            text(removal ? "description" : "title", line.title);
            texts("extent", line.extentTexts());
            if (removal) {
                text("removedFrom", line.removedFromIri);
                details(line, report);
            } else if (report.kind() == ReportKind.ACCESSIONS) {
                texts("source", line.groupNames().stream().map(Words::english).toList());
                text("method", line.method.english());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Only those that the deaccession has. */
    private void details(Line line, Report report) throws IOException {

        for (String element : new TreeSet<>(line.details().keys())) {
            if (element.equals(Keys.SOURCE_NOTIFIED) || element.equals(Acc.WORKED_OUT.getLocalName())) {
                json.writeBooleanField(element, line.details().flag(element));
            } else {
                text(element, report.tables().detail(line, element).english());
            }
        }
        if (line.isWorkedOut()) {
            totals("totals", line.extent().totals());
        }
    }

    private void texts(String key, List<String> texts) throws IOException {
        json.writeArrayFieldStart(key);
        for (String text : texts) {
            json.writeString(text);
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
