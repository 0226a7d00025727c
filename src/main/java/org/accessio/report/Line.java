package org.accessio.report;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.register.Balance;
import org.accessio.register.RecordId;
import org.accessio.text.Folding;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a query found about one record, holding only what the audience may see, and the measures for the totals. Extents
 * and measures are kept by their IRIs: a join that repeats one cannot count it twice, and two equal quantities stay two.
 */
final class Line {
    static final Comparator<Line> BY_DATE_AND_NUMBER = Comparator.comparing(Line::sortDay)
            .thenComparing(it -> it.number, Line::naturally)
            .thenComparing(it -> it.iri);

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int WIDEST_NUMBER = 12;

    /** One extent entry. A withheld one has no text, but its measures still count. */
    record Extent(int position, String text, boolean withheld, Map<String, Measure> measures) {}

    final RecordId id;
    final String iri;
    final Map<String, Extent> extents = new HashMap<>(2);
    final Map<String, Extent> removals = new HashMap<>(2);
    final Set<Words> groups = new HashSet<>(2);
    final Set<Words> fallbackGroups = new HashSet<>(2);
    String number = "";
    int numberRank = Integer.MAX_VALUE;
    String title = "";
    String date = "";
    boolean dateWithheld;

    @Nullable
    LocalDate earliest;

    @Nullable
    LocalDate latest;

    boolean counted;

    @Nullable
    RecordId removedFrom;

    String removedFromIri = "";
    String reason = "";
    Words status = Words.NONE;
    Words disposition = Words.NONE;
    boolean hasRemovalWithoutExtent;

    Line(RecordId id, String iri) {
        this.id = id;
        this.iri = iri;
    }

    /** What a deaccession removed, or what another record received. */
    Totals extent() {
        return sum(extents);
    }

    Totals removed() {
        return sum(removals);
    }

    Totals remaining() {
        return removals.isEmpty() ? extent() : new Balance(extent(), removed(), 0).remaining();
    }

    boolean isUnmeasured() {
        return extents.isEmpty() || anyUnread(extents);
    }

    boolean isRemovalUnmeasured() {
        return hasRemovalWithoutExtent || anyUnread(removals);
    }

    boolean withholdsExtent() {
        return Stream.concat(extents.values().stream(), removals.values().stream())
                .anyMatch(Extent::withheld);
    }

    List<String> extentTexts() {
        return extents.values().stream()
                .filter(it -> !it.withheld())
                .sorted(Comparator.comparingInt(Extent::position))
                .map(Extent::text)
                .toList();
    }

    /** The year in which the whole of the date lies. */
    Optional<Integer> year() {
        return earliest != null && latest != null && earliest.getYear() == latest.getYear()
                ? Optional.of(earliest.getYear())
                : Optional.empty();
    }

    /** The names that the record is grouped under, in alphabetical order. */
    List<Words> groupNames() {
        return (groups.isEmpty() ? fallbackGroups : groups)
                .stream()
                        .sorted(Comparator.comparing(Words::english, Line::naturally))
                        .toList();
    }

    /** Orders numbers and names as people do: 2, 6, 6a, 10. */
    static int naturally(String one, String other) {
        return padded(one).compareTo(padded(other));
    }

    private static String padded(String text) {
        return DIGITS.matcher(Folding.plain(text))
                .replaceAll(it ->
                        "0".repeat(Math.max(0, WIDEST_NUMBER - it.group().length())) + it.group());
    }

    /** A withheld date sorts with the unknown ones, or its neighbours would give it away. */
    private LocalDate sortDay() {
        LocalDate day = earliest == null ? latest : earliest;
        return day == null || dateWithheld ? LocalDate.MAX : day;
    }

    private static boolean anyUnread(Map<String, Extent> extents) {
        return extents.values().stream().anyMatch(it -> it.measures().isEmpty());
    }

    private static Totals sum(Map<String, Extent> extents) {
        return Totals.of(extents.values().stream()
                .flatMap(it -> it.measures().values().stream())
                .toList());
    }
}
