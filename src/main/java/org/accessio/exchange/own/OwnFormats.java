package org.accessio.exchange.own;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Document;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.exchange.table.Table;
import org.accessio.register.Register;
import org.accessio.schema.Element;
import org.accessio.schema.RecordType;
import org.apache.jena.vocabulary.RDF;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.jspecify.annotations.Nullable;

/** Recognises Accessio's own layouts from their content. */
public final class OwnFormats {
    private static final Pattern JSON = Pattern.compile("\\{\\s*[\"}]|\\[\\s*(\\{|]\\s*\\z)");
    private static final Pattern KEY = Pattern.compile("[{,]\\s*\"([^\"]{1,100})\"\\s*:");
    private static final Pattern JSON_LD = Pattern.compile("\"@(context|graph|id|type)\"\\s*:");
    private static final Pattern RDF_XML =
            Pattern.compile("xmlns(:[\\w.-]+)?\\s*=\\s*[\"'](&rdf;|" + Pattern.quote(RDF.uri) + ")");
    private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*+#.*$");
    private static final String IRI = "<(?:[a-zA-Z]+:/|urn:|#)[^\\s>]*>";
    private static final Pattern TURTLE = Pattern.compile("@(prefix|base)\\s|(?i:prefix\\s+[\\w.-]*:|base|graph)\\s*<"
            + "|(\\{\\s*)?(" + IRI + "|_:\\S+|\\[\\s*]?)\\s*(" + IRI + "|a\\s+<|\\{\\s*[<_\\[])");

    private OwnFormats() {}

    /**
     * JSON or RDF.
     *
     * @param type what the user says the records are, for JSON that does not say
     */
    public static Optional<RecordSource> recognise(Document document, Register register, @Nullable RecordType type) {
        return parser(document, register, type).map(parser -> new OwnFile(parser, register));
    }

    /** A CSV file or a workbook with Accessio's own headings. */
    public static Optional<RecordSource> recognise(List<Table> tables, Register register) {
        return recognise(tables, register, false);
    }

    /** A table whose columns the user matches by hand is taken for Accessio's own only if it has to be. */
    public static Optional<RecordSource> recognise(List<Table> tables, Register register, boolean matchedByHand) {
        return TableParser.of(tables, register, matchedByHand).map(parser -> new OwnFile(parser, register));
    }

    private static Optional<Parser> parser(Document document, Register register, @Nullable RecordType type) {
        String start = document.start();
        if (TURTLE.matcher(COMMENT.matcher(start).replaceAll("").strip()).lookingAt()) {
            // TriG has a parser of its own, and N-Triples is Turtle.
            return rdf(document, register, RDFFormat.TURTLE, RDFFormat.TRIG);
        } else if (start.startsWith("<") && RDF_XML.matcher(start).find()) {
            return rdf(document, register, RDFFormat.RDFXML);
        } else if (!JSON.matcher(start).lookingAt()) {
            return Optional.empty();
        }
        if (!JSON_LD.matcher(start).find() && isForeign(start, register)) {
            return Optional.empty();
        }
        return JSON_LD.matcher(start).find()
                ? rdf(document, register, RDFFormat.JSONLD)
                : Optional.of(new RecordJsonParser(document.text(), register, type));
    }

    /** JSON of which few keys are ours, or are spelled as ours are, is another program's, and is matched like a table. */
    private static boolean isForeign(String start, Register register) {
        Set<String> ours = Stream.concat(
                        Stream.of("id", "iri", "items", "page", "total", OwnJson.TERMS),
                        Stream.of(RecordType.values())
                                .flatMap(type -> Stream.concat(
                                        Stream.of(type.path()),
                                        register.schema().elements(type).stream()
                                                .flatMap(it -> Stream.concat(Stream.of(it), it.children().stream()))
                                                .map(Element::key))))
                .collect(Collectors.toSet());
        List<String> keys =
                KEY.matcher(start).results().map(it -> it.group(1)).distinct().toList();
        boolean spelledOtherwise = keys.stream().anyMatch(it -> it.matches("\\p{Lu}.*|.+[_ ].*"))
                && keys.stream().noneMatch(it -> ours.contains(it) && it.matches(".+\\p{Lu}.*"));
        return !keys.contains(OwnJson.VERSION_KEY)
                && !keys.contains("iri")
                && (spelledOtherwise || keys.stream().filter(ours::contains).count() * 2 < keys.size());
    }

    private static Optional<Parser> rdf(Document document, Register register, RDFFormat... syntaxes) {
        return Optional.of(new RdfParser(
                Stream.of(syntaxes).map(it -> new RdfFile(document, it)).toList(), register));
    }
}
