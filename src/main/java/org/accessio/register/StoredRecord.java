package org.accessio.register;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.accessio.measure.DateRange;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** One version of a record. It holds everything, so pass it through an {@link Audience} before showing it. */
public record StoredRecord(
        RecordId id, String iri, long version, Instant savedAt, String savedBy, Entry content, Readings readings) {
    private static final int LONGEST_HEADING = 120;

    public RecordType type() {
        return id.type();
    }

    public StoredRecord withContent(Entry other) {
        return new StoredRecord(id, iri, version, savedAt, savedBy, other, readings);
    }

    public StoredRecord withVersion(long other) {
        return new StoredRecord(id, iri, other, savedAt, savedBy, content, readings);
    }

    /** The accession number (failing that, the first identifier) or the reference code. */
    public Optional<String> number() {
        List<Entry> identifiers = content.entries(Keys.IDENTIFIER);
        return identifiers.stream()
                .filter(it -> it.is(Keys.IDENTIFIER_TYPE, KnownTerms.ACCESSION_NUMBER))
                .findFirst()
                .or(() -> identifiers.stream().findFirst())
                .flatMap(it -> it.text(Keys.IDENTIFIER_VALUE))
                .or(() -> content.text(Keys.REFERENCE_CODE));
    }

    /** The title, an agent's name, or the start of a deaccession's description. */
    public Optional<String> title() {
        return content.text(Keys.ACCESSION_TITLE)
                .or(() -> content.text(Keys.TITLE))
                .or(() -> content.text(Keys.NAME))
                .or(() -> content.text(Keys.DESCRIPTION).map(StoredRecord::shortened));
    }

    /** What to call the record in a link: its number and title, as far as it has them. */
    public Words heading() {
        String heading = (number().orElse("") + " " + title().orElse("")).strip();
        return heading.isEmpty() ? Messages.get("register.untitled", type().label()) : Words.same(heading);
    }

    /** The date of an accession's earliest physical transfer, or a deaccession's own date, if it could be read. */
    public Optional<DateRange> date() {
        List<String> texts = type() == RecordType.DEACCESSION
                ? content.texts(Keys.DATE)
                : content.entries(Keys.EVENT).stream()
                        .filter(it -> it.is(Keys.EVENT_TYPE, KnownTerms.PHYSICAL_TRANSFER))
                        .flatMap(it -> it.texts(Keys.EVENT_DATE).stream())
                        .toList();
        return texts.stream()
                .flatMap(it -> readings.date(it).understood().stream())
                .min(Comparator.comparing(it -> Objects.requireNonNullElse(it.earliest(), LocalDate.MIN)));
    }

    private static String shortened(String text) {
        String line = text.lines().findFirst().orElse("");
        return line.codePointCount(0, line.length()) <= LONGEST_HEADING
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_HEADING - 1)) + "…";
    }
}
