package org.accessio.sparql;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.accessio.sparql.QueryRefusal.Reason;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.vocabulary.XSD;

/**
 * What a query may call besides SPARQL's own functions. Left to itself, Jena loads any class that an IRI names. Each
 * function here is pure and takes time in proportion to its arguments. No property function is allowed but the text search.
 */
final class AllowList {
    private static final List<String> CASTS = within(
            XSD.NS,
            "string boolean integer decimal float double int long date dateTime time gYear gYearMonth anyURI duration"
                    + " dayTimeDuration yearMonthDuration");

    /** The functions that a query may call by IRI. */
    static final List<String> FUNCTIONS = Stream.of(
                    CASTS,
                    within(
                            ARQConstants.fnPrefix,
                            "upper-case lower-case string-length substring starts-with ends-with normalize-space abs"
                                    + " ceiling floor year-from-date month-from-date day-from-date"
                                    + " years-from-duration months-from-duration days-from-duration"),
                    within(ARQConstants.mathPrefix, "sqrt log log10 exp"),
                    within(ARQConstants.ARQFunctionLibraryURI, "localname namespace"))
            .flatMap(List::stream)
            .toList();

    private static final List<String> PROPERTY_FUNCTION_PREFIXES =
            List.of("java:", "http://jena.apache.org/", "http://jena.hpl.hp.com/");

    private AllowList() {}

    private static List<String> within(String namespace, String names) {
        return Arrays.stream(names.split(" ", -1)).map(namespace::concat).toList();
    }

    static void checkFunction(String iri) {
        if (!FUNCTIONS.contains(iri)) {
            throw refusal(iri);
        }
    }

    /** Property functions are switched off; this only says so, where the answer would otherwise be silently empty. */
    static void checkPredicate(Node predicate) {
        if (predicate.isURI()
                && !predicate.equals(TextSearch.QUERY)
                && PROPERTY_FUNCTION_PREFIXES.stream().anyMatch(predicate.getURI()::startsWith)) {
            throw refusal(predicate.getURI());
        }
    }

    static QueryRefusal refusal(String iri) {
        return new QueryRefusal(Reason.NOT_ALLOWED, "sparql.function", iri);
    }
}
