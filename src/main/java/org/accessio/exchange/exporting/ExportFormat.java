package org.accessio.exchange.exporting;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** A kind of file that the register can be exported as. */
public enum ExportFormat {
    XLSX("xlsx", Family.OWN, "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("csv", Family.OWN, "csv", "text/csv; charset=utf-8"),
    JSON("json", Family.OWN, "json", "application/json"),
    TURTLE("turtle", Family.RDF, "ttl", "text/turtle; charset=utf-8"),
    JSON_LD("jsonld", Family.RDF, "jsonld", "application/ld+json"),
    RDF_XML("rdfxml", Family.RDF, "rdf", "application/rdf+xml"),
    N_TRIPLES("ntriples", Family.RDF, "nt", "application/n-triples"),
    TRIG("trig", Family.RDF, "trig", "application/trig"),
    ATOM("atom", Family.OTHER, "csv", "text/csv; charset=utf-8"),
    ATOM_DEACCESSIONS("atom-deaccessions", Family.OTHER, "csv", "text/csv; charset=utf-8"),
    ARCHIVESSPACE("archivesspace", Family.OTHER, "csv", "text/csv; charset=utf-8"),
    NCTR("nctr", Family.OTHER, "csv", "text/csv; charset=utf-8");

    /** Accessio's own layouts and RDF hold every record exactly. Other systems' tables do not. */
    public enum Family {
        OWN,
        RDF,
        OTHER;

        public List<ExportFormat> formats() {
            return Arrays.stream(ExportFormat.values())
                    .filter(it -> it.family == this)
                    .toList();
        }

        public Words label() {
            return Messages.get("export.family." + name().toLowerCase(Locale.ROOT));
        }

        public Words help() {
            return Messages.get("export.familyHelp." + name().toLowerCase(Locale.ROOT));
        }
    }

    private final String key;
    private final Family family;
    private final String extension;
    private final String mediaType;

    ExportFormat(String key, Family family, String extension, String mediaType) {
        this.key = key;
        this.family = family;
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /** By key or usual extension, whatever the case and punctuation: JSON-LD, ttl and atom-csv all name one. */
    public static Optional<ExportFormat> named(String name) {
        String wanted = Folding.key(name);
        return Arrays.stream(values())
                .filter(it -> wanted.equals(Folding.key(it.key))
                        || wanted.equals(it.family == Family.OTHER ? Folding.key(it.key + it.extension) : it.extension))
                .findFirst();
    }

    /** Says that a name is none of the formats, and which there are. */
    public static Words unknown(String name) {
        return Messages.get(
                "export.unknownFormat",
                name,
                Arrays.stream(values()).map(ExportFormat::key).collect(Collectors.joining(", ")));
    }

    public String key() {
        return key;
    }

    public Family family() {
        return family;
    }

    public String mediaType() {
        return mediaType;
    }

    public boolean isOwnTable() {
        return this == CSV || this == XLSX;
    }

    public String fileName(String stem) {
        return stem + (family == Family.OTHER ? "-" + key : "") + "." + extension;
    }

    public Words label() {
        return Messages.get("export.format." + key);
    }

    /** What it is good for or, for another system's table, what it cannot hold. */
    public Words help() {
        return Messages.get("export.help." + key);
    }
}
