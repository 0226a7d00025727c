package org.accessio.sparql;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;

/** A form that an answer can take. The first of each kind is the usual one. */
public enum AnswerFormat {
    JSON("SPARQL_Results_JSON", "application/sparql-results+json", "application/json"),
    XML("SPARQL_Results_XML", "application/sparql-results+xml", "application/xml"),
    CSV("SPARQL_Results_CSV", "text/csv"),
    TSV("SPARQL_Results_TSV", "text/tab-separated-values"),
    TEXT("", "text/plain"),
    /** CSV with a byte order mark, and an apostrophe before text that a spreadsheet would run as a formula. */
    SPREADSHEET("", "text/csv"),
    TURTLE("Turtle", "text/turtle", "application/turtle", "text/n3"),
    NTRIPLES("N-Triples", "application/n-triples", "text/plain"),
    JSONLD("JSON-LD", "application/ld+json", "application/json"),
    RDFXML("RDF_XML", "application/rdf+xml", "application/xml");

    private final String w3cName;
    private final String mediaType;
    private final String otherMediaTypes;

    AnswerFormat(String w3cName, String mediaType, String... otherMediaTypes) {
        this.w3cName = w3cName;
        this.mediaType = mediaType;
        this.otherMediaTypes = String.join(" ", otherMediaTypes);
    }

    /** The name used in {@code --format} and {@code ?format=}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    /** Whether it holds statements, as CONSTRUCT and DESCRIBE give, rather than rows. */
    public boolean isGraph() {
        return this == TURTLE || this == NTRIPLES || this == JSONLD || this == RDFXML;
    }

    /** The ending of a file in this form. */
    public String extension() {
        return syntax().getFileExtensions().getFirst();
    }

    Lang syntax() {
        return switch (this) {
            case JSON -> ResultSetLang.RS_JSON;
            case XML -> ResultSetLang.RS_XML;
            case CSV, SPREADSHEET -> ResultSetLang.RS_CSV;
            case TSV -> ResultSetLang.RS_TSV;
            case TEXT -> ResultSetLang.RS_Text;
            case TURTLE -> Lang.TURTLE;
            case NTRIPLES -> Lang.NTRIPLES;
            case JSONLD -> Lang.JSONLD;
            case RDFXML -> Lang.RDFXML;
        };
    }

    List<String> mediaTypes() {
        return List.of((mediaType + " " + otherMediaTypes).strip().split(" ", -1));
    }

    Optional<String> iri() {
        return w3cName.isEmpty() ? Optional.empty() : Optional.of("http://www.w3.org/ns/formats/" + w3cName);
    }
}
