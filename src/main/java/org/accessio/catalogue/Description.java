package org.accessio.catalogue;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.accessio.change.Erased;
import org.accessio.holding.Extent;
import org.accessio.holding.Givers;
import org.accessio.holding.Restriction;
import org.accessio.register.Readings;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;

/** What Dublin Core, EAD and schema.org each say of a public record. Use it inside a read. */
record Description(StoredRecord record, Catalogue catalogue) {
    /** A source by its name there, with the IRI of its public agent, or none. */
    record Party(String name, String iri) {}

    String title() {
        return record.title().orElseGet(() -> record.heading().english());
    }

    String holder() {
        return catalogue.holderOf(record.id());
    }

    boolean isGone() {
        return record.type() == RecordType.DEACCESSION
                || catalogue.register().publication().isGone(record.id());
    }

    List<Party> creators() {
        return parties(it -> it.is(Keys.SOURCE_ROLE, KnownTerms.CREATOR));
    }

    List<Party> givers() {
        return parties(Givers::gave);
    }

    List<String> dates() {
        return record.content().texts(dateKey()).stream()
                .filter(it -> !Readings.statesUnknown(it))
                .toList();
    }

    /** Such as 1902-01-01/1961-12-31; empty unless both ends are known. */
    String normalDate() {
        return dates().stream()
                .flatMap(it -> record.readDate(it).understood().stream())
                .filter(it -> it.earliest() != null && it.latest() != null)
                .map(it -> it.earliest() + "/" + it.latest())
                .findFirst()
                .orElse("");
    }

    List<String> extents() {
        return Extent.texts(record).stream()
                .filter(it -> !Readings.statesUnknown(it))
                .toList();
    }

    /** Its scope or description, after a sentence if the material is gone. */
    List<String> paragraphs() {
        return Stream.concat(
                        Stream.of(Messages.get("catalogue.record.gone").english())
                                .filter(unused -> isGone()),
                        Stream.of(Keys.PRELIMINARY_SCOPE_AND_CONTENT, Keys.DESCRIPTION, Keys.REASON)
                                .flatMap(it -> record.content().texts(it).stream()))
                .toList();
    }

    List<String> languages() {
        return record.content().texts(Keys.LANGUAGE_OF_MATERIAL);
    }

    /** The conditions of access, or the others. Material that is gone has none, and a lifted one is left out. */
    List<String> rights(boolean ofAccess) {
        return record.content().entries(Keys.RIGHTS).stream()
                .filter(it -> !isGone()
                        && !Restriction.isLifted(
                                it, record, catalogue.register().terms())
                        && it.is(Keys.RIGHTS_TYPE, KnownTerms.ACCESS) == ofAccess)
                .flatMap(it -> it.texts(Keys.RIGHTS_VALUE).stream())
                .toList();
    }

    /** The IRIs of what it belongs to. */
    List<String> wholes() {
        return Stream.of(Keys.RESOURCE, Keys.PART_OF, Keys.REMOVED_FROM)
                .flatMap(it -> record.content().texts(it).stream())
                .toList();
    }

    private String dateKey() {
        return record.type() == RecordType.DEACCESSION ? Keys.DATE : Keys.DATE_OF_MATERIAL;
    }

    private List<Party> parties(Predicate<Entry> role) {
        return record.content().entries(Keys.SOURCE).stream()
                .filter(role)
                .map(it -> new Party(
                        it.text(Keys.SOURCE_NAME).orElse(""),
                        it.text(Keys.AGENT).orElse("")))
                .filter(it -> !Readings.statesUnknown(it.name()) && !it.name().equals(Erased.MARK))
                .toList();
    }
}
