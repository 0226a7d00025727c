package org.accessio.schema;

import java.util.List;
import org.accessio.text.Bundled;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandler;

/** Parses the files that describe records. */
final class Turtle {
    private Turtle() {}

    static Graph bundled(List<String> paths) {
        Graph graph = GraphMemFactory.createDefaultGraph();
        paths.forEach(path -> parse(path, Bundled.text(path), graph));
        return graph;
    }

    static void parse(String fileName, String text, Graph into) {
        RDFParser.fromString(text.replaceFirst("^\uFEFF", ""), Lang.TURTLE)
                .base("https://w3id.org/accessio/local")
                .errorHandler(new ErrorHandler() {
                    @Override
                    public void warning(String message, long line, long column) {
                        error(message, line, column);
                    }

                    @Override
                    public void error(String message, long line, long column) {
                        throw new Refusal(Messages.get("schema.brokenTurtle", fileName, line, message));
                    }

                    @Override
                    public void fatal(String message, long line, long column) {
                        error(message, line, column);
                    }
                })
                .parse(into);
    }
}
