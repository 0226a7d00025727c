package org.accessio.web.sparql;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.sparql.Example;
import org.accessio.sparql.SparqlEndpoint;
import org.accessio.text.Bundled;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;
import org.apache.jena.vocabulary.XSD;

/**
 * One endpoint with its page.
 *
 * @param root what its paths start with: nothing for the public one
 */
public record QueryDesk(String root, SparqlEndpoint endpoint, List<Example> examples) {
    /** What the editor offers, and adds to a query when a name is typed with one. */
    public static final SortedMap<String, String> PREFIXES = Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
            "acc",
            "https://w3id.org/accessio/ns#",
            "caais",
            "https://w3id.org/accessio/caais#",
            "term",
            "https://w3id.org/accessio/terms/",
            "rico",
            "https://www.ica.org/standards/RiC/ontology#",
            "dcterms",
            "http://purl.org/dc/terms/",
            "text",
            "http://jena.apache.org/text#",
            "rdf",
            RDF.uri,
            "rdfs",
            RDFS.uri,
            "skos",
            SKOS.uri,
            "xsd",
            XSD.NS)));

    private static final String NAMES = shippedNames();

    public boolean isStaff() {
        return !root.isEmpty();
    }

    public String endpointPath() {
        return root + "/sparql";
    }

    public String pagePath() {
        return root + "/query";
    }

    /** What the editor can complete: the names that ship with Accessio, and so never a private local term. */
    public String names() {
        return NAMES;
    }

    private static String shippedNames() {
        Pattern name = Pattern.compile("\\b(acc|caais|term|rico):[\\w-]+");
        return Stream.concat(
                        Stream.of("caais", "accessio", "vocabularies", "rico-alignment")
                                .map(file -> Bundled.text("ontology/" + file + ".ttl")),
                        Arrays.stream(Example.values()).map(Example::query))
                .flatMap(text -> name.matcher(text).results().map(MatchResult::group))
                .distinct()
                .sorted()
                .collect(Collectors.joining(" "));
    }
}
