package org.accessio.exchange.importing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accessio.exchange.incoming.Origin;
import org.accessio.measure.Totals;
import org.accessio.schema.RecordType;
import org.accessio.text.Words;

/**
 * What an import did, or would do.
 *
 * @param id names the import for undoing; empty if nothing was stored
 * @param skipped records that the register already has
 * @param leftOut the records that have a blocking problem, by file
 * @param allotted records that were given a number
 * @param namingSources public records that show the name of a source other than a creator
 * @param unknown for each mandatory element, how many records lack it
 * @param totals the extents of the records created and updated; for accessions, the extent received
 * @param unmeasured records in the totals' types that have no extent, or one that was not read
 * @param problems the blocking ones first
 * @param unlisted problems beyond the most that are listed
 * @param remarks about the files as a whole
 */
public record ImportResult(
        String id,
        Outcome outcome,
        Map<RecordType, Long> createdByType,
        long updated,
        long skipped,
        Map<String, Set<Origin>> leftOut,
        long allotted,
        long published,
        long namingSources,
        Map<Words, Long> unknown,
        List<NewTerm> newTerms,
        Map<RecordType, Totals> totals,
        long unmeasured,
        List<ImportProblem> problems,
        long unlisted,
        List<ImportProblem> remarks) {

    /** How it ended. */
    public enum Outcome {
        IMPORTED,
        /** A dry run that found nothing in the way. */
        READY,
        /** There are blocking problems, and nothing was stored. */
        REFUSED
    }

    /** A term that the import adds to a list. */
    public record NewTerm(Words list, String label) {}

    public long created() {
        return createdByType.values().stream().mapToLong(Long::longValue).sum();
    }

    public long leftOutCount() {
        return leftOut.values().stream().mapToLong(Set::size).sum();
    }
}
