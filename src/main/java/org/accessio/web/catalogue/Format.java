package org.accessio.web.catalogue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A form in which a public address answers. */
public enum Format {
    HTML("HTML", "html", "text/html", "application/xhtml+xml"),
    TURTLE("Turtle", "ttl", "text/turtle", "application/x-turtle text/n3"),
    JSON_LD("JSON-LD", "jsonld", "application/ld+json", "application/json"),
    RDF_XML("RDF/XML", "rdf", "application/rdf+xml", "application/xml text/xml"),
    N_TRIPLES("N-Triples", "nt", "application/n-triples", "text/plain");

    public static final List<Format> RDF = List.of(TURTLE, JSON_LD, RDF_XML, N_TRIPLES);

    private static final Pattern WEIGHT = Pattern.compile(";\\s*q\\s*=\\s*([01](?:\\.\\d*)?|\\.\\d+)");

    private final String label;
    private final String suffix;
    private final String mediaType;
    private final String otherTypes;

    /** How much a client wants a format. Between equal weights, the range that names it more exactly wins. */
    private record Wish(Format format, double weight, int exactness) {}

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
        List<String> ranges = List.of((accept.isBlank() ? "*/*" : accept.toLowerCase(Locale.ROOT)).split(",", -1));
        return Arrays.stream(values())
                .flatMap(format -> ranges.stream()
                        .map(format::wish)
                        .filter(it -> it.exactness() > 0)
                        .max(Comparator.comparingInt(Wish::exactness))
                        .stream())
                .filter(it -> it.weight() > 0)
                .max(Comparator.comparingDouble(Wish::weight)
                        .thenComparingInt(Wish::exactness)
                        .thenComparing(it -> it.format() == usual))
                .map(Wish::format);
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

    private Wish wish(String range) {
        Matcher weight = WEIGHT.matcher(range);
        return new Wish(
                this,
                weight.find() ? Double.parseDouble(weight.group(1)) : 1,
                exactness(range.split(";", -1)[0].strip()));
    }

    private int exactness(String wanted) {
        if (wanted.equals(mediaType)) {
            return 4;
        } else if (List.of(otherTypes.split(" ", -1)).contains(wanted)) {
            return 3;
        } else if (wanted.equals(mediaType.replaceFirst("/.*", "/*"))) {
            return 2;
        }
        return wanted.equals("*/*") ? 1 : 0;
    }
}
