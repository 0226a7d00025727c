package org.accessio.register;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.accessio.change.EntryIds;
import org.accessio.holding.Offer;
import org.accessio.holding.RecordNumber;
import org.accessio.holding.State;
import org.accessio.measure.DateRange;
import org.accessio.measure.Reading;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Place;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** The next version of a record, derived and checked, but not yet written. */
final class Draft {

    private final Register register;
    private final Optional<StoredRecord> earlier;
    private final Saving saving;
    private final References references;
    private final StoredRecord record;
    private final RecordGraph graph;
    private final List<Problem> problems;
    private final Set<Node> settled;

    /**
     * Derives and checks.
     *
     * @param earlier the version in the register now, if there is one
     * @param stored that version as its triples have it, which differs only in an erasure
     * @param known readings that the texts had before, and keep
     */
    Draft(
            Register register,
            RecordId id,
            long version,
            Entry typed,
            Optional<StoredRecord> earlier,
            Optional<StoredRecord> stored,
            Readings known,
            Saving saving,
            String author) {
        this.register = register;
        this.earlier = earlier;
        this.saving = register.withDateOrder(saving);
        Entry before = earlier.map(StoredRecord::content).orElse(Entry.EMPTY);
        references = new References(register, saving, before);
        Intake intake = new Intake(references::iri, this.saving, known);
        Place place = Place.ofRecord(register.schema().elements(id.type()));
        List<Entry> trail = Revisions.of(before);
        Entry taken = intake.take(Revisions.withoutRepeated(typed, trail), place);
        boolean isOffer = id.type() == RecordType.ACCESSION && !State.hasArrived(taken, register.terms());
        Entry content = numbered(
                isOffer && intake.problems().isEmpty()
                        ? intake.take(Offer.completed(taken), place)
                        : isOffer ? Offer.completed(taken) : taken,
                id.type());
        // The mark would publish it on the day that it arrives, before anyone has looked at it.
        content = isOffer ? content.without(Keys.PUBLIC) : content;
        Entry stamp = intake.take(
                Revisions.only(List.of(stamp(version == 1 && !Revisions.datesItsCreation(content), author))), place);
        trail = Revisions.of(register.terms().current(Revisions.only(trail), place.elements()));
        content = Anonymity.kept(
                        EntryIds.assigned(content, before, place.elements()),
                        earlier,
                        register.store().registerGraph())
                .with(
                        Keys.CREATION_OR_REVISION,
                        Revisions.merged(trail, Revisions.of(content), Revisions.of(stamp), version));
        Instant now = register.clock().instant().truncatedTo(ChronoUnit.SECONDS);
        record = new StoredRecord(
                id,
                register.baseUrl().iri(id),
                version,
                now,
                author,
                content,
                datesOf(trail, known).and(intake.readings()),
                Anonymity.agentsIn(content, register.store().registerGraph()));
        settled = stored.map(it -> Revisions.settled(it, record.content())).orElse(Set.of());
        graph = graphOf(register, record, isLegacyDate(), settled);
        problems = new ArrayList<>(intake.problems());
        check(place.elements());
    }

    private static Readings datesOf(List<Entry> trail, Readings known) {
        Map<String, Reading<DateRange>> dates = new HashMap<>();
        trail.forEach(
                entry -> entry.texts(Keys.CREATION_OR_REVISION_DATE).forEach(it -> dates.put(it, known.date(it))));
        return new Readings(dates, Map.of());
    }

    /** The record as the register stores it: its content, and what the register says of it. */
    static RecordGraph graphOf(Register register, StoredRecord record, boolean legacyDate, Set<Node> omitted) {
        RecordGraph graph = new RecordGraph(record, register.schema(), omitted);
        graph.add(Acc.VERSION, Literals.of(record.version()));
        graph.add(Acc.SAVED_AT, Literals.of(record.savedAt()));
        graph.add(Acc.SAVED_BY, Literals.of(record.savedBy()));
        Numbers.of(record).forEach(it -> graph.add(Acc.NUMBER_KEY, Literals.of(it.key())));
        if (!register.unreadValues(record).isEmpty()) {
            graph.add(Acc.NEEDS_ATTENTION, Literals.TRUE);
        }
        if (record.type() == RecordType.DEACCESSION) {
            graph.add(
                    Acc.SAVED_ON,
                    Literals.of(LocalDate.ofInstant(
                            record.savedAt(), register.clock().getZone())));
            if (legacyDate && record.date().flatMap(DateRange::precision).isEmpty()) {
                graph.add(Acc.LEGACY, Literals.TRUE);
            }
        }
        return graph;
    }

    StoredRecord record() {
        return record.withContent(
                Contents.withoutEmptyEntries(record.content(), register.schema().elements(record.type())));
    }

    /** The 7.2 entries that stay as they are stored, and that {@link #graph} leaves out. */
    Set<Node> settled() {
        return settled;
    }

    Graph graph() {
        return graph.graph();
    }

    List<Term> newTerms() {
        return references.newTerms();
    }

    List<Problem> problems() {
        return problems;
    }

