package org.accessio.exchange.layout;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DateRange;
import org.accessio.measure.Dates;
import org.accessio.text.Folding;

/** Joins the dates of a row into the one statement that the standard allows. */
final class MaterialDates {
    private static final Set<String> USUAL =
            Set.of("creation", "inclusive", "inclusivedates", "single", "other", "bulk", "bulkdates");
    /** A date with any other label may be that of something done in the archive. */
    private static final Pattern OF_THE_MATERIAL = Pattern.compile(
            "creat.*|produ.*|publi.*|copyright|issued|broadcast|recordkeeping|record(?:ed|ing)|usage|modified|event|range|span|cover.*|predominant.*|extremes?|normal");

    private static final Pattern BULK = Pattern.compile("bulk|predominant|surtout");

    private MaterialDates() {}

    static String statement(List<EntryDraft> drafts, Remarks remarks) {
        Set<String> dates = new LinkedHashSet<>();
        for (EntryDraft draft : drafts) {
            List<Piece> labels = draft.take("label");
            List<String> keys =
                    labels.stream().map(it -> Folding.key(it.text())).toList();
            labels.stream()
                    .filter(it -> !USUAL.contains(Folding.key(it.text())))
                    .forEach(remarks::keep);
            if (keys.stream()
                    .anyMatch(it ->
                            !USUAL.contains(it) && !OF_THE_MATERIAL.matcher(it).matches())) {
                draft.pieces().forEach(remarks::keep);
            } else if (!draft.parts().isEmpty()) {
                boolean bulk =
                        draft.target().kind().equals("bulk") || keys.contains("bulk") || keys.contains("bulkdates");
                String date = date(draft, remarks);
                boolean unmarked = bulk
                        && !dates.isEmpty()
                        && !BULK.matcher(Folding.plain(date)).find();
                dates.add((unmarked ? "bulk " : "") + date);
            }
        }
        return String.join(", ", dates);
    }

    /** The archivist's words come first, unless only the start and end can be read. The other is noted if it differs. */
    private static String date(EntryDraft draft, Remarks remarks) {
        List<Piece> words = draft.take(EntryDraft.MAIN);
        List<Piece> ends = Stream.concat(draft.take("start").stream(), draft.take("end").stream())
                .toList();
        String text = EntryDraft.join(words, ", ");
        boolean years = ends.stream().allMatch(it -> it.text().length() == 4);
        String range = ends.stream().map(Piece::text).distinct().collect(Collectors.joining(years ? "-" : " - "));
        if (words.isEmpty() || ends.isEmpty()) {
            return text + range;
        }
        Optional<DateRange> said = Dates.read(text, DateOrder.UNDECIDED).understood();
        Optional<DateRange> given = Dates.read(range, DateOrder.UNDECIDED).understood();
        if (said.isEmpty() && given.isPresent()) {
            words.forEach(remarks::keep);
            return range;
        }
        if (!said.map(MaterialDates::ends).equals(given.map(MaterialDates::ends)) || given.isEmpty()) {
            ends.forEach(remarks::keep);
        }
        return text;
    }

    private static DateRange ends(DateRange range) {
        return new DateRange(range.earliest(), range.latest(), false);
    }
}
