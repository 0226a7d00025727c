package org.accessio.web.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.catalogue.Prefixes;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.RIOT;
import org.apache.jena.vocabulary.XSD;

/** Writes a small graph in one of the RDF formats. */
final class RdfText {
    private RdfText() {}

    static String of(Graph graph, Format format) {
        RDFFormat syntax = switch (format) {
            case TURTLE -> RDFFormat.TURTLE_PRETTY;
            case JSON_LD, HTML -> RDFFormat.JSONLD11;
            case RDF_XML -> RDFFormat.RDFXML_PLAIN;
            case N_TRIPLES -> RDFFormat.NTRIPLES;
        };
        return RDFWriter.source(tidy(graph))
                .format(syntax)
                // Older parsers, rapper among them, know only the @prefix form.
                .set(RIOT.symTurtleDirectiveStyle, "at")
                .asString();
    }

    /** JSON-LD for a script element, which nothing that an archivist typed can end. */
    static String embedded(Graph graph) {
        return of(graph, Format.JSON_LD).replace("<", "\\u003c");
    }

    /** A copy with only the prefixes it needs, filled in a fixed order so that equal graphs get equal ETags. */
    private static Graph tidy(Graph graph) {
        List<Triple> triples =
                graph.stream().sorted(Comparator.comparing(Triple::toString)).toList();
        Graph copy = GraphMemFactory.createDefaultGraph();
        triples.forEach(copy::add);
        Set<String> iris = triples.stream()
                .flatMap(it -> Stream.of(it.getSubject(), it.getPredicate(), it.getObject()))
                .filter(Node::isURI)
                .map(Node::getURI)
                .collect(Collectors.toSet());
        Prefixes.ALL.getNsPrefixMap().forEach((prefix, namespace) -> {
            if (namespace.equals(XSD.NS) || iris.stream().anyMatch(it -> it.startsWith(namespace))) {
                copy.getPrefixMapping().setNsPrefix(prefix, namespace);
            }
        });
        return copy;
    }
}
