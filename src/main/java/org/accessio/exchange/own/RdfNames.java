package org.accessio.exchange.own;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.KnownTerms;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;
import org.apache.jena.vocabulary.XSD;

/** The prefixes of an RDF export. */
public final class RdfNames {
    public static final String RICO = "https://www.ica.org/standards/RiC/ontology#";
    public static final SortedMap<String, String> PREFIXES = Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
            "acc", Acc.NS,
            "caais", Caais.NS,
            "rdf", RDF.uri,
            "rico", RICO,
            "skos", SKOS.uri,
            "term", KnownTerms.NS,
            "xsd", XSD.NS)));

    private RdfNames() {}

    static String shortened(String iri) {
        return PREFIXES.entrySet().stream()
                .filter(prefix -> iri.startsWith(prefix.getValue()))
                .map(prefix ->
                        prefix.getKey() + ":" + iri.substring(prefix.getValue().length()))
                .findFirst()
                .orElse(iri);
    }
}
