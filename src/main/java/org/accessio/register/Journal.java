package org.accessio.register;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.accessio.schema.Statements;
import org.accessio.store.Store;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * Which records changed in which commit. It is written in the same transaction as the records, so a search index or a
 * mirror that remembers a position can catch up after any crash.
 */
public final class Journal {
    private static final int MOST_LOOKUPS = 1000;

    private final Store store;

    /**
     * A moment in the register's life.
     *
     * @param epoch changes when everything may have: a new base URL or new shapes
     */
    public record Position(String epoch, long commit) {}

    Journal(Store store) {
        this.store = store;
    }

    public Position position() {
        return store.read(() -> {
            Statements statements = new Statements(store.historyGraph());
            return new Position(
                    statements.text(HistoryNames.REGISTER, HistoryNames.EPOCH).orElse(""),
                    statements
                            .text(HistoryNames.REGISTER, HistoryNames.COMMIT)
                            .map(Long::parseLong)
                            .orElse(0L));
        });
    }

    /**
     * The records that were saved or deleted since then, or whose public form or terms changed. It is empty when the
     * position is not in this register's past, so that the caller has to start afresh. Ask for this, the position and
     * the records in one {@link Register#read}.
     */
    public Optional<Set<RecordId>> changesSince(Position then) {
        return store.read(() -> {
            Position now = position();
            if (!now.epoch().equals(then.epoch()) || then.commit() > now.commit()) {
                return Optional.empty();
            }
            Set<RecordId> changed = new LinkedHashSet<>();
            if (now.commit() - then.commit() > MOST_LOOKUPS) {
                collect(Node.ANY, then, changed);
            } else {
                for (long commit = then.commit() + 1; commit <= now.commit(); commit++) {
                    collect(Literals.of(commit), then, changed);
                }
            }
            return Optional.of(changed);
        });
    }

    private void collect(Node commit, Position after, Set<RecordId> changed) {
        store.historyGraph()
                .find(Node.ANY, HistoryNames.CHANGED_IN, commit)
                .filterKeep(it -> Long.parseLong(it.getObject().getLiteralLexicalForm()) > after.commit())
                .mapWith(Triple::getSubject)
                .forEach(it -> HistoryNames.idOf(it).ifPresent(changed::add));
    }

    /** Numbers the commit that is being written. */
    long advance() {
        long commit = position().commit() + 1;
        HistoryNames.set(store.historyGraph(), HistoryNames.REGISTER, HistoryNames.COMMIT, Literals.of(commit));
        return commit;
    }

    void note(RecordId id, long commit) {
        HistoryNames.set(store.historyGraph(), HistoryNames.node(id), HistoryNames.CHANGED_IN, Literals.of(commit));
    }

    void startEpoch() {
        HistoryNames.set(
                store.historyGraph(), HistoryNames.REGISTER, HistoryNames.EPOCH, Literals.of(RecordId.randomId()));
    }
}
