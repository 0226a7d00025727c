package org.accessio.catalogue;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.accessio.register.StoredRecord;
import org.accessio.schema.RecordType;

/** A public record in schema.org terms, for search engines. */
public final class SchemaOrg {
    private SchemaOrg() {}

    /** JSON-LD that is safe inside a script element; empty for a record that describes no material. Call it inside a read. */
    public static String of(StoredRecord published, Catalogue catalogue) {
        if (published.type() == RecordType.DEACCESSION || published.type() == RecordType.AGENT) {
            return "";
        }
        Description about = new Description(published, catalogue);
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("@context", "https://schema.org")
                .put("@type", "ArchiveComponent")
                .put("@id", published.iri())
                .put("url", published.iri())
                .put("name", about.title());
        BiConsumer<String, List<String>> add = (key, texts) -> texts.stream()
                .filter(it -> !it.isEmpty())
                .forEach(it -> json.withArrayProperty(key).add(it));
        add.accept("identifier", published.number().stream().toList());
        add.accept("description", about.paragraphs());
        add.accept("temporalCoverage", List.of(about.normalDate()));
        add.accept("materialExtent", about.isGone() ? List.of() : about.extents());
        add.accept("inLanguage", about.languages());
        add.accept("conditionsOfAccess", about.rights(true));
        about.wholes()
                .forEach(it -> json.withArrayProperty("isPartOf").addObject().put("@id", it));
        for (Description.Party creator : about.creators()) {
            ObjectNode one = json.withArrayProperty("creator").addObject().put("name", creator.name());
            Optional.of(creator.iri()).filter(it -> !it.isEmpty()).ifPresent(it -> one.put("@id", it));
        }
        catalogue
                .register()
                .publication()
                .holders()
                .published(published.id())
                .filter(unused -> !about.isGone())
                .ifPresent(it -> json.putObject("holdingArchive")
                        .put("@type", "ArchiveOrganization")
                        .put("@id", it.getURI())
                        .put("name", about.holder()));
        return json.toString().replace("<", "\\u003c");
    }
}
