package org.accessio.exchange.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.exchange.layout.EntryShape;
import org.accessio.exchange.layout.Stated;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Measure;
import org.accessio.measure.Unit;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Folding;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Lays a file's entries of one element over the stored ones of the same type or role. */
final class EntryMerge {
    private static final List<String> MARKS = List.of(Keys.CONFIDENTIAL, Keys.SOURCE_CONFIDENTIALITY);
    private static final LevenshteinDistance ONE_SLIP = new LevenshteinDistance(1);

    private final String key;
    private final String mainKey;
    private final List<Entry> merged;

    private EntryMerge(String key, List<Entry> stored) {
        this.key = key;
        this.mainKey = EntryShape.mainKey(key).isEmpty() ? Keys.VALUE : EntryShape.mainKey(key);
        this.merged = new ArrayList<>(stored);
    }

    static List<Entry> of(String key, List<Entry> stored, List<Entry> given) {
        EntryMerge merge = new EntryMerge(key, stored);
        given.stream()
                .collect(Collectors.groupingBy(merge::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach(merge::lay);
        if (key.equals(Keys.SOURCE)) {
            given.stream().filter(EntryMerge::isMarked).forEach(merge::withhold);
        }
        return merge.merged;
    }

    private void lay(String kind, List<Entry> fresh) {
        List<Entry> old = merged.stream().filter(it -> kind(it).equals(kind)).toList();
        // The number is how the record was found, or staff have corrected it since.
        if (kind.equals(KnownTerms.ACCESSION_NUMBER) && !old.isEmpty()) {
            return;
        }
        List<Entry> unmatched = new ArrayList<>(old);
        List<Entry> changed = new ArrayList<>();
        for (Entry entry : fresh) {
            unmatched.stream()
                    .filter(it -> main(it).equals(main(entry)))
                    .findFirst()
                    .ifPresentOrElse(same -> replace(same, over(same, entry), unmatched), () -> changed.add(entry));
        }
        for (Entry entry : changed) {
            if (isPlaceholder(entry)) {
                addDetails(entry, old.isEmpty(), unmatched);
            } else {
                correct(entry, unmatched);
            }
        }
        unmatched.stream().filter(it -> givesWay(it, fresh)).forEach(merged::remove);
    }

    /** A row that has details but no main value says nothing against the stored one. */
    private void addDetails(Entry placeholder, boolean firstOfItsKind, List<Entry> unmatched) {
        boolean onlyAWish = key.equals(Keys.SOURCE)
                && !merged.isEmpty()
                && Set.of(mainKey, Keys.SOURCE_ROLE, Keys.SOURCE_CONFIDENTIALITY)
                        .containsAll(placeholder.keys());
        if (!unmatched.isEmpty()) {
            replace(unmatched.getFirst(), over(unmatched.getFirst(), placeholder.without(mainKey)), unmatched);
        } else if (!(firstOfItsKind && onlyAWish)) {
            merged.add(placeholder);
        }
    }

    private void correct(Entry entry, List<Entry> unmatched) {
        Optional<Entry> replaced = unmatched.stream()
                .filter(it -> !key.equals(Keys.EXTENT) || measuresAlike(it, entry))
                .min(Comparator.comparing((Entry it) -> !isRespelt(it, entry)).thenComparing(EntryMerge::isMarked));
        if (replaced.isEmpty()) {
            merged.add(entry);
            return;
        }
        Entry base = replaced.get();
        if (key.equals(Keys.SOURCE) && !isRespelt(base, entry)) {
            // Another name is another person, but it may be a new wording of any source that is withheld.
            base = Entry.EMPTY;
            for (Entry other : unmatched) {
                base = withMarks(base, other);
            }
        }
        replace(replaced.get(), over(base, entry), unmatched);
    }

    /** What the file does not repeat goes, unless staff are likely to have added it. */
    private boolean givesWay(Entry stored, List<Entry> fresh) {
        return !isMarked(stored)
                && !key.equals(Keys.SOURCE)
                && fresh.stream()
                        .anyMatch(it -> !isPlaceholder(it) && (!key.equals(Keys.EXTENT) || measuresAlike(stored, it)));
    }

    /** A wish for anonymity covers every source of that name or, without a name, whoever gave the material. */
    private void withhold(Entry wish) {
        List<Entry> givers = merged.stream()
                .filter(it -> !it.is(Keys.SOURCE_ROLE, KnownTerms.CREATOR))
                .toList();
        Set<String> names = (isPlaceholder(wish) ? givers.isEmpty() ? merged : givers : List.of(wish))
                .stream()
                        .filter(it -> !isPlaceholder(it))
                        .map(it -> Folding.key(main(it)))
                        .collect(Collectors.toSet());
        if (wish.has(Keys.SOURCE_CONFIDENTIALITY)) {
            merged.replaceAll(it -> names.contains(Folding.key(main(it))) && !it.has(Keys.SOURCE_CONFIDENTIALITY)
                    ? it.with(Keys.SOURCE_CONFIDENTIALITY, wish.all(Keys.SOURCE_CONFIDENTIALITY))
                    : it);
        }
    }

    private void replace(Entry old, Entry fresh, List<Entry> unmatched) {
        merged.set(merged.indexOf(old), fresh);
        unmatched.remove(old);
    }

    private boolean measuresAlike(Entry one, Entry other) {
        List<Unit> units = units(one);
        return units.isEmpty()
                || units(other).isEmpty()
                || units(other).stream().anyMatch(units::contains);
    }

    private List<Unit> units(Entry extent) {
        return Extents.read(main(extent), DecimalMark.POINT).understood().orElse(List.of()).stream()
                .map(Measure::unit)
                .toList();
    }

    private boolean isRespelt(Entry one, Entry other) {
        return ONE_SLIP.apply(Folding.key(main(one)), Folding.key(main(other))) >= 0;
    }

    private boolean isPlaceholder(Entry entry) {
        return main(entry).equals(Stated.UNKNOWN);
    }

    private String main(Entry entry) {
        return entry.text(mainKey).orElse("");
    }

    private String kind(Entry entry) {
        return entry.text(EntryShape.kindKey(key)).orElse("");
    }

    private static boolean isMarked(Entry entry) {
        return entry.flag(Keys.CONFIDENTIAL) || entry.has(Keys.SOURCE_CONFIDENTIALITY);
    }

    private static Entry withMarks(Entry entry, Entry marked) {
        Entry result = entry;
        for (String mark : MARKS) {
            result = marked.has(mark) ? result.with(mark, marked.all(mark)) : result;
        }
        return result;
    }

    private static Entry over(Entry base, Entry fresh) {
        Entry result = base;
        for (String part : fresh.keys()) {
            result = result.with(part, fresh.all(part));
        }
        return result;
    }
}
