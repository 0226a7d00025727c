package org.accessio.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.check.Outcome.Subject;
import org.accessio.register.Audience;
import org.accessio.register.Journal.Position;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.search.Search;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Finds records that a search index lacks, holds twice, or holds though its audience may not see them. */
final class IndexCheck {
    private final Register register;
    private final Search search;

    IndexCheck(Register register, Search search) {
        this.register = register;
        this.search = search;
    }

    Outcome run() {
        List<Finding> findings = new ArrayList<>();
        long entries = 0;
        for (Audience audience : Audience.values()) {
            entries += compare(audience, findings);
        }
        return new Outcome(Subject.INDEX, entries, findings.stream().distinct().toList());
    }

    /** An index moves on with the saves, so the records that were saved during the comparison are left out of it. */
    private int compare(Audience audience, List<Finding> findings) {
        Position before = register.journal().position();
        List<RecordId> indexed = search.as(audience).ids(Selection.ALL);
        Map<RecordId, Words> faults = faults(indexed, register.read(() -> visibleTo(audience)));
        Optional<Set<RecordId>> saved = register.journal().changesSince(before);
        if (saved.isEmpty()) {
            return compare(audience, findings);
        }
        faults.keySet().removeAll(saved.get());
        faults.forEach((id, words) -> findings.add(Finding.fault(id, words)));
        return indexed.size();
    }

    private static Map<RecordId, Words> faults(List<RecordId> indexed, Set<RecordId> unseen) {
        Map<RecordId, Words> faults = new HashMap<>();
        for (RecordId id : indexed) {
            if (!unseen.remove(id)) {
                faults.put(id, Messages.get("check.indexedWrongly"));
            }
        }
        unseen.forEach(id -> faults.put(id, Messages.get("check.notIndexed")));
        return faults;
    }

    private Set<RecordId> visibleTo(Audience audience) {
        return Checkup.allIds(register).stream()
                .filter(id ->
                        audience == Audience.PUBLIC ? register.publication().isPublic(id) : audience.sees(id.type()))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