    /** The problems that only the profile or the repository's own shapes find. */
    List<Problem> brokenLocalRules() {
        Graph around = around();
        List<Problem> local = new ArrayList<>(register.schema().rules().check(around, graph.places()));
        local.removeAll(Schema.shipped().rules().check(around, graph.places()));
        return local;
    }

    private Graph around() {
        return Neighbourhood.of(graph, register.store().registerGraph(), register.setup(), newTerms());
    }

    private boolean isLegacyDate() {
        return saving.legacy() || !changes(Keys.DATE);
    }

    private boolean changes(String key) {
        return earlier.filter(
                        it -> it.content().all(key).equals(record.content().all(key)))
                .isEmpty();
    }

    private Entry stamp(boolean creation, String author) {
        return Entry.of(
                Keys.CREATION_OR_REVISION_TYPE,
                creation ? KnownTerms.RECORD_CREATED : KnownTerms.RECORD_REVISED,
                Keys.CREATION_OR_REVISION_DATE,
                register.today().toString(),
                Keys.CREATION_OR_REVISION_AGENT,
                author,
                Keys.CREATION_OR_REVISION_NOTE,
                saving.note());
    }

    /** An offer gets a number of its own run, and the next accession number when it arrives. */
    private Entry numbered(Entry content, RecordType type) {
        if (type != RecordType.ACCESSION) {
            return content;
        }
        String repository = content.text(Keys.REPOSITORY).orElse("");
        int year =
                Objects.requireNonNullElse(saving.numberYear(), register.today().getYear());
        if (!State.hasArrived(content, register.terms())) {
            Entry offer = content.mapEntries(
                    Keys.IDENTIFIER,
                    it -> RecordNumber.isAccessionNumber(it) && !it.has(Keys.IDENTIFIER_VALUE) ? Entry.EMPTY : it);
            return offer.entries(Keys.IDENTIFIER).stream().anyMatch(it -> it.has(Keys.IDENTIFIER_VALUE))
                    ? offer
                    : numbered(
                            offer,
                            KnownTerms.OFFER_NUMBER,
                            () -> register.numbers().nextForOffer(repository, year));
        }
        boolean arrives = earlier.filter(it -> Offer.is(it, register.terms())).isPresent()
                && content.entries(Keys.IDENTIFIER).stream().anyMatch(RecordNumber::isOfferNumber);
        return saving.numberYear() == null && !arrives
                ? content
                : numbered(
                        content,
                        KnownTerms.ACCESSION_NUMBER,
                        () -> register.numbers().next(repository, year));
    }

    /** Fills in a number that was left blank, or adds one. */
    private static Entry numbered(Entry content, String kind, Supplier<String> next) {
        List<Entry> identifiers = new ArrayList<>(content.entries(Keys.IDENTIFIER));
        int at = IntStream.range(0, identifiers.size())
                .filter(it -> identifiers.get(it).is(Keys.IDENTIFIER_TYPE, kind))
                .findFirst()
                .orElse(identifiers.size());
        if (at == identifiers.size()) {
            identifiers.add(Entry.of(Keys.IDENTIFIER_TYPE, kind));
        }
        if (!identifiers.get(at).has(Keys.IDENTIFIER_VALUE)) {
            identifiers.set(at, identifiers.get(at).with(Keys.IDENTIFIER_VALUE, next.get()));
        }
        return content.with(Keys.IDENTIFIER, identifiers);
    }

    private void check(List<Element> elements) {
        Graph around = around();
        List<Problem> found = new ArrayList<>(register.schema().rules().check(around, graph.places()));
        if (record.type() == RecordType.DEACCESSION && changes(Keys.REMOVED_FROM)) {
            found.addAll(Policies.check(register, around, graph));
        }
        if (record.type() == RecordType.DEACCESSION && (changes(Keys.REMOVED_FROM) || changes(Keys.DATE))) {
            unacknowledgedWarning().ifPresent(found::add);
        }
        found.addAll(register.numbers().clashes(record, earlier));
        // A value that could not be taken in is missing from the graph, which is no second mistake.
        Set<String> explained =
                new HashSet<>(problems.stream().map(Problem::path).toList());
        found.stream().filter(it -> !explained.contains(it.path())).distinct().forEach(problems::add);
        List<String> order = elements.stream().map(Element::key).toList();
        problems.sort(Comparator.comparingInt((Problem it) -> order.indexOf(it.elementKey()))
                .thenComparing(it -> it.path()));
    }

    private Optional<Problem> unacknowledgedWarning() {
        if (saving.legacy() || record.content().flag(Keys.WARNING_ACKNOWLEDGED)) {
            return Optional.empty();
        }
        LocalDate day = record.date().map(DateRange::earliest).orElse(register.today());
        return record.content()
                .text(Keys.REMOVED_FROM)
                .flatMap(register.baseUrl()::idOf)
                .map(it -> DeaccessionWarnings.of(register, it, day))
                .filter(it -> !it.isEmpty())
                .map(it -> new Problem(
                        Keys.WARNING_ACKNOWLEDGED,
                        "",
                        Messages.get("register.warning.acknowledge", Words.join(" ", it))));
    }
}
