package org.accessio.sparql;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.accessio.sparql.QueryRefusal.Reason;

/** The words of one {@code text:query}, with Lucene's AND, OR, NOT, minus and brackets. Words side by side must all match. */
final class SearchWords {
    private static final Pattern TOKEN = Pattern.compile("[()]|\"[^\"]*+\"[^\\s()]*+|[^\\s()]++");
    /** Jena's fields, nearness and ranges would be taken for words, and silently find nothing. */
    private static final Pattern UNSUPPORTED = Pattern.compile("^\\p{Alpha}+:[^/]|~\\d*$|^TO$");

    private static final int MOST_BRACKETS = 20;

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Function<String, Set<String>> search;

    private SearchWords(String typed, Function<String, Set<String>> search) {
        // A sign is an operator only where it touches its word, and not in "Smith - letters".
        TOKEN.matcher(typed.replaceAll("(?<![^\\s(])[-!](?=[^\\s-])", "NOT ").replace('+', ' '))
                .results()
                .map(MatchResult::group)
                .forEach(tokens::add);
        this.search = search;
    }

    /**
     * The IRIs of the records that match, the best first.
     *
     * @param search finds those that have all of some plain words
     */
    static Set<String> find(String typed, Function<String, Set<String>> search) {
        SearchWords words = new SearchWords(typed, search);
        if (words.tokens.stream().anyMatch(UNSUPPORTED.asPredicate())
                || words.tokens.stream().filter("("::equals).count() > MOST_BRACKETS) {
            throw unread();
        }
        Set<String> found = words.tokens.isEmpty() ? Set.of() : words.any();
        if (!words.tokens.isEmpty()) {
            throw unread();
        }
        return found;
    }

    private Set<String> any() {
        Set<String> found = new LinkedHashSet<>(all());
        while (take("OR", "||")) {
            found.addAll(all());
        }
        return found;
    }

    private Set<String> all() {
        List<String> plain = new ArrayList<>();
        List<Set<String>> wanted = new ArrayList<>();
        Set<String> unwanted = new LinkedHashSet<>();
        while (!tokens.isEmpty() && !List.of("OR", "||", ")").contains(tokens.getFirst())) {
            if (take("NOT")) {
                unwanted.addAll(take("(") ? bracketed() : search.apply(word()));
            } else if (take("(")) {
                wanted.add(bracketed());
            } else if (!take("AND", "&&")) {
                plain.add(word());
            }
        }
        if (!plain.isEmpty()) {
            wanted.addFirst(search.apply(String.join(" ", plain)));
        }
        if (wanted.isEmpty()) {
            throw unread();
        }
        Set<String> found = new LinkedHashSet<>(wanted.getFirst());
        wanted.forEach(found::retainAll);
        found.removeAll(unwanted);
        return found;
    }

    private Set<String> bracketed() {
        Set<String> found = any();
        if (!take(")")) {
            throw unread();
        }
        return found;
    }

    /** The index matches the starts of words anyway, and has no use for a boost. */
    private String word() {
        if (tokens.isEmpty()) {
            throw unread();
        }
        return tokens.removeFirst().replaceFirst("\\^[\\d.]+$", "").replace("*", "");
    }

    private boolean take(String... operators) {
        boolean next = !tokens.isEmpty() && List.of(operators).contains(tokens.getFirst());
        if (next) {
            tokens.removeFirst();
        }
        return next;
    }

    private static QueryRefusal unread() {
        return new QueryRefusal(Reason.SYNTAX, "sparql.text.words");
    }
}
