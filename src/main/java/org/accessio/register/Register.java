package org.accessio.register;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.accessio.holding.Holdings;
import org.accessio.holding.Offer;
import org.accessio.measure.DateOrder;
import org.accessio.schema.Acc;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.schema.Statements;
import org.accessio.store.Compactor;
import org.accessio.store.Disk;
import org.accessio.store.Settings;
import org.accessio.store.Store;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** The accession register. Any number of threads may read it while one writes. */
public final class Register {
    private final Store store;
    private final Settings settings;
    private final Clock clock;
    private final Upkeep upkeep;
    private final Numbers numbers;
    private final History history;
    private final Journal journal;
    private final Publication publication;
    private final StoredFacts facts;
    private volatile Setup committed;
    // Dry runs go on beside the writer, so each batch has its own.
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Working> working = new ThreadLocal<>();

    private volatile @Nullable Instant writingSince;

    /** What a batch began with, and what it has made of that. */
    private static final class Working {
        final Setup begun;
        Setup now;

        Working(Setup begun) {
            this.begun = begun;
            this.now = begun;
        }
    }

    private Register(Store store, Settings settings, Path folder, Clock clock) {
        this.store = store;
        this.settings = settings;
        this.clock = clock;
        upkeep = new Upkeep(this, store, folder);
        numbers = new Numbers(this, store);
        history = new History(this, store);
        journal = new Journal(store);
        publication = new Publication(this, store);
        facts = new StoredFacts(this, store);
        committed = upkeep.storedSetup();
    }

    /** Opens the register of a data folder, whose {@code local.ttl} it reads. */
    public static Register open(Store store, Settings settings, Path folder, Clock clock) {
        Register register = new Register(store, settings, folder, clock);
        register.upkeep.adopt(register.schema());
        return register;
    }

    /** The register as it is on disk, with nothing seeded or published, for a migration. */
    static Register asStored(Store store, Settings settings, Path folder, Clock clock) {
        return new Register(store, settings, folder, clock);
    }

    /** Runs several reads against one moment of the register. Do not start a batch inside. */
    public <T> T read(Supplier<T> work) {
        return store.read(work);
    }

    /** As {@link #read}, for work that has no result. */
    public void reading(Runnable work) {
        read(() -> {
            work.run();
            return true;
        });
    }

    public Optional<StoredRecord> find(RecordId id) {
        return read(() -> RecordReader.read(store.registerGraph(), id, setup()));
    }

    public Optional<StoredRecord> find(String iri) {
        return baseUrl().idOf(iri).flatMap(this::find);
    }

    /** The record, or a {@link NoSuchRecord}. */
    public StoredRecord get(RecordId id) {
        return find(id).orElseThrow(NoSuchRecord::new);
    }

    public boolean exists(RecordId id) {
        return read(() -> store.registerGraph().contains(baseUrl().node(id), RDF.Nodes.type, Node.ANY));
    }

    /** All records of a type, in no useful order. */
    public List<RecordId> ids(RecordType type) {
        return pointingTo(RDF.Nodes.type, NodeFactory.createURI(type.classIri()));
    }

    /** Quick however large the register is. */
    public boolean hasFewerThan(int records) {
        return read(() -> Iter.take(store.registerGraph().find(Node.ANY, Acc.SAVED_AT, Node.ANY), records)
                        .size()
                < records);
    }

    /** All records, type by type. */
    public List<RecordId> ids() {
        return read(() -> Arrays.stream(RecordType.values())
                .flatMap(it -> ids(it).stream())
                .toList());
    }

    /** The records that link to this one: its deaccessions, parts and accruals, and the accessions that feed it. */
    public List<RecordId> referrers(RecordId id) {
        return pointingTo(Node.ANY, baseUrl().node(id));
    }

    public List<StoredRecord> referrers(RecordId id, RecordType type) {
        return read(() -> referrers(id).stream()
                .filter(it -> it.type() == type)
                .map(this::get)
                .toList());
    }

    /** In the order of their ids, which settles ties. */
    public List<StoredRecord> deaccessionsOf(RecordId id) {
        return read(() -> deaccessionIdsOf(List.of(id)).stream()
                .sorted(Comparator.comparing(RecordId::id))
                .map(this::get)
                .toList());
    }

    public List<RecordId> deaccessionIdsOf(Collection<RecordId> holders) {
        return read(() -> holders.stream()
                .flatMap(it -> pointingTo(Acc.REMOVED_FROM, baseUrl().node(it)).stream())
                .toList());
    }

    /** What is held of an accession or resource, by the entries and deaccessions that an audience may see. */
    public Holdings<StoredRecord> holdings(StoredRecord record, Audience audience) {
        return holdings(record, deaccessionsOf(record.id()), audience);
    }

