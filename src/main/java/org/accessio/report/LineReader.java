package org.accessio.report;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accessio.measure.Measure;
import org.accessio.measure.Unit;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Folds a query's rows into one {@link Line} for each record. */
record LineReader(Register register, ReportKind kind, Audience audience) {
    private static final int OTHER_IDENTIFIER = 1_000_000;

    List<Line> read(ReportQuery query) {
        Map<String, Line> lines = new HashMap<>();
        query.run(register, audience, row -> {
            Line line = lines.computeIfAbsent(row.text("record"), iri -> start(iri, row));
            addNumber(line, row);
            addExtent(line, row);
            if (row.has("group")) {
                (row.flag("fallback") ? line.fallbackGroups : line.groups).add(group(row));
            }
            line.hasRemovalWithoutExtent |= row.has("withoutExtent");
        });
        return lines.values().stream().sorted(Line.BY_DATE_AND_NUMBER).toList();
    }

    private Line start(String iri, Solution row) {
        Line line = new Line(register.baseUrl().idOf(iri).orElseThrow(), iri);
        line.title = row.text("title");
        line.date = row.text("date");
        line.earliest = row.day("earliest");
        line.latest = row.day("latest");
        line.counted = row.flag("counted") || !kind.takesPeriod();
        line.removedFromIri = row.text("removedFrom");
        line.removedFrom = register.baseUrl().idOf(line.removedFromIri).orElse(null);
        line.reason = row.text("reason");
        line.status = register.terms().label(row.text("status"));
        line.disposition = register.terms().label(row.text("disposition"));
        if (row.has("code")) {
            line.number(row.text("code"), Integer.MAX_VALUE);
        }
        return line;
    }

    /** The first accession number names a record; failing that, its first identifier. */
    private static void addNumber(Line line, Solution row) {
        if (row.has("number")) {
            boolean proper = row.text("numberType").equals(KnownTerms.ACCESSION_NUMBER);
            int rank = row.number("numberPosition") + (proper ? 0 : OTHER_IDENTIFIER);
            if (rank < line.numberRank) {
                line.number(row.text("number"), rank);
            }
        }
    }

    private static void addExtent(Line line, Solution row) {
        if (!row.has("extent")) {
            return;
        }
        Line.Extent extent = (row.has("deaccession") ? line.removals : line.extents)
                .computeIfAbsent(
                        row.text("extent"),
                        unused -> new Line.Extent(row.number("position"), row.text("text"), new HashMap<>(2)));
        if (row.has("measure")) {
            BigDecimal quantity = new BigDecimal(row.text("quantity"));
            extent.measures()
                    .put(
                            row.text("measure"),
                            new Measure(quantity, new Unit(row.text("unit")), row.flag("approximate")));
        }
    }

    /** Archivists are told that a name is confidential, since they may pass the report on. */
    private Words group(Solution row) {
        if (kind == ReportKind.ACQUISITIONS_BY_METHOD) {
            return register.terms().label(row.text("group"));
        }
        String name = row.text(row.has("agentName") ? "agentName" : "group");
        return row.flag("confidential") || row.has("confidentiality")
                ? Messages.get("report.markedConfidential", name)
                : Words.same(name);
    }
}
