package org.accessio.register;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.holding.RecordNumber;
import org.accessio.register.NumberPattern.Series;
import org.accessio.register.Repositories.Repository;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Statements;
import org.accessio.store.Store;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Accession numbers and reference codes: finding records by them, keeping them unique, and giving the next one. */
public final class Numbers {
    private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}\\p{Cf}]");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}\u2212]");
    private static final Pattern QUALIFIED = Pattern.compile("\\s*\\[([^]]+)](.+)");

    /** Any two or four digits may be the year, and a pattern without one gives the same run for all. */
    private static final Pattern YEAR = Pattern.compile("(?=(\\d{4}|\\d\\d))");

    private static final int FAR = 500;

    private final Register register;
    private final Store store;
    // Finding the highest number means reading them all. An entry can only be too low, which next() makes up for.
    private final Map<Run, Long> highest = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<@Nullable Map<Run, Long>> ofDryRun = new ThreadLocal<>();

    /** A number that a record holds, and where in its content. */
    record Held(String key, String path, String element) {}

    private record Run(String repository, Series series) {}

    Numbers(Register register, Store store) {
        this.register = register;
        this.store = store;
    }

    /** What two numbers have in common when they differ only in case, spacing or the kind of dash. */
    public static String key(String number) {
        String plain = SPACING.matcher(Normalizer.normalize(number, Normalizer.Form.NFKC))
                .replaceAll("");
        return DASH.matcher(plain).replaceAll("-").toLowerCase(Locale.ROOT);
    }

    /** The records of a type with this number, in any repository; {@code [CODE]number} looks in one. */
    public List<RecordId> find(RecordType type, String number) {
        return store.read(() -> {
            List<RecordId> found = holders(type, key(number));
            Matcher qualified = QUALIFIED.matcher(number);
            return found.isEmpty() && qualified.matches() ? find(type, qualified.group(2), qualified.group(1)) : found;
        });
    }

    /** The records of a type with this number in one repository, named by code or name; blank is the default one. */
    public List<RecordId> find(RecordType type, String number, String repository) {
        String wanted = repositoryKey(repository);
        return store.read(() -> holders(type, key(number)).stream()
                .filter(it -> repositoryOf(
                                store.registerGraph(), register.baseUrl().node(it), Caais.REPOSITORY)
                        .equals(wanted))
                .toList());
    }

    /** The deleted records of a type that had this number; for accessions, in one repository. */
    public List<RecordId> findDeleted(RecordType type, String number, String repository) {
        return store.read(() -> new Statements(store.historyGraph())
                .subjects(HistoryNames.HELD_NUMBER, Literals.of(key(number))).stream()
                        .filter(it -> type != RecordType.ACCESSION
                                || repositoryOf(store.historyGraph(), it, HistoryNames.HELD_IN)
                                        .equals(repositoryKey(repository)))
                        .flatMap(it -> HistoryNames.idOf(it).stream())
                        .filter(it -> it.type() == type)
                        .toList());
    }

    /** The number that the next accession would get. Only a save makes it that accession's own. */
    public String next(String repository, int year) {
        return next(run(repository, year), repository);
    }

    /** Offers have a run of their own, so that one that is declined leaves no gap among the accessions. */
    String nextForOffer(String repository, int year) {
        return next(
                new Run(
                        repositoryKey(repository),
                        register.settings()
                                .get(RegisterSettings.OFFER_PATTERN)
                                .series(
                                        year,
                                        register.repositoryNames()
                                                .listed(repository)
                                                .map(Repository::code)
                                                .orElse(""))),
                repository);
    }

    private String next(Run run, String repository) {
        return store.read(() -> {
            long counter = highest(run) + 1;
            while (!find(RecordType.ACCESSION, run.series().number(counter), repository)
                    .isEmpty()) {
                counter++;
            }
            return run.series().number(counter);
        });
    }

    /** Whether a number stands so far ahead of its run that the next one does not follow it. */
    boolean jumps(String number, String repository) {
        return YEAR.matcher(number)
                .results()
                .map(it -> Integer.parseInt(it.group(1)))
                .distinct()
                .map(year -> run(repository, year))
                .anyMatch(run -> run.series().counter(key(number)).stream()
                        .filter(it -> it > FAR)
                        // Most numbers follow another, which spares reading them all.
                        .filter(it -> find(RecordType.ACCESSION, run.series().number(it - 1), repository)
                                .isEmpty())
                        .anyMatch(it -> it > highest(run) + FAR));
    }

    private Run run(String repository, int year) {
        Optional<Repository> known = register.repositoryNames().listed(repository);
        return new Run(
                repositoryKey(repository),
                known.map(Repository::pattern)
                        .orElseGet(() -> register.settings().get(RegisterSettings.NUMBER_PATTERN))
                        .series(year, known.map(Repository::code).orElse("")));
    }

    private long highest(Run run) {
        Long cached = known().get(run);
        return cached == null ? known().merge(run, scan(run), Math::max) : cached;
    }

    /** The numbers that make a record findable: an accession's accession and offer numbers, failing those its untyped identifier. */
    static List<Held> of(StoredRecord record) {
        List<Held> typed = new ArrayList<>();
        List<Held> untyped = new ArrayList<>();
        List<Entry> identifiers = record.content().entries(Keys.IDENTIFIER);
        for (int i = 0; i < identifiers.size(); i++) {
            Entry identifier = identifiers.get(i);
            String path = Problem.path(Problem.path(Keys.IDENTIFIER, i), Keys.IDENTIFIER_VALUE);
            Optional<Held> held = identifier.text(Keys.IDENTIFIER_VALUE).map(it -> new Held(key(it), path, "1.2.2"));
            if (RecordNumber.isAccessionNumber(identifier) || RecordNumber.isOfferNumber(identifier)) {
                held.ifPresent(typed::add);
            } else if (!identifier.has(Keys.IDENTIFIER_TYPE)) {
                held.ifPresent(untyped::add);
            }
        }
        record.content()
                .text(Keys.REFERENCE_CODE)
                .ifPresent(it -> typed.add(new Held(key(it), Keys.REFERENCE_CODE, "")));
        return typed.isEmpty() ? untyped.stream().limit(1).toList() : typed;
    }

    /**
     * The numbers of a record that another holds already: an accession's within its repository, a resource's anywhere.
     * A number that it keeps is not judged again, so that a changed setting cannot lock a record.
     */
    List<Problem> clashes(StoredRecord record, Optional<StoredRecord> earlier) {
        List<String> kept = earlier.filter(it -> repositoryKey(it).equals(repositoryKey(record))).stream()
                .flatMap(it -> of(it).stream().map(Held::key))
                .toList();
        List<Problem> problems = new ArrayList<>();
        for (Held held : of(record)) {
            List<RecordId> others = switch (record.type()) {
                case ACCESSION ->
                    find(
                            record.type(),
                            held.key(),
                            record.content().text(Keys.REPOSITORY).orElse(""));
                case RESOURCE -> holders(record.type(), held.key());
                default -> List.of();
            };
            others.stream()
                    .filter(it -> !it.equals(record.id()) && !kept.contains(held.key()))
                    .findFirst()
                    .flatMap(register::find)
                    .ifPresent(other -> problems.add(new Problem(
                            held.path(),
                            held.element(),
                            Messages.get("register.numberTaken." + record.type().path(), other.heading()))));
        }
        return problems;
    }

    void saved(StoredRecord record, Optional<StoredRecord> earlier) {
        if (earlier.isPresent()
                && !(of(earlier.get()).equals(of(record))
                        && repositoryKey(earlier.get()).equals(repositoryKey(record)))) {
            forgetHighest();
        } else if (record.type() == RecordType.ACCESSION && !known().isEmpty()) {
            String repository = repositoryKey(record);
            for (Held held : of(record)) {
                known().entrySet()
                        .removeIf(it -> it.getKey().series().counter(held.key()).orElse(0) > it.getValue() + FAR);
                known().replaceAll((run, counter) -> run.repository().equals(repository)
                        ? Math.max(counter, run.series().counter(held.key()).orElse(0))
                        : counter);
            }
        }
    }

    /** Runs a dry run, whose numbers must not make a real save skip any. */
    <T> T apart(Supplier<T> work) {
        ofDryRun.set(new HashMap<>());
        try {
            return work.get();
        } finally {
            ofDryRun.remove();
        }
    }

    private Map<Run, Long> known() {
        return Objects.requireNonNullElse(ofDryRun.get(), highest);
    }

    void forgetHighest() {
        known().clear();
    }

    /** Deleted accessions count, since their numbers may be on boxes and receipts. A lone number far ahead does not. */
    private long scan(Run run) {
        TreeSet<Long> counters = Stream.concat(
                        scan(run, store.registerGraph(), Acc.NUMBER_KEY, Caais.REPOSITORY),
                        scan(run, store.historyGraph(), HistoryNames.HELD_NUMBER, HistoryNames.HELD_IN))
                .collect(Collectors.toCollection(TreeSet::new));
        for (long counter : counters.descendingSet()) {
            Long lower = counters.lower(counter);
            boolean alone = lower == null
                    ? counter > FAR
                            && Long.toString(counter).length() > run.series().digits()
                    : counter - lower > FAR;
            if (!alone) {
                return counter;
            }
        }
        return 0;
    }

    private Stream<Long> scan(Run run, Graph graph, Node number, Node repository) {
        String start = key(run.series().before());
        return graph.stream(Node.ANY, number, Node.ANY)
                .filter(it -> it.getObject().getLiteralLexicalForm().startsWith(start))
                .filter(it -> run.series()
                        .counter(it.getObject().getLiteralLexicalForm())
                        .isPresent())
                .filter(it -> register.baseUrl()
                        .ownerOf(it.getSubject())
                        .or(() -> HistoryNames.idOf(it.getSubject()))
                        .filter(id -> id.type() == RecordType.ACCESSION)
                        .isPresent())
                .filter(it -> repositoryOf(graph, it.getSubject(), repository).equals(run.repository()))
                .map(it -> run.series()
                        .counter(it.getObject().getLiteralLexicalForm())
                        .orElse(0));
    }

    private List<RecordId> holders(RecordType type, String key) {
        return new Statements(store.registerGraph())
                .subjects(Acc.NUMBER_KEY, Literals.of(key)).stream()
                        .flatMap(it -> register.baseUrl().ownerOf(it).stream())
                        .filter(it -> it.type() == type)
                        .toList();
    }

    private String repositoryOf(Graph graph, Node record, Node property) {
        return repositoryKey(new Statements(graph).text(record, property).orElse(""));
    }

    private String repositoryKey(StoredRecord record) {
        return repositoryKey(record.content().text(Keys.REPOSITORY).orElse(""));
    }

    private String repositoryKey(String repository) {
        return Folding.key(register.repositoryNames().nameOf(repository));
    }
}
