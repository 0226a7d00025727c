package org.accessio.exchange.own;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.register.RecordId;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Messages;

/** Makes incoming records out of what the three layouts have in common. */
final class OwnRecords {
    private static final Pattern RECORD_IRI = Pattern.compile(".+/([a-z-]+/[a-z0-9]+)");

    private OwnRecords() {}

    /** The record that an IRI names, under whichever base URL. */
    static Optional<RecordId> idOf(String iri) {
        Matcher path = RECORD_IRI.matcher(iri);
        return path.matches() ? RecordId.ofPath(path.group(1)) : Optional.empty();
    }

    /** The type that has the most of these keys, and of those the first. */
    static RecordType likeliestType(Set<String> keys, Schema schema) {
        RecordType best = RecordType.ACCESSION;
        long most = 0;
        for (RecordType type : RecordType.values()) {
            long known = schema.elements(type).stream()
                    .filter(it -> keys.contains(it.key()))
                    .count();
            if (known > most) {
                best = type;
                most = known;
            }
        }
        return best;
    }

    static Incoming record(RecordType type, Entry content, Origin origin, String iri, List<String> readAs) {
        List<ReadAs> ways = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        readAs.stream()
                .filter(it -> !it.isBlank())
                .forEach(written -> ReadAs.parse(written)
                        .ifPresentOrElse(
                                ways::add,
                                () -> findings.add(
                                        Finding.error(OwnColumn.READ_AS, written, Messages.get("own.badReadAs")))));
        return Incoming.of(type, content, origin)
                .withId(idOf(iri)
                        .filter(it -> it.type() == type)
                        .map(RecordId::id)
                        .orElse(""))
                .withHandle(iri)
                .withReadings(ReadAs.settle(ways))
                .withFindings(findings);
    }

    /** Keeps a value that belongs to no element. */
    static Incoming noting(Incoming record, String name, String value) {
        Entry note = Entry.of(Keys.VALUE, name + ": " + value, Keys.CONFIDENTIAL, "true");
        return record.withContent(record.content().plus(Keys.GENERAL_NOTE, note))
                .withFindings(List.of(Finding.warning(name, value, Messages.get("own.keptAsNote"))));
    }
}
