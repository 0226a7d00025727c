package org.accessio.exchange.importing;

import java.util.ArrayList;
import java.util.List;
import org.accessio.exchange.layout.Stated;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Says outright which mandatory elements a record lacks, as the standard asks. */
final class Unknowns {
    private final List<Problem> missing = new ArrayList<>();
    private final RecordType type;
    private final Schema schema;
    private Entry content;

    Unknowns(RecordType type, Entry given, Schema schema) {
        this.type = type;
        this.schema = schema;
        this.content = given;
        switch (type) {
            case ACCESSION -> {
                entry(Keys.SOURCE, KnownTerms.CREATOR, Messages.get("import.missing.creator"));
                text(Keys.DATE_OF_MATERIAL);
                if (content.entries(Keys.EXTENT).stream().noneMatch(it -> it.has(Keys.EXTENT_TYPE))) {
                    content = content.mapEntries(
                            Keys.EXTENT, it -> it.with(Keys.EXTENT_TYPE, KnownTerms.EXTENT_RECEIVED));
                }
                entry(Keys.EXTENT, KnownTerms.EXTENT_RECEIVED, Messages.get("import.missing.extent"));
                entry(Keys.EVENT, KnownTerms.PHYSICAL_TRANSFER, Messages.get("import.missing.transfer"));
            }
            case DEACCESSION -> {
                text(Keys.DESCRIPTION);
                text(Keys.DATE);
            }
            case RESOURCE, COMPONENT, DIGITAL_OBJECT -> text(Keys.TITLE);
            case AGENT -> text(Keys.NAME);
        }
    }

    /** The content with Unknown for whatever was missing. */
    Entry content() {
        return content;
    }

    /** The message of each is the name of the element. */
    List<Problem> missing() {
        return missing;
    }

    private void text(String key) {
        if (ContentPaths.at(content, key).isBlank()) {
            content = content.with(key, Stated.UNKNOWN);
            note(key, element(key).label());
        }
    }

    private void entry(String key, String kind, Words name) {
        String kindKey = EntryKeys.kind(key);
        String mainKey = EntryKeys.main(key);
        List<Entry> ofKind =
                content.entries(key).stream().filter(it -> it.is(kindKey, kind)).toList();
        if (ofKind.stream().noneMatch(it -> it.has(mainKey))) {
            note(key, name);
        }
        content = ofKind.isEmpty()
                ? content.plus(key, Entry.of(kindKey, kind, mainKey, Stated.UNKNOWN))
                : content.mapEntries(
                        key, it -> it.is(kindKey, kind) && !it.has(mainKey) ? it.with(mainKey, Stated.UNKNOWN) : it);
    }

    private void note(String key, Words name) {
        missing.add(new Problem(key, element(key).number(), name));
    }

    private Element element(String key) {
        return schema.element(type, key).orElseThrow();
    }
}
