package org.accessio.exchange.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Origin;
import org.accessio.holding.Extent;
import org.accessio.measure.Totals;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.text.Words;

/** Counts what an import does. */
final class Tally {
    /** Of each severity. A file with more has one fault many times over, and listing them all would fill the memory. */
    private static final int MOST_LISTED = 100_000;

    private final Map<RecordType, Long> created = new EnumMap<>(RecordType.class);
    private final Map<String, Set<Origin>> leftOut = new LinkedHashMap<>();
    private final Map<Words, Long> unknown = new LinkedHashMap<>();
    private final Map<RecordType, Totals> totals = new EnumMap<>(RecordType.class);
    private final List<ImportProblem> errors = new ArrayList<>();
    private final List<ImportProblem> warnings = new ArrayList<>();
    private final List<ImportProblem> remarks = new ArrayList<>();

    private final Map<Words, Words> sameWords = new HashMap<>();
    private long updated;
    private long skipped;
    private long allotted;
    private long published;
    private long namingSources;
    private long unmeasured;
    private long unlisted;

    void note(ImportProblem problem) {
        Finding finding = problem.finding();
        if (finding.blocking()) {
            leftOut.computeIfAbsent(problem.file(), unused -> new HashSet<>()).add(problem.origin());
        }
        List<ImportProblem> list =
                finding.blocking() ? errors : problem.origin().equals(Origin.FILE) ? remarks : warnings;
        if (list.size() < MOST_LISTED) {
            Words shared = sameWords.computeIfAbsent(finding.message(), it -> it);
            list.add(new ImportProblem(
                    problem.file(),
                    problem.origin(),
                    problem.element(),
                    new Finding(finding.blocking(), finding.column(), problem.value(), shared)));
        } else {
            unlisted++;
        }
    }

    void skipped() {
        skipped++;
    }

    void allotted() {
        allotted++;
    }

    void saved(StoredRecord record, Extent extent, boolean isNew, List<Words> missing) {

        if (isNew) {
            created.merge(record.type(), 1L, Long::sum);
        } else {
            updated++;
        }
        published += record.content().flag(Keys.PUBLIC) ? 1 : 0;
        namingSources += record.content().flag(Keys.PUBLIC)
                        && record.withAnonymity().content().entries(Keys.SOURCE).stream()
                                .anyMatch(Tally::showsAGiver)
                ? 1
                : 0;
        missing.forEach(element -> unknown.merge(element, 1L, Long::sum));
        if (Set.of(RecordType.ACCESSION, RecordType.RESOURCE, RecordType.DEACCESSION)
                .contains(record.type())) {
            measure(record, extent);
        }
    }

    private static boolean showsAGiver(Entry source) {
        return !source.is(Keys.SOURCE_ROLE, KnownTerms.CREATOR)
                && !source.has(Keys.SOURCE_CONFIDENTIALITY)
                && !source.flag(Keys.CONFIDENTIAL);
    }

    private void measure(StoredRecord record, Extent extent) {
        unmeasured += extent.complete() ? 0 : 1;
        totals.merge(record.type(), extent.totals(), Totals::plus);
    }

    boolean hasSaved() {
        return updated > 0 || !created.isEmpty();
    }

    /** Whether the problems stop the import. One with a file as a whole cannot be left out. */
    boolean blocks(ImportOptions options) {
        return !errors.isEmpty()
                && (!options.has(ImportOptions.Choice.SKIP_PROBLEMS)
                        || leftOut.values().stream().anyMatch(it -> it.contains(Origin.FILE)));
    }

    ImportResult result(String id, ImportResult.Outcome outcome, List<ImportResult.NewTerm> newTerms) {
        Comparator<ImportProblem> inFileOrder = Comparator.comparing(ImportProblem::file)
                .thenComparingLong(it -> it.origin().row());
        List<ImportProblem> problems = Stream.concat(
                        errors.stream().sorted(inFileOrder), warnings.stream().sorted(inFileOrder))
                .toList();
        return new ImportResult(
                id,
                outcome,
                created,
                updated,
                skipped,
                leftOut,
                allotted,
                published,
                namingSources,
                unknown,
                newTerms,
                totals,
                unmeasured,
                problems,
                unlisted,
                remarks);
    }
}