    Holdings<StoredRecord> holdings(StoredRecord record, List<StoredRecord> deaccessions, Audience audience) {
        return new Holdings<>(
                audience.view(record, schema()),
                deaccessions.stream()
                        .filter(it ->
                                audience != Audience.PUBLIC || it.content().flag(Keys.PUBLIC))
                        // The scope is not published, but the public is told that the material is gone.
                        .map(it -> it.withContent(audience.view(it, schema())
                                .content()
                                .with(Keys.DEACCESSION_SCOPE, it.content().all(Keys.DEACCESSION_SCOPE))))
                        .toList(),
                terms());
    }

    /** An accession itself, or those that are linked to a resource or component or to any of its parts. */
    public List<RecordId> accessionsIn(RecordId id) {
        return read(() -> switch (id.type()) {
            case ACCESSION -> List.of(id);
            case RESOURCE, COMPONENT ->
                referrers(id).stream()
                        .flatMap(it -> accessionsIn(it).stream())
                        .distinct()
                        .toList();
            default -> List.of();
        });
    }

    /** The one record that an IRI, a number, a reference code or an agent's exact name stands for, or a refusal. */
    public RecordId resolve(List<RecordType> types, String text) {
        List<RecordId> matches = new ArrayList<>();
        baseUrl()
                .idOf(text)
                .filter(it -> types.contains(it.type()) && exists(it))
                .ifPresent(matches::add);
        for (RecordType type : types) {
            matches.addAll(
                    type == RecordType.AGENT ? pointingTo(Acc.NAME, Literals.of(text)) : numbers.find(type, text));
        }
        if (matches.size() != 1) {
            throw new Refusal(Messages.get(
                    matches.isEmpty() ? "register.noSuchLink" : "register.severalLinks",
                    text,
                    RecordType.anyOf(types)));
        }
        return matches.getFirst();
    }

    public List<RecordId> usersOf(String termIri) {
        return pointingTo(Node.ANY, NodeFactory.createURI(termIri));
    }

    /** A record's own triples in the register. */
    public Set<Triple> triples(RecordId id) {
        return read(() -> OwnTriples.of(store.registerGraph(), baseUrl().node(id)));
    }

    /** The content of a record as RDF, for example after {@link Audience#view}. */
    public Graph graphOf(StoredRecord record) {
        return new RecordGraph(record, schema()).graph();
    }

    /** Why a record needs attention: its unknown, unread and contradictory values, and the newer local rules that it breaks. */
    public List<Problem> attention(StoredRecord record) {
        List<Problem> problems = new ArrayList<>(unreadValues(record));
        problems.addAll(read(() -> new Warnings(this, record).all()));
        if (schema().hasAdditions()) {
            problems.addAll(brokenRules(record));
        }
        problems.removeIf(it -> read(() -> store.historyGraph()
                .contains(HistoryNames.node(record.id()), HistoryNames.CHECKED, Literals.of(it.key()))));
        return problems;
    }

    /** Whether some reason for attention has been marked as checked. */
    public boolean hasCheckedReasons(RecordId id) {
        return read(() -> store.historyGraph().contains(HistoryNames.node(id), HistoryNames.CHECKED, Node.ANY));
    }

    /** A warning for each withheld name that stands in words which are published, here or in a record linked to it. */
    public List<Words> namesGivenAway(StoredRecord record) {
        return read(() -> new NameWarnings(this)
                .beforePublishing(record).stream().map(Problem::message).toList());
    }

    /** Other records whose warnings may come or go with a change to this one. */
    public List<RecordId> warnedBecauseOf(RecordId id) {
        return read(() -> Stream.concat(
                        Warnings.dependingOn(id, this).stream(), new NameWarnings(this).dependingOn(id).stream())
                .toList());
    }

    /** The part of {@link #attention} that is about unknown and unread values. An offer has none, as it must have unknowns. */
    public List<Problem> unreadValues(StoredRecord record) {
        return Offer.is(record, terms()) ? List.of() : Attention.of(record, schema());
    }

    /** Why the repository's policy takes no deaccession from a record; empty if it does. */
    public List<Words> policyAgainstRemoving(RecordId from) {
        return read(() -> Policies.against(this, from));
    }

    /** Checks a whole stored record against today's shapes. */
    public List<Problem> brokenRules(StoredRecord record) {
        RecordGraph graph = Draft.graphOf(this, record, true, Set.of());
        return read(() -> schema().rules()
                .check(Neighbourhood.of(graph, store.registerGraph(), setup(), List.of()), graph.places()));
    }

