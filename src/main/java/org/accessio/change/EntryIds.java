package org.accessio.change;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;

/** Gives entries their permanent ids, and finds them again for content that comes without, from the API or a file. */
public final class EntryIds {
    // An id is random, since a gap in a count would show that an entry is hidden. It has no digits, so that it is never
    // one of the numbers under which format 1 published entries, and no vowels, so that it never spells a word.
    private static final String ALPHABET = "bcdfghjkmnpqrstvwxz";
    private static final int LENGTH = 8;
    private static final Pattern RANDOM_ID = Pattern.compile("[" + ALPHABET + "]{" + LENGTH + "}");
    private static final SecureRandom RANDOM = new SecureRandom();

    private EntryIds() {}

    public static String fresh() {
        long rest = RANDOM.nextLong() >>> 1;
        StringBuilder id = new StringBuilder();
        while (id.length() < LENGTH) {
            id.append(ALPHABET.charAt((int) (rest % ALPHABET.length())));
            rest /= ALPHABET.length();
        }
        return id.toString();
    }

    /** Whether {@link #fresh} could have given this. */
    public static boolean isRandom(String id) {
        return RANDOM_ID.matcher(id).matches();
    }

    /** The content with an id on every entry: its own, that of the entry in the earlier content that it is, or a new one. */
    public static Entry assigned(Entry content, Entry earlier, List<Element> elements) {
        Entry assigned = content;
        for (Element element : elements) {
            String key = element.key();
            if (content.has(key) && holdsEntries(content, element) && !key.equals(Keys.CREATION_OR_REVISION)) {
                assigned = assigned.with(
                        key,
                        paired(content.entries(key), earlier.entries(key), element).stream()
                                .map(it -> it.id().isEmpty() ? it.withId(fresh()) : it)
                                .toList());
            }
        }
        return assigned;
    }

    /** Whether the element's values are entries, and not texts that are yet to be refused for lacking parts. */
    public static boolean holdsEntries(Entry content, Element element) {
        return element.kind() == Kind.ENTRY
                && (element.takesPlainText()
                        || content.all(element.key()).stream().allMatch(Entry.class::isInstance));
    }

    /**
     * Gives each entry without an id that of the earlier entry that it is, if any. That is the one with the same
     * values; failing that, the only one with the same main value; failing that, the one in the same place between
     * the same neighbours. Likeness counts for nothing.
     */
    public static List<Entry> paired(List<Entry> given, List<Entry> earlier, Element element) {
        Set<String> taken = new HashSet<>();
        List<Entry> paired = new ArrayList<>();
        given.forEach(it -> paired.add(it.id().isEmpty() || taken.add(it.id()) ? it : it.withId("")));
        if (taken.size() < paired.size() && !earlier.isEmpty()) {
            pairBy(it -> it, false, paired, earlier, taken);
            pairBy(it -> unmarked(it, element), false, paired, earlier, taken);
            pairBy(it -> identity(it, element), true, paired, earlier, taken);
            pairBy(it -> Entry.EMPTY.with(Keys.VALUE, it.all(element.mainKey())), true, paired, earlier, taken);
            pairByPlace(paired, earlier, taken, element);
        }
        return paired;
    }

    static Map<String, Entry> byId(List<Entry> entries) {
        Map<String, Entry> byId = new LinkedHashMap<>();
        entries.stream().filter(it -> !it.isEmpty()).forEach(it -> byId.put(it.id(), it));
        return byId;
    }

    static Entry unmarked(Entry entry, Element element) {
        Entry unmarked = entry;
        for (String mark : element.markKeys()) {
            unmarked = unmarked.without(mark);
        }
        return unmarked;
    }

    /** An entry's kind and main value; nothing if it has no main value. */
    static Entry identity(Entry entry, Element element) {
        return entry.has(element.mainKey())
                ? Entry.EMPTY
                        .with(element.mainKey(), entry.all(element.mainKey()))
                        .with(element.kindKey(), entry.all(element.kindKey()))
                : Entry.EMPTY;
    }

    private static void pairBy(
            UnaryOperator<Entry> key,
            boolean onlyIfSingle,
            List<Entry> paired,
            List<Entry> earlier,
            Set<String> taken) {
        Map<Entry, List<Entry>> free =
                earlier.stream().filter(it -> !taken.contains(it.id())).collect(Collectors.groupingBy(key));
        IntStream.range(0, paired.size())
                .filter(i -> paired.get(i).id().isEmpty())
                .boxed()
                .collect(Collectors.groupingBy(i -> key.apply(paired.get(i))))
                .forEach((shared, places) -> {
                    List<Entry> same = shared.isEmpty() ? List.of() : free.getOrDefault(shared, List.of());
                    // Equal twins that have grown or shrunk in number are told apart by their place, if at all.
                    if (places.size() == same.size() && (!onlyIfSingle || same.size() == 1)) {
                        for (int i = 0; i < same.size(); i++) {
                            pair(places.get(i), same.get(i), paired, taken);
                        }
                    }
                });
    }

    private static void pairByPlace(List<Entry> paired, List<Entry> earlier, Set<String> taken, Element element) {
        Set<String> known = earlier.stream().map(Entry::id).collect(Collectors.toSet());
        Map<String, List<Integer>> free = gaps(earlier, it -> !taken.contains(it.id()), taken);
        gaps(paired, it -> it.id().isEmpty(), known).forEach((after, places) -> {
            List<Integer> theirs = free.getOrDefault(after, List.of());
            for (int i = 0; i < Math.min(places.size(), theirs.size()); i++) {
                Entry entry = paired.get(places.get(i));
                Entry old = earlier.get(theirs.get(i));
                if (places.size() == theirs.size() ? !isReplacement(entry, old, element) : entry.equals(old)) {
                    pair(places.get(i), old, paired, taken);
                }
            }
        });
    }

    /** The places of the unpaired entries, by the id of the paired entry before them. */
    private static Map<String, List<Integer>> gaps(List<Entry> entries, Predicate<Entry> unpaired, Set<String> shared) {
        Map<String, List<Integer>> gaps = new HashMap<>();
        String after = "";
        for (int i = 0; i < entries.size(); i++) {
            if (unpaired.test(entries.get(i))) {
                gaps.computeIfAbsent(after, unused -> new ArrayList<>()).add(i);
            } else if (shared.contains(entries.get(i).id())) {
                after = entries.get(i).id();
            }
        }
        return gaps;
    }

    private static boolean isReplacement(Entry entry, Entry old, Element element) {
        return Stream.of(element.kindKey(), element.mainKey())
                .allMatch(
                        key -> entry.has(key) && old.has(key) && !entry.all(key).equals(old.all(key)));
    }

    private static void pair(int place, Entry old, List<Entry> paired, Set<String> taken) {
        paired.set(place, paired.get(place).withId(old.id()));
        taken.add(old.id());
    }
}
