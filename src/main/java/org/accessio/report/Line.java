package org.accessio.report;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.register.RecordId;
import org.accessio.report.Figure.Amount;
import org.accessio.text.NaturalOrder;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a query found about one record. Extents and measures are kept by their IRIs: a join that repeats one cannot
 * count it twice, and two equal quantities stay two.
 */
final class Line {
    static final Comparator<Line> BY_DATE_AND_NUMBER = Comparator.comparing(Line::sortDay)
            .thenComparing(it -> it.numberKey)
            .thenComparing(it -> it.iri);

    /** One extent entry, as written and as understood. */
    record Extent(int position, String text, Map<String, Measure> measures) {}

    final RecordId id;
    final String iri;
    final Map<String, Extent> extents = new HashMap<>(2);
    final Map<String, Extent> removals = new HashMap<>(2);
    final Set<Words> groups = new HashSet<>(2);
    final Set<Words> fallbackGroups = new HashSet<>(2);
    String number = "";
    String numberKey = "";
    int numberRank = Integer.MAX_VALUE;
    String title = "";
    String date = "";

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

    void number(String text, int rank) {
        number = text;
        numberKey = NaturalOrder.key(text);
        numberRank = rank;
    }

    /** What a deaccession removed, or what another record received. */
    Amount extent() {
        return new Amount(sum(extents), extents.isEmpty() || anyUnread(extents) ? 1 : 0);
    }

    /** What the record's own deaccessions removed. */
    Amount removed() {
        return new Amount(sum(removals), hasRemovalWithoutExtent || anyUnread(removals) ? 1 : 0);
    }

    Amount remaining() {
        return extent().less(removed());
    }

    List<String> extentTexts() {
        return extents.values().stream()
                .sorted(Comparator.comparingInt(Extent::position))
                .map(Extent::text)
                .toList();
    }

    /** The names that the record is grouped under, in alphabetical order. */
    List<Words> groupNames() {
        return (groups.isEmpty() ? fallbackGroups : groups)
                .stream()
                        .sorted(Comparator.comparing(it -> NaturalOrder.key(it.english())))
                        .toList();
    }

    private LocalDate sortDay() {
        LocalDate day = earliest == null ? latest : earliest;
        return day == null ? LocalDate.MAX : day;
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