    /** Prepares an edit of a version. That takes no lock, and stores nothing: see {@link Batch#apply}. */
    public Edit prepare(Version base, Entry typed, Saving saving) {
        return Edit.of(
                base,
                typed,
                withDateOrder(saving),
                schema().elements(base.record().type()),
                terms());
    }

    /** Reads a new record's dates and extents without a lock, and gives the way to save it that keeps those readings. */
    public Saving prepare(RecordType type, Entry typed, Saving saving) {
        return Prepared.of(typed, schema().elements(type), terms(), withDateOrder(saving), Readings.NONE)
                .saving();
    }

    /** Saves one new record, or throws {@link BrokenRules}. */
    public StoredRecord create(String author, RecordType type, Entry content) {
        return batch(author, batch -> batch.create(type, content, Saving.PLAIN));
    }

    /** Makes changes in one transaction, which is on disk when this returns and is undone if the work throws. */
    public <T> T batch(String author, Function<Batch, T> work) {
        AtomicReference<Setup> made = new AtomicReference<>();
        return store.write(
                () -> {
                    writingSince = clock.instant();
                    return inBatch(author, work, made);
                },
                () -> {
                    committed = Objects.requireNonNull(made.get());
                    writingSince = null;
                });
    }

    /** As {@link #batch}, for work that has no result. */
    public void change(String author, Consumer<Batch> work) {
        batch(author, batch -> {
            work.accept(batch);
            return true;
        });
    }

    /** Makes changes that nobody else sees or waits for, and drops them, to see what they would do. */
    public <T> T rehearse(String author, Function<Batch, T> work) {
        return store.rehearse(() -> numbers.apart(() -> inBatch(author, work, new AtomicReference<>())));
    }

    public BaseUrl baseUrl() {
        return setup().base();
    }

    public Schema schema() {
        return setup().schema();
    }

    public Terms terms() {
        return setup().terms();
    }

    public Numbers numbers() {
        return numbers;
    }

    public History history() {
        return history;
    }

    public Journal journal() {
        return journal;
    }

    public Publication publication() {
        return publication;
    }

    public StoredFacts facts() {
        return facts;
    }

    public ValuesInUse inUse() {
        return new ValuesInUse(this, store);
    }

    public RepositoryNames repositoryNames() {
        return new RepositoryNames(settings);
    }

    public Upkeep upkeep() {
        return upkeep;
    }

    /** Rises with every commit since the register was opened, for whatever is kept until the next. */
    public long commitNumber() {
        return store.commitNumber();
    }

    public Compactor compactor() {
        return store.compactor();
    }

    public Disk disk() {
        return store.disk();
    }

    /** For the code that backs up, checks or follows the graphs themselves. Everything else asks the register. */
    public Store store() {
        return store;
    }

    public Settings settings() {
        return settings;
    }

    public Clock clock() {
        return clock;
    }

    /** Whatever is not yet visible will bear this time or a later one. */
    public Instant completeUntil() {
        return Objects.requireNonNullElseGet(writingSince, clock::instant);
    }

    public LocalDate today() {
        return LocalDate.now(clock);
    }

    Saving withDateOrder(Saving saving) {
        return saving.dateOrder() == DateOrder.UNDECIDED
                ? saving.reading(settings.get(RegisterSettings.DATE_ORDER), saving.decimalMark())
                : saving;
    }

    Setup setup() {
        Working own = working.get();
        return own == null ? committed : own.now;
    }

    void use(Setup setup) {
        working.get().now = setup;
    }

    /** The terms as this batch's own copy, so that readers never see a change that may yet be undone. */
    @SuppressWarnings("ReferenceEquality")
    Terms termsToChange() {
        Working own = working.get();
        if (own.now.terms() == own.begun.terms()) {
            own.now =
                    new Setup(own.now.base(), own.now.schema(), own.now.terms().copy());
        }
        return own.now.terms();
    }

    private <T> T inBatch(String author, Function<Batch, T> work, AtomicReference<Setup> made) {
        Batch batch = new Batch(this, author);
        working.set(new Working(committed));
        try {
            T result = work.apply(batch);
            batch.settle();
            made.set(setup());
            return result;
        } catch (RuntimeException | Error e) {
            if (!store.isRehearsing()) {
                writingSince = null;
            }
            if (batch.hasWritten()) {
                numbers.forgetHighest();
            }
            throw e;
        } finally {
            working.remove();
        }
    }

    List<RecordId> pointingTo(Node property, Node object) {
        return read(() -> {
            BaseUrl base = baseUrl();
            return new Statements(store.registerGraph())
                    .subjects(property, object).stream()
                            .flatMap(it -> base.ownerOf(it).stream())
                            .distinct()
                            .toList();
        });
    }
}
