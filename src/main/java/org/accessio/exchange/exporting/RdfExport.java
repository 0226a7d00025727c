package org.accessio.exchange.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import org.accessio.exchange.own.RdfNames;
import org.accessio.schema.RecordType;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFHandler;
import org.eclipse.rdf4j.rio.RDFHandlerException;
import org.eclipse.rdf4j.rio.Rio;

/** Writes RDF through Rio, one record after another and then the terms that they use. */
final class RdfExport {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();
    private static final Comparator<Triple> ORDER = Comparator.comparing(
                    (Triple it) -> it.getSubject().getURI())
            .thenComparing(it -> !it.getPredicate().equals(RDF.Nodes.type))
            .thenComparing(it -> it.getPredicate().getURI())
            .thenComparing(it -> it.getObject().toString());

    private RdfExport() {}

    static void write(Snapshot snapshot, RDFFormat syntax, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        try {
            RDFHandler writer =
                    syntax.equals(RDFFormat.JSONLD) ? new JsonLdInParts(out) : Rio.createWriter(syntax, out);
            writer.startRDF();
            RdfNames.PREFIXES.forEach(writer::handleNamespace);
            for (RecordType type : snapshot.types()) {
                snapshot.ids(type).forEach(id -> write(snapshot.triples(id), writer));
            }
            write(snapshot.sharedTriples(), writer);
            writer.endRDF();
        } catch (RDFHandlerException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
        out.flush();
    }

    private static void write(List<Triple> triples, RDFHandler writer) {
        triples.stream()
                .sorted(ORDER)
                .forEach(it -> writer.handleStatement(VALUES.createStatement(
                        VALUES.createIRI(it.getSubject().getURI()),
                        VALUES.createIRI(it.getPredicate().getURI()),
                        value(it.getObject()))));
    }

    private static Value value(Node node) {
        if (node.isURI()) {
            return VALUES.createIRI(node.getURI());
        }
        return node.getLiteralLanguage().isEmpty()
                ? VALUES.createLiteral(node.getLiteralLexicalForm(), VALUES.createIRI(node.getLiteralDatatypeURI()))
                : VALUES.createLiteral(node.getLiteralLexicalForm(), node.getLiteralLanguage());
    }
}
