package org.accessio.mirror;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.jspecify.annotations.Nullable;

/** Brings one store's copy of the public graph up to date. It never holds a transaction while it waits for the store. */
public final class Mirror implements AutoCloseable {
    private static final int STATEMENTS_IN_A_BATCH = 5000;
    private static final int RECORDS_IN_A_BATCH = 500;

    private static final List<Duration> PAUSES =
            List.of(Duration.ofSeconds(1), Duration.ofSeconds(4), Duration.ofSeconds(15));

    /** The command can run inside the server, beside the continuous mirror of the same store. */
    private static final Object ONE_AT_A_TIME = new Object();

    private final PublicRecords records;
    private final String register;
    private final MirrorTarget target;
    private final Path ledgerFile;
    private final StoreClient store;
    private final RemoteGraph remote;
    private @Nullable Ledger ledger;

    /**
     * What a run did.
     *
     * @param afresh whether the graph was emptied and everything copied
     */
    public record Outcome(boolean afresh, int sent, int withdrawn) {}

    /** Mirrors a register's public graph, trying each failed request three more times. */
    public static Mirror of(Register register, Path dataFolder, MirrorTarget target) {
        return new Mirror(
                register.facts().dataset(Audience.PUBLIC),
                MirrorSettings.identity(register.settings()),
                dataFolder.resolve(MirrorSettings.FOLDER),
                target,
                PAUSES);
    }

    /**
     * Prepares a mirror without contacting the store.
     *
     * @param register tells this register from any other that uses the same store
     * @param ledgers a folder for what each store has been sent
     * @param pauses one for each time that a failed request is tried again
     */
    Mirror(DatasetGraph publicView, String register, Path ledgers, MirrorTarget target, List<Duration> pauses) {
        this.records = new PublicRecords(publicView);
        this.register = register;
        this.target = target;
        this.ledgerFile = ledgers.resolve(
                DigestUtils.sha256Hex(target.update().toString()).substring(0, 16) + ".tsv");
        this.store = new StoreClient(target, pauses);
        this.remote = new RemoteGraph(store, target.graph());
    }

    /**
     * Compares every record with what was sent, sends the differences, and checks the store's count of statements.
     *
     * @param takeOver whether to replace a graph that this register did not fill
     */
    public Outcome catchUp(boolean takeOver) {
        synchronized (ONE_AT_A_TIME) {
            ledger = null;
            Outcome outcome = run(this::everyDifference, takeOver);
            if (isWhole()) {
                return outcome;
            }
            if (!outcome.afresh()) {
                start(ledger().attempted());
                outcome = send(everyDifference(), true);
                if (isWhole()) {
                    return outcome;
                }
            }
            throw new Refusal(Messages.get("mirror.count", target.shown(), remote.size() - 1, ledger().statements()));
        }
    }

    /**
     * Sends the named records and any terms that differ from what was sent, or everything if the store has lost its copy.
     *
     * @param isRecord tells records from terms, of which there are few enough to compare them all
     */
    Outcome follow(Set<String> changed, Predicate<String> isRecord) {
        synchronized (ONE_AT_A_TIME) {
            return run(() -> withTerms(changed, isRecord), false);
        }
    }

    private Outcome run(Supplier<Map<String, Copy>> candidates, boolean takeOver) {
        List<String> versions = remote.versions();
        OptionalLong version = ownVersion(versions);
        if (version.isEmpty() && !takeOver && (!versions.isEmpty() || remote.size() > 0)) {
            throw new Refusal(Messages.get("mirror.occupied", target.graph(), target.shown()));
        }
        if (!isAccountedFor(version)) {
            // Another run may have moved the ledger on.
            ledger = null;
        }
        if (!isAccountedFor(version)) {
            start(Math.max(version.orElse(0), ledger().attempted()));
            return send(everyDifference(), true);
        }
        return send(candidates.get(), false);
    }

    private boolean isAccountedFor(OptionalLong version) {
        return version.isPresent() && ledger().graph().equals(target.graph()) && ledger().accounts(version.getAsLong());
    }

