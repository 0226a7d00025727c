package org.accessio.web.catalogue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.accessio.text.Accepted;

/** A form in which a public address answers. */
public enum Format {
    HTML("HTML", "html", "text/html", "application/xhtml+xml"),
    TURTLE("Turtle", "ttl", "text/turtle", "application/x-turtle text/n3"),
    JSON_LD("JSON-LD", "jsonld", "application/ld+json", "application/json"),
    RDF_XML("RDF/XML", "rdf", "application/rdf+xml", "application/xml text/xml"),
    N_TRIPLES("N-Triples", "nt", "application/n-triples", "text/plain");

    public static final List<Format> RDF = List.of(TURTLE, JSON_LD, RDF_XML, N_TRIPLES);

    private final String label;
    private final String suffix;
    private final String mediaType;
    private final String otherTypes;

    Format(String label, String suffix, String mediaType, String otherTypes) {
        this.label = label;
        this.suffix = suffix;
        this.mediaType = mediaType;
        this.otherTypes = otherTypes;
    }

    static Optional<Format> ofSuffix(String suffix) {
        return Arrays.stream(values()).filter(it -> it.suffix.equals(suffix)).findFirst();
    }

    /** The best format for an {@code Accept} header, or the usual one when the client does not mind. */
    static Optional<Format> accepted(String accept, Format usual) {
        Accepted accepted = new Accepted(accept);
        return Arrays.stream(values())
                .filter(it -> it.liking(accepted) > 0)
                .max(Comparator.comparingDouble((Format it) -> it.liking(accepted))
                        .thenComparing(it -> it == usual));
    }

    public String label() {
        return label;
    }

    public String suffix() {
        return suffix;
    }

    public String mediaType() {
        return mediaType;
    }

    String contentType() {
        return mediaType.startsWith("text/") ? mediaType + "; charset=utf-8" : mediaType;
    }

    private double liking(Accepted accepted) {
        return accepted.liking(List.of((mediaType + " " + otherTypes).split(" ", -1)));
    }
}
