package org.accessio.exchange.exporting;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.accessio.exchange.own.RdfNames;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFWriter;
import org.eclipse.rdf4j.rio.Rio;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.BasicWriterSettings;
import org.eclipse.rdf4j.rio.jsonld.JSONLDMode;
import org.eclipse.rdf4j.rio.jsonld.JSONLDSettings;

/** Rio's JSON-LD writer holds everything until the end, so it is given a part at a time and the nodes are joined. */
final class JsonLdInParts extends AbstractRDFHandler {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int STATEMENTS_AT_ONCE = 1000;

    private final Writer out;
    private final List<Statement> held = new ArrayList<>();
    private String separator = "\n";

    JsonLdInParts(Writer out) {
        this.out = out;
    }

    @Override
    public void startRDF() {
        write("{\"@context\": " + JSON.valueToTree(RdfNames.PREFIXES) + ",\n\"@graph\": [");
    }

    @Override
    public void handleStatement(Statement statement) {
        if (held.size() >= STATEMENTS_AT_ONCE && !held.getLast().getSubject().equals(statement.getSubject())) {
            writeHeld();
        }
        held.add(statement);
    }

    @Override
    public void endRDF() {
        writeHeld();
        write("\n]}\n");
    }

    private void writeHeld() {
        StringWriter part = new StringWriter();
        RDFWriter writer = Rio.createWriter(RDFFormat.JSONLD, part);
        writer.set(JSONLDSettings.JSONLD_MODE, JSONLDMode.COMPACT);
        writer.set(BasicWriterSettings.PRETTY_PRINT, false);
        writer.startRDF();
        RdfNames.PREFIXES.forEach(writer::handleNamespace);
        held.forEach(writer::handleStatement);
        writer.endRDF();
        held.clear();
        try {
            JsonNode document = JSON.readTree(part.toString());
            if (document instanceof ObjectNode object) {
                object.remove("@context");
            }
            // A part with one node has no list.
            for (JsonNode node : document.has("@id") ? List.of(document) : document.path("@graph")) {
                write(separator + node);
                separator = ",\n";
            }
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
