package org.accessio.search;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.lucene.search.Query;

/**
 * Which records are wanted and in what order: the state of a list, as its URL holds it.
 *
 * @param words what was typed; a record must have every word, or a word that starts with it
 * @param filters a record must have one of the values of each facet named; a term is named by either of its labels
 */
public record Selection(String words, Map<Facet, List<String>> filters, Order order, boolean descending) {
    public static final Selection ALL = new Selection("", Map.of(), Order.RELEVANCE, false);
    public static final String WORDS = "q";
    public static final String SORT = "sort";
    public static final int MOST_VALUES = 50;

    private static final int LONGEST_WORDS = 1000;

    public Selection {
        words = words.strip();
        if (words.length() > LONGEST_WORDS) {
            throw new Refusal(Messages.count("search.tooLong", LONGEST_WORDS));
        }
        filters = Map.copyOf(filters);
        filters.forEach(Selection::check);
    }

    /** Reads {@code q}, {@code sort} and the facets from a URL's parameters, passing over blanks and all others. */
    public static Selection parse(Map<String, List<String>> parameters) {
        Selection selection = ALL.matching(String.join(" ", given(parameters, WORDS)));
        for (Facet facet : Facet.values()) {
            selection = selection.with(facet, given(parameters, facet.parameter()));
        }
        for (String sort : given(parameters, SORT)) {
            boolean descending = sort.startsWith("-");
            String key = sort.substring(descending ? 1 : 0);
            Order order = Arrays.stream(Order.values())
                    .filter(it -> it.key().equals(key))
                    .findFirst()
                    .orElseThrow(() ->
                            unknown(SORT, sort, Arrays.stream(Order.values()).map(Order::key)));
            selection = selection.sortedBy(order, descending);
        }
        return selection;
    }

    /** What {@link #parse} reads this from. */
    public Map<String, List<String>> parameters() {
        Map<String, List<String>> parameters = new LinkedHashMap<>();
        if (!words.isEmpty()) {
            parameters.put(WORDS, List.of(words));
        }
        for (Facet facet : Facet.values()) {
            if (filters.containsKey(facet)) {
                parameters.put(facet.parameter(), values(facet));
            }
        }
        if (order != Order.RELEVANCE) {
            parameters.put(SORT, List.of((descending ? "-" : "") + order.key()));
        }
        return parameters;
    }

    public Selection matching(String typed) {
        return new Selection(typed, filters, order, descending);
    }

    public Selection of(RecordType... types) {
        return with(Facet.TYPE, Arrays.stream(types).map(RecordType::path).toList());
    }

    public Selection in(WorkList list) {
        return with(Facet.WORK_LIST, List.of(list.key()));
    }

    /** A copy with these values of a facet instead of its own. With none, the facet does not filter. */
    public Selection with(Facet facet, List<String> values) {
        Map<Facet, List<String>> changed = new EnumMap<>(Facet.class);
        changed.putAll(filters);
        changed.remove(facet);
        if (!values.isEmpty()) {
            changed.put(facet, List.copyOf(values));
        }
        return new Selection(words, changed, order, descending);
    }

    public Selection without(Facet facet) {
        return with(facet, List.of());
    }

    public Selection sortedBy(Order other, boolean reversed) {
        return new Selection(words, filters, other, reversed && other != Order.RELEVANCE);
    }

    public List<String> values(Facet facet) {
        return filters.getOrDefault(facet, List.of());
    }

    /** The types that it is limited to; none if any will do. */
    public List<RecordType> types() {
        return values(Facet.TYPE).stream()
                .flatMap(it -> RecordType.ofPath(it).stream())
                .toList();
    }

    /** Whether words, or a facet other than the type, leave some records out. */
    public boolean isNarrowed() {
        return !words.isEmpty() || !without(Facet.TYPE).filters.isEmpty();
    }

    private static List<String> given(Map<String, List<String>> parameters, String name) {
        return parameters.getOrDefault(name, List.of()).stream()
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .distinct()
                .toList();
    }

    private static void check(Facet facet, List<String> values) {
        if (values.size() > MOST_VALUES) {
            throw new Refusal(Messages.get("search.tooManyValues", facet.parameter(), MOST_VALUES));
        }
        List<String> allowed = switch (facet) {
            case TYPE ->
                Arrays.stream(RecordType.values()).map(RecordType::path).toList();
            case WORK_LIST ->
                Arrays.stream(WorkList.values()).map(WorkList::key).toList();
            case VISIBILITY -> List.of(Facet.PUBLIC, Facet.PRIVATE);
            default -> values;
        };
        for (String value : values) {
            if (facet.isTyped()) {
                Query unused = TypedFilters.query(facet, value);
            }
            if (!allowed.contains(value)) {
                throw unknown(facet.parameter(), value, allowed.stream());
            }
        }
    }

    private static Refusal unknown(String parameter, String value, Stream<String> allowed) {
        return new Refusal(Messages.get(
                "search.unknownValue", parameter, IndexTerms.cut(value), String.join(", ", allowed.toList())));
    }
}
