package org.accessio.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import org.accessio.register.Journal;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.Acc;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link Overview} up to date by querying only the records that the journal says have changed. Reading a large
 * register afresh takes too long for a page to wait, so that is left to a background job.
 */
public final class Overviews {
    private static final int MOST_WHILE_WAITING = 2000;

    private final Register register;
    private final Map<RecordId, RecordFacts> facts = new HashMap<>();
    private final ReentrantLock lock = new ReentrantLock();
    private volatile boolean busyForLong;
    private Journal.@Nullable Position position;
    private long commit = -1;
    private @Nullable Overview overview;

    public Overviews(Register register) {
        this.register = register;
    }

    /** The overview as of now; empty while {@link #catchUp} has much to do. */
    public Optional<Overview> current() {
        return busyForLong ? Optional.empty() : update(false);
    }

    /** Reads every change, however long that takes. */
    public void catchUp() {
        update(true);
    }

    private Optional<Overview> update(boolean patient) {
        lock.lock();
        try {
            long now = register.store().commitNumber();
            if (now != commit) {
                if (!register.read(() -> follow(patient))) {
                    return Optional.empty();
                }
                overview = Overview.of(
                        facts.values(), register.terms(), register.today().getYear());
                commit = now;
            }
            return Optional.ofNullable(overview);
        } finally {
            busyForLong = false;
            lock.unlock();
        }
    }

    private boolean follow(boolean patient) {
        Optional<Set<RecordId>> changed = Optional.ofNullable(position)
                .flatMap(register.journal()::changesSince)
                .filter(it -> it.size() <= MOST_WHILE_WAITING);
        if (changed.isPresent()) {
            List<String> iris =
                    changed.get().stream().map(register.baseUrl()::iri).toList();
            Map<RecordId, RecordFacts> fresh =
                    RecordFacts.read(register, name -> ReportQuery.of(name, Period.ALWAYS, iris));
            changed.get().forEach(facts::remove);
            facts.putAll(fresh);
        } else {
            boolean large = Iter.count(Iter.limit(
                            register.store().registerGraph().find(Node.ANY, Acc.SAVED_AT, Node.ANY),
                            MOST_WHILE_WAITING + 1L))
                    > MOST_WHILE_WAITING;
            if (large && !patient) {
                return false;
            }
            busyForLong = large;
            Map<RecordId, RecordFacts> fresh = RecordFacts.read(register, name -> ReportQuery.of(name, Period.ALWAYS));
            facts.clear();
            facts.putAll(fresh);
        }
        position = register.journal().position();
        return true;
    }
}
