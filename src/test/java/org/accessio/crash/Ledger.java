package org.accessio.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What the server has acknowledged, and what it had been asked to do when it was killed. */
final class Ledger {
    private final Map<String, State> acknowledged = new TreeMap<>();
    private final List<Change> open = new ArrayList<>();
    private final Map<Kind, Integer> done = new TreeMap<>();
    private int imports;

    /** The things that the harness asks for. */
    enum Kind {
        CREATE,
        EDIT,
        ATTACH,
        DELETE,
        IMPORT,
        DRY_RUN,
        BULK_EDIT,
        UNDO,
        COMPACT,
        BACKUP
    }

    /** An accession. Its title starts with its number, and every edit changes the title and whether it is public. */
    record State(String title, long version, boolean isPublic, Set<String> files) {
        static final State ABSENT = new State("", 0, false, Set.of());

        String number() {
            return title.replaceFirst(" .*", "");
        }

        State edited() {
            return new State(number() + " version " + (version + 1), version + 1, !isPublic, files);
        }

        State attached(String sha256) {
            Set<String> more = new HashSet<>(files);
            more.add(sha256);
            return new State(title, version + 1, isPublic, more);
        }
    }

    /** A request, and the state in which it would leave each accession that it touches. */
    record Change(Kind kind, Map<String, State> after) {}

    synchronized State stateOf(String number) {
        return acknowledged.getOrDefault(number, State.ABSENT);
    }

    synchronized Map<String, State> states() {
        return new TreeMap<>(acknowledged);
    }

    synchronized int imports() {
        return imports;
    }

    synchronized Map<Kind, Integer> done() {
        return new TreeMap<>(done);
    }

    synchronized List<Kind> unanswered() {
        return open.stream().map(Change::kind).toList();
    }

    synchronized void ask(Change change) {
        open.add(change);
    }

    synchronized void acknowledge(Change change) {
        open.remove(change);
        done.merge(change.kind(), 1, Integer::sum);
        apply(change);
    }

    /**
     * Holds a restarted server's accessions to the ledger. An unanswered change may be there, but only whole.
     *
     * @return how many unanswered changes were there
     */
    synchronized int settle(Map<String, State> found) {
        int there = 0;
        for (Change change : open) {
            Map<String, State> touched = new HashMap<>();
            change.after().keySet().forEach(number -> touched.put(number, found.getOrDefault(number, State.ABSENT)));
            if (!touched.isEmpty() && touched.equals(change.after())) {
                apply(change);
                there++;
            }
        }
        open.clear();
        assertThat(found).as("the register").containsExactlyInAnyOrderEntriesOf(acknowledged);
        return there;
    }

    private void apply(Change change) {
        acknowledged.putAll(change.after());
        acknowledged.values().removeIf(State.ABSENT::equals);
        imports += change.kind() == Kind.IMPORT ? 1 : 0;
    }
}