    private boolean isWhole() {
        return isAccountedFor(ownVersion(remote.versions())) && remote.size() == ledger().statements() + 1;
    }

    private OptionalLong ownVersion(List<String> versions) {
        return versions.stream()
                .filter(it -> it.matches(Pattern.quote(register) + "/\\d{1,18}"))
                .mapToLong(it -> Long.parseLong(it.substring(register.length() + 1)))
                .max();
    }

    private void start(long lastVersion) {
        String former = ledger().graph();
        if (!former.isEmpty() && !former.equals(target.graph())) {
            // Left behind under its old name, the copy would go on showing records that are later withdrawn.
            var left = new RemoteGraph(store, former);
            if (ownVersion(left.versions()).isPresent()) {
                left.drop();
            }
        }
        ledger().restart(target.graph(), lastVersion + 1);
        remote.start(register + "/" + (lastVersion + 1));
    }

    private Map<String, Copy> withTerms(Set<String> changed, Predicate<String> isRecord) {
        Map<String, Copy> candidates = new LinkedHashMap<>();
        Stream.concat(changed.stream(), ledger().records().stream().filter(isRecord.negate()))
                .forEach(iri -> candidates.put(iri, ledger().copyOf(iri)));
        changed.stream()
                .flatMap(iri -> records.statementsOf(iri, ledger().copyOf(iri)).stream())
                .map(Triple::getObject)
                .filter(value -> value.isURI() && !isRecord.test(Copy.recordOf(value.getURI())))
                .map(Node::getURI)
                .distinct()
                .forEach(term -> candidates.merge(Copy.recordOf(term), Copy.naming(term), Copy::becoming));
        return candidates;
    }

    /** Withdrawals come first: they are what matters most if the run is cut short. */
    private Map<String, Copy> everyDifference() {
        Map<String, Copy> present = records.all();
        Map<String, Copy> differences = new LinkedHashMap<>();
        ledger().records().stream()
                .filter(iri -> !present.containsKey(iri))
                .forEach(iri -> differences.put(iri, Copy.NONE));
        present.forEach((iri, copy) -> {
            if (!copy.equals(ledger().copyOf(iri))) {
                differences.put(iri, copy);
            }
        });
        return differences;
    }

    private Outcome send(Map<String, Copy> candidates, boolean afresh) {
        int sent = 0;
        int withdrawn = 0;
        for (Iterator<Map.Entry<String, Copy>> rest = candidates.entrySet().iterator(); rest.hasNext(); ) {
            Map<String, Copy> batch = new LinkedHashMap<>();
            List<Triple> statements = new ArrayList<>();
            while (rest.hasNext() && statements.size() < STATEMENTS_IN_A_BATCH && batch.size() < RECORDS_IN_A_BATCH) {
                Map.Entry<String, Copy> candidate = rest.next();
                List<Triple> now = records.statementsOf(candidate.getKey(), candidate.getValue());
                Copy copy = Copy.of(now);
                if (!copy.equals(ledger().copyOf(candidate.getKey()))) {
                    batch.put(candidate.getKey(), copy);
                    statements.addAll(now);
                }
            }
            if (!batch.isEmpty()) {
                sendBatch(batch, statements);
            }
            int gone = Collections.frequency(batch.values(), Copy.NONE);
            withdrawn += gone;
            sent += batch.size() - gone;
        }
        return new Outcome(afresh, sent, withdrawn);
    }

    private void sendBatch(Map<String, Copy> batch, List<Triple> statements) {
        List<String> outdated = batch.keySet().stream()
                .flatMap(iri -> ledger().copyOf(iri).subjects(iri).stream())
                .toList();
        long version = ledger().intend(batch);
        remote.replace(outdated, statements);
        remote.advance(register + "/" + version);
        ledger().confirm(batch);
    }

    private Ledger ledger() {
        if (ledger == null) {
            ledger = new Ledger(ledgerFile);
        }
        return ledger;
    }

    /** May be called from another thread, to end a run at its next request. */
    @Override
    public void close() {
        store.close();
    }
}
