package org.accessio.report;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.Journal.Position;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.Acc;
import org.accessio.schema.RecordType;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * One audience's answer to {@code annual-summary.rq}, kept in memory. Before each use the query is run again for the
 * records that the journal says have changed, so the answer is never stale. Call it outside any transaction: it must
 * never be shown an older moment of the register than the last one that it saw.
 */
final class Ledger {
    private static final int SLICE = 1000;
    private static final List<RecordType> TYPES = List.of(RecordType.ACCESSION, RecordType.DEACCESSION);

    private final Register register;
    private final LineReader reader;
    private final ReportQuery query = ReportQuery.named(ReportKind.ANNUAL_SUMMARY.key());
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Years years = new Years();
    // Every record that is not pending is filed as it was at the position.
    private final Set<RecordId> pending = new LinkedHashSet<>();
    private @Nullable Position position;
    private volatile boolean wanted;

    Ledger(Register register, Audience audience) {
        this.register = register;
        this.reader = new LineReader(register, ReportKind.ANNUAL_SUMMARY, audience);
        this.wanted = audience == Audience.STAFF;
    }

    /** Learns something from the years as they are now, however much has to be read first. */
    <T> T read(Function<Years, T> reading) {
        return Stream.generate(() -> step(true, reading))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    /** As {@link #read}, but empty when more has to be read first than a page should wait for. */
    <T> Optional<T> readIfQuick(Function<Years, T> reading) {
        wanted = true;
        return step(false, reading);
    }

    /** Reads one slice of what is pending, if anyone uses this ledger, and tells whether there is more. */
    boolean workAhead() {
        return wanted && step(true, Function.identity()).isEmpty();
    }

    private <T> Optional<T> step(boolean patient, Function<Years, T> reading) {
        lock.lock();
        try {
            return register.read(() -> {
                if (!follow(patient) || (!patient && pending.size() > SLICE)) {
                    return Optional.empty();
                }
                file(pending.stream().limit(SLICE).toList());
                return pending.isEmpty() ? Optional.of(reading.apply(years)) : Optional.empty();
            });
        } finally {
            lock.unlock();
        }
    }

    private boolean follow(boolean patient) {
        Optional<Set<RecordId>> changed = Optional.ofNullable(position).flatMap(register.journal()::changesSince);
        if (changed.isPresent()) {
            changed.get().stream().filter(it -> TYPES.contains(it.type())).forEach(pending::add);
        } else if (patient || isSmall()) {
            years.clear();
            pending.clear();
            TYPES.forEach(type -> pending.addAll(register.ids(type)));
        } else {
            return false;
        }
        position = register.journal().position();
        return true;
    }

    private boolean isSmall() {
        Iterator<Triple> records = register.store().registerGraph().find(Node.ANY, Acc.SAVED_AT, Node.ANY);
        return Iter.take(records, SLICE + 1).size() <= SLICE;
    }

    private void file(List<RecordId> records) {
        if (!records.isEmpty()) {
            List<Line> lines = reader.read(query.about(records, register.baseUrl()));
            records.forEach(years::remove);
            lines.forEach(years::add);
            records.forEach(pending::remove);
        }
    }
}
