package org.accessio.exchange.own;

import jakarta.json.Json;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.function.Consumer;
import no.hasmac.jsonld.document.JsonDocument;
import org.accessio.exchange.incoming.Document;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.Rio;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.helpers.XMLParserSettings;
import org.eclipse.rdf4j.rio.jsonld.JSONLDSettings;

/** A file of RDF, parsed by Rio with everything switched off that could fetch or open another. */
record RdfFile(Document document, RDFFormat syntax) {
    /** A relative IRI must not pick up a path of this machine. */
    static final String BASE = "https://import.invalid/";

    /** A mistake in the syntax. */
    static final class Broken extends Refusal {
        final long line;

        Broken(RDFFormat syntax, RDFParseException cause) {
            super(Messages.get("own.brokenRdf", syntax.getName(), reason(cause)), cause);
            line = cause.getLineNumber();
        }

        private static String reason(Throwable problem) {
            String own = String.valueOf(problem.getMessage());
            return problem.getCause() != null && !own.contains("[line") ? reason(problem.getCause()) : own;
        }
    }

    /** Gives the same statements each time, down to the names of blank nodes. */
    void parse(Consumer<Statement> statements) {
        try {
            if (syntax.equals(RDFFormat.JSONLD)) {
                JsonLdParts.of(document.text()).parse(() -> parser(statements));
            } else if (syntax.equals(RDFFormat.RDFXML)) {
                try (InputStream in = new BufferedInputStream(Files.newInputStream(document.path()))) {
                    parser(statements).parse(in, BASE);
                }
            } else {
                try (Reader in = document.text().open()) {
                    parser(statements).parse(in, BASE);
                }
            }
        } catch (RDFParseException e) {
            throw new Broken(syntax, e);
        } catch (StackOverflowError e) {
            throw new Refusal(Messages.get("own.tooDeep"), e);
        } catch (CharacterCodingException e) {
            throw document.text().undecodable();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private RDFParser parser(Consumer<Statement> statements) {
        RDFParser parser = Rio.createParser(syntax, new CountedNodes());
        parser.set(BasicParserSettings.PRESERVE_BNODE_IDS, true);
        // The register accepts some addresses that Rio's stricter grammar does not.
        parser.set(BasicParserSettings.VERIFY_URI_SYNTAX, false);
        parser.set(BasicParserSettings.PROCESS_ENCODED_RDF_STAR, false);
        parser.set(XMLParserSettings.SECURE_PROCESSING, true);
        parser.set(XMLParserSettings.DISALLOW_DOCTYPE_DECL, false);
        parser.set(XMLParserSettings.LOAD_EXTERNAL_DTD, false);
        parser.set(XMLParserSettings.EXTERNAL_GENERAL_ENTITIES, false);
        parser.set(XMLParserSettings.EXTERNAL_PARAMETER_ENTITIES, false);
        parser.set(JSONLDSettings.EXCEPTION_ON_WARNING, true);
        // A processor would otherwise drop, without a word, a key that the context does not define.
        parser.set(
                JSONLDSettings.EXPAND_CONTEXT,
                JsonDocument.of(Json.createObjectBuilder().add("@vocab", BASE).build()));
        parser.set(JSONLDSettings.DOCUMENT_LOADER, (address, options) -> {
            throw new Refusal(Messages.get("own.remoteContext", address));
        });
        return parser.setRDFHandler(new AbstractRDFHandler() {
            @Override
            public void handleStatement(Statement statement) {
                statements.accept(statement);
            }
        });
    }

    private static final class CountedNodes extends SimpleValueFactory {
        private long count;

        @Override
        public BNode createBNode() {
            // No label in a file can have a space in it.
            return createBNode("node " + ++count);
        }
    }
}
