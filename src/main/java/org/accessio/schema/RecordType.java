package org.accessio.schema;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** A kind of record in the register. */
public enum RecordType {
    ACCESSION("accessions", Caais.NS + "Accession"),
    RESOURCE("resources", Acc.NS + "Resource"),
    COMPONENT("components", Acc.NS + "ResourceComponent"),
    DIGITAL_OBJECT("digital-objects", Acc.NS + "DigitalObject"),
    DEACCESSION("deaccessions", Acc.NS + "Deaccession"),
    AGENT("agents", Acc.NS + "Agent");

    /** The order in which to store records, so that whatever one links to is there before it. */
    public static final List<RecordType> TARGETS_FIRST =
            List.of(AGENT, RESOURCE, COMPONENT, DIGITAL_OBJECT, ACCESSION, DEACCESSION);

    private final String path;
    private final String classIri;

    RecordType(String path, String classIri) {
        this.path = path;
        this.classIri = classIri;
    }

    public static Optional<RecordType> ofPath(String path) {
        return Arrays.stream(values()).filter(it -> it.path.equals(path)).findFirst();
    }

    public static Optional<RecordType> ofClass(String classIri) {
        return Arrays.stream(values())
                .filter(it -> it.classIri.equals(classIri))
                .findFirst();
    }

    /** The segment that names this type in IRIs and routes, such as {@code digital-objects}. */
    public String path() {
        return path;
    }

    public String classIri() {
        return classIri;
    }

    public Words label() {
        return Messages.get("schema.type." + path);
    }

    public Words pluralLabel() {
        return Messages.get("schema.types." + path);
    }

    /** The types inside a sentence: "an accession or a resource". */
    public static Words anyOf(List<RecordType> types) {
        return types.stream()
                .map(RecordType::withArticle)
                .reduce((first, second) -> Messages.get("schema.or", first, second))
                .orElse(Words.NONE);
    }

    /** The label inside a sentence: "an accession". */
    public Words withArticle() {
        return Messages.get("schema.a." + path);
    }

    /** Whether material is received by it and removed from it. */
    public boolean holdsMaterial() {
        return this == ACCESSION || this == RESOURCE;
    }
}
