package org.accessio.sparql;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.accessio.sparql.QueryRefusal.Reason;
import org.accessio.text.Accepted;
import org.accessio.text.Folding;
import org.jspecify.annotations.Nullable;

/**
 * The form wanted for an answer, chosen before it is known which kind the query gives.
 *
 * @param rows for SELECT and ASK; empty if no such form is acceptable
 * @param graph for CONSTRUCT and DESCRIBE; likewise
 */
public record FormatChoice(Optional<AnswerFormat> rows, Optional<AnswerFormat> graph) {
    private static final Map<String, String> OTHER_NAMES =
            Map.of("ttl", "turtle", "n3", "turtle", "nt", "ntriples", "rdf", "rdfxml", "srj", "json", "srx", "xml");

    public static FormatChoice of(AnswerFormat rows, AnswerFormat graph) {
        return new FormatChoice(Optional.of(rows), Optional.of(graph));
    }

    /** By a name such as {@code csv} or a media type. {@code json} and {@code xml} fit both kinds of answer. */
    public static Optional<FormatChoice> named(String name) {
        String plain = Folding.key(name);
        if (plain.equals(AnswerFormat.SPREADSHEET.key())) {
            // It shares its media type with plain CSV, so only its name can choose it.
            return Optional.of(of(AnswerFormat.SPREADSHEET, AnswerFormat.TURTLE));
        }
        String key = OTHER_NAMES.getOrDefault(plain, plain);
        return Arrays.stream(AnswerFormat.values())
                .filter(format -> format.key().equals(key) || format.mediaType().equals(name))
                .findFirst()
                .map(format -> accepting(String.join(",", format.mediaTypes())));
    }

    /** By an {@code Accept} header. */
    static FormatChoice accepting(@Nullable String accept) {
        Accepted ranges = new Accepted(accept);
        return new FormatChoice(best(ranges, false), best(ranges, true));
    }

    private static Optional<AnswerFormat> best(Accepted ranges, boolean graph) {
        return Arrays.stream(AnswerFormat.values())
                .filter(format -> format.isGraph() == graph && ranges.liking(format.mediaTypes()) > 0)
                .max(Comparator.comparingDouble(format -> ranges.liking(format.mediaTypes())));
    }

    AnswerFormat forAnswer(boolean isGraph) {
        return (isGraph ? graph : rows)
                .orElseThrow(() -> new QueryRefusal(
                        Reason.FORMAT,
                        "sparql.format",
                        Arrays.stream(AnswerFormat.values())
                                .filter(format -> format.isGraph() == isGraph)
                                .map(format -> format.key() + " (" + format.mediaType() + ")")
                                .collect(Collectors.joining(", "))));
    }
}
