package org.accessio.register;

import java.util.ArrayList;
import java.util.List;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;

/** A record's 7.2 entries, which are its audit trail: a save can add to them, and never takes one away. */
final class Revisions {
    private Revisions() {}

    /**
     * The content with the stored entries, the given ones that are new, and the stamp of this save. A record that comes
     * from another register with its own Record created entry keeps that one instead.
     */
    static Entry merged(Entry stored, Entry given, Entry stamp, long version) {
        List<Entry> entries = new ArrayList<>(stored.entries(Keys.CREATION_OR_REVISION));
        List<Entry> unmatched = new ArrayList<>(entries);
        for (Entry entry : given.entries(Keys.CREATION_OR_REVISION)) {
            if (!unmatched.remove(entry)) {
                entries.add(entry);
            }
        }
        if (version > 1
                || entries.stream().noneMatch(it -> it.is(Keys.CREATION_OR_REVISION_TYPE, KnownTerms.RECORD_CREATED))) {
            entries.addAll(stamp.entries(Keys.CREATION_OR_REVISION));
        }
        return given.with(Keys.CREATION_OR_REVISION, entries);
    }
}
