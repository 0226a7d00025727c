package org.accessio.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.measure.Measure;
import org.accessio.measure.Unit;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Folds a query's rows into one {@link Line} for each record. This is where a reader's view is applied. */
final class LineReader {
    private static final Words CONFIDENTIAL = Messages.get("report.confidential");
    private static final int OTHER_IDENTIFIER = 1_000_000;

    private final Register register;
    private final ReportKind kind;
    private final Audience audience;
    private final Map<String, Line> lines = new LinkedHashMap<>();

    /** Local shapes can keep further elements from readers. */
    private final Set<String> hiddenElements;

    LineReader(Register register, ReportKind kind, Audience audience) {
        this.register = register;
        this.kind = kind;
        this.audience = audience;
        hiddenElements = Stream.of(RecordType.ACCESSION, RecordType.RESOURCE, RecordType.DEACCESSION)
                .flatMap(type -> register.schema().elements(type).stream())
                .flatMap(element -> Stream.concat(Stream.of(element), element.children().stream()))
                .filter(element -> !audience.sees(element))
                .map(Element::key)
                .collect(Collectors.toSet());
    }

    List<Line> read(ReportQuery query) {
        query.run(register, row -> {
            Line line = lines.computeIfAbsent(row.text("record"), iri -> start(iri, row));
            addNumber(line, row);
            addExtent(line, row);
            addGroup(line, row);
            line.hasRemovalWithoutExtent |= row.has("withoutExtent");
        });
        return List.copyOf(lines.values());
    }

    private Line start(String iri, Solution row) {
        Line line = new Line(register.baseUrl().idOf(iri).orElseThrow(), iri);
        line.title = hides(Keys.ACCESSION_TITLE, Keys.TITLE, Keys.DESCRIPTION) ? "" : row.text("title");
        line.number = hides(Keys.REFERENCE_CODE) ? "" : row.text("code");
        line.dateWithheld = withholds(row, "dateConfidential", Keys.EVENT, Keys.EVENT_DATE, Keys.DATE);
        line.date = line.dateWithheld ? "" : row.text("date");
        line.earliest = row.day("earliest");
        line.latest = row.day("latest");
        line.counted = row.flag("counted") || !kind.takesPeriod();
        line.removedFromIri = row.text("removedFrom");
        line.removedFrom = register.baseUrl().idOf(line.removedFromIri).orElse(null);
        line.reason = hides(Keys.REASON) ? "" : row.text("reason");
        line.status = hides(Keys.STATUS) ? Words.NONE : register.terms().label(row.text("status"));
        line.disposition =
                hides(Keys.DISPOSITION) ? Words.NONE : register.terms().label(row.text("disposition"));
        return line;
    }

    /** The first accession number names a record; failing that, its first identifier. */
    private void addNumber(Line line, Solution row) {
        if (!row.has("number") || withholds(row, "numberConfidential", Keys.IDENTIFIER, Keys.IDENTIFIER_VALUE)) {
            return;
        }
        int rank = row.number("numberPosition")
                + (row.text("numberType").equals(KnownTerms.ACCESSION_NUMBER) ? 0 : OTHER_IDENTIFIER);
        if (rank < line.numberRank) {
            line.numberRank = rank;
            line.number = row.text("number");
        }
    }

    private void addExtent(Line line, Solution row) {
        if (!row.has("extent")) {
            return;
        }
        boolean withheld = withholds(row, "extentConfidential", Keys.EXTENT, Keys.QUANTITY_AND_UNIT_OF_MEASURE);
        Line.Extent extent = (row.has("deaccession") ? line.removals : line.extents)
                .computeIfAbsent(
                        row.text("extent"),
                        unused -> new Line.Extent(
                                row.number("position"), withheld ? "" : row.text("text"), withheld, new HashMap<>(2)));
        if (row.has("measure")) {
            extent.measures()
                    .put(
                            row.text("measure"),
                            new Measure(
                                    new BigDecimal(row.text("quantity")),
                                    new Unit(row.text("unit")),
                                    row.flag("approximate")));
        }
    }

    private void addGroup(Line line, Solution row) {
        if (row.has("group")) {
            (row.flag("fallback") ? line.fallbackGroups : line.groups).add(group(line, row));
        }
    }

    private Words group(Line line, Solution row) {
        String name = row.text("group");
        return switch (kind) {
            case ACQUISITIONS_BY_METHOD ->
                hides(Keys.ACQUISITION_METHOD) ? CONFIDENTIAL : register.terms().label(name);
            case ACQUISITIONS_BY_SOURCE -> {
                boolean byAgent = row.has("agentName") && audience.sees(RecordType.AGENT);
                yield marked(byAgent ? row.text("agentName") : name, row, Keys.SOURCE, Keys.SOURCE_NAME);
            }
            case NEEDS_ATTENTION ->
                register.schema().elements(line.id.type()).stream()
                        .filter(it ->
                                it.property().getURI().equals(name) && !withholds(row, "groupConfidential", it.key()))
                        .map(Element::label)
                        .findFirst()
                        .orElse(CONFIDENTIAL);
            default -> marked(name, row, Keys.STORAGE_LOCATION, Keys.CONTAINER, Keys.CONTAINER_LOCATION);
        };
    }

    /** Archivists are told that a name is confidential, since they may pass the report on. */
    private Words marked(String name, Solution row, String... keys) {
        if (withholds(row, "groupConfidential", keys)) {
            return CONFIDENTIAL;
        }
        return row.flag("groupConfidential") ? Messages.get("report.markedConfidential", name) : Words.same(name);
    }

    private boolean withholds(Solution row, String flag, String... keys) {
        return (audience != Audience.STAFF && row.flag(flag)) || hides(keys);
    }

    private boolean hides(String... keys) {
        return !hiddenElements.isEmpty() && Arrays.stream(keys).anyMatch(hiddenElements::contains);
    }
}
