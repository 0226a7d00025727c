package org.accessio.register;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.accessio.holding.Arrival;
import org.accessio.holding.RecordNumber;
import org.accessio.holding.Recorded;
import org.accessio.measure.DateRange;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Shortened;
import org.accessio.text.Words;

/** One version of a record. It holds everything, so pass it through an {@link Audience} before showing it.
 *
 * @param anonymousAgents the IRIs and name keys of those of its sources' agents that a wish for anonymity covers
 */
public record StoredRecord(
        RecordId id,
        String iri,
        long version,
        Instant savedAt,
        String savedBy,
        Entry content,
        Readings readings,
        Set<String> anonymousAgents)
        implements Recorded {
    private static final int LONGEST_HEADING = 120;

    public StoredRecord(
            RecordId id, String iri, long version, Instant savedAt, String savedBy, Entry content, Readings readings) {
        this(id, iri, version, savedAt, savedBy, content, readings, Set.of());
    }

    /** With every source that a wish for anonymity covers marked confidential. For showing, and not for saving. */
    public StoredRecord withAnonymity() {
        return withContent(Anonymity.applied(content, anonymousAgents));
    }

    @Override
    public Reading<DateRange> readDate(String text) {
        return readings.date(text);
    }

    @Override
    public Reading<List<Measure>> readExtent(String text) {
        return readings.extent(text);
    }

    @Override
    public RecordType type() {
        return id.type();
    }

    public StoredRecord withContent(Entry other) {
        return new StoredRecord(id, iri, version, savedAt, savedBy, other, readings, anonymousAgents);
    }

    public StoredRecord withVersion(long other) {
        return new StoredRecord(id, iri, other, savedAt, savedBy, content, readings, anonymousAgents);
    }

    /** The accession number (failing that, the first identifier) or the reference code. */
    public Optional<String> number() {
        return RecordNumber.of(content);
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
        return Arrival.dateOf(this);
    }

    private static String shortened(String text) {
        return Shortened.to(LONGEST_HEADING, text.lines().findFirst().orElse(""));
    }
}
