package org.accessio.exchange.importing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.accessio.change.Erased;
import org.accessio.measure.DateOrder;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Version;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;

/** Finds the version that a record in one of Accessio's own files was copied from. */
final class BaseVersions {
    private BaseVersions() {}

    /** A table says so outright. Any other copy is of the latest version whose 7.2 entries it starts with. */
    static Optional<Version> of(Candidate candidate, StoredRecord stored, Register register) {
        String stamp = candidate.basis().stamp();
        Version current = Version.of(stored);
        if (!stamp.isEmpty()) {
            return stamp.equals(current.stamp())
                    ? Optional.of(current)
                    : register.history().stamped(stored.id(), stamp);
        }
        List<Entry> given = candidate.content().entries(Keys.CREATION_OR_REVISION);
        List<Entry> trail = stored.content().entries(Keys.CREATION_OR_REVISION);
        int shared = (int) IntStream.range(0, Math.min(given.size(), trail.size()))
                .takeWhile(i -> isCopy(given.get(i), trail.get(i)))
                .count();
        if (shared == trail.size()) {
            return Optional.of(current);
        }
        return register.history().versions(stored.id()).reversed().stream()
                .filter(it -> it.trail() <= shared)
                .findFirst();
    }

    private static boolean isCopy(Entry given, Entry stored) {
        return given.keys().stream().allMatch(key -> {
            String now = stored.text(key).orElse("");
            String then = given.text(key).orElse("").strip();
            return then.equals(now) || now.contains(Erased.MARK) || Rewriting.couldGive(now, then, DateOrder.UNDECIDED);
        });
    }
}
