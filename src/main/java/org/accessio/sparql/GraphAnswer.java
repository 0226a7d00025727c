package org.accessio.sparql;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.sparql.QueryRefusal.Reason;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.graph.GraphFactory;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.vocabulary.XSD;

/** The statements that CONSTRUCT or DESCRIBE gives, each once, written with writers that never stall or recurse. */
final class GraphAnswer {
    private static final JsonFactory JSON = new JsonFactory();

    private final Map<Node, Set<Triple>> bySubject = new LinkedHashMap<>();
    private final Budget budget;

    GraphAnswer(Budget budget) {
        this.budget = budget;
    }

    void add(Triple triple) {
        budget.check();
        if (bySubject.computeIfAbsent(triple.getSubject(), this::newSubject).add(triple)) {
            budget.hold(
                    2L * Holding.ENTRY + Holding.sizeOf(triple.getPredicate()) + Holding.sizeOf(triple.getObject()));
        }
    }

    private Set<Triple> newSubject(Node subject) {
        budget.hold(3L * Holding.ENTRY + Holding.sizeOf(subject));
        return new LinkedHashSet<>();
    }

    /** Adds what is said of a resource and of its entries, which are named by fragments of its IRI. */
    void describe(Node resource, Graph graph) {
        Deque<Node> waiting = new ArrayDeque<>(List.of(resource));
        while (!waiting.isEmpty()) {
            Node subject = waiting.pop();
            if (!bySubject.containsKey(subject)) {
                graph.find(subject, Node.ANY, Node.ANY).forEach(triple -> {
                    add(triple);
                    if (isPartOf(resource, triple.getObject())) {
                        waiting.add(triple.getObject());
                    }
                });
            }
        }
    }

    private static boolean isPartOf(Node resource, Node node) {
        return node.isBlank()
                || (node.isURI() && resource.isURI() && node.getURI().startsWith(resource.getURI() + "#"));
    }

    void write(AnswerFormat format, Map<String, String> prefixes, OutputStream out) {
        switch (format) {
            case JSONLD -> writeJsonLd(out);
            case RDFXML -> writeRdfXml(out);
            default -> {
                StreamRDF writer = StreamRDFWriter.getWriterStream(
                        out, format == AnswerFormat.TURTLE ? RDFFormat.TURTLE_BLOCKS : RDFFormat.NTRIPLES, turtle());
                writer.start();
                prefixes.forEach(writer::prefix);
                bySubject.values().forEach(triples -> triples.forEach(writer::triple));
                writer.finish();
            }
        }
    }

    /** Older parsers know only {@code @prefix}. */
    private static Context turtle() {
        return Context.create().set(RIOT.symTurtleDirectiveStyle, "at");
    }

    private void writeRdfXml(OutputStream out) {
        Graph graph = GraphFactory.createDefaultGraph();
        bySubject
                .values()
                .forEach(triples -> triples.forEach(triple -> {
                    budget.check();
                    budget.hold(2L * Holding.ENTRY);
                    graph.add(triple);
                }));
        try {
            RDFWriter.source(graph).format(RDFFormat.RDFXML_PLAIN).output(out);
        } catch (JenaException e) {
            throw budget.stop(new QueryRefusal(Reason.FORMAT, "sparql.format.rdfxml"));
        }
    }

    /** Expanded JSON-LD. Jena's writer builds the document in memory several times over before its first byte. */
    private void writeJsonLd(OutputStream out) {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartArray();
            for (Map.Entry<Node, Set<Triple>> subject : bySubject.entrySet()) {
                json.writeStartObject();
                json.writeStringField("@id", identifier(subject.getKey()));
                Map<Node, List<Triple>> byProperty = subject.getValue().stream()
                        .collect(Collectors.groupingBy(Triple::getPredicate, LinkedHashMap::new, Collectors.toList()));
                for (Map.Entry<Node, List<Triple>> property : byProperty.entrySet()) {
                    json.writeArrayFieldStart(identifier(property.getKey()));
                    for (Triple triple : property.getValue()) {
                        writeValue(json, triple.getObject());
                    }
                    json.writeEndArray();
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void writeValue(JsonGenerator json, Node value) throws IOException {
        json.writeStartObject();
        if (!value.isLiteral()) {
            json.writeStringField("@id", identifier(value));
        } else {
            json.writeStringField("@value", value.getLiteralLexicalForm());
            if (!value.getLiteralLanguage().isEmpty()) {
                json.writeStringField("@language", value.getLiteralLanguage());
            } else if (!value.getLiteralDatatypeURI().equals(XSD.xstring.getURI())) {
                json.writeStringField("@type", value.getLiteralDatatypeURI());
            }
        }
        json.writeEndObject();
    }

    private static String identifier(Node node) {
        return node.isBlank() ? NodeFmtLib.strNT(node) : node.getURI();
    }
}
