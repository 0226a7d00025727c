package org.accessio.holding;

import java.util.List;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;

/** From whom the material came. */
public final class Givers {
    private Givers() {}

    /** The donors and immediate sources; failing those, the creators. */
    public static List<Entry> of(Entry content) {
        List<Entry> sources = content.entries(Keys.SOURCE);
        boolean named = sources.stream().anyMatch(Givers::gave);
        return sources.stream()
                .filter(it -> named ? gave(it) : it.is(Keys.SOURCE_ROLE, KnownTerms.CREATOR))
                .toList();
    }

    public static boolean gave(Entry source) {
        return source.is(Keys.SOURCE_ROLE, KnownTerms.DONOR)
                || source.is(Keys.SOURCE_ROLE, KnownTerms.IMMEDIATE_SOURCE_OF_ACQUISITION);
    }

    /** Whether an accession is a gift that has arrived and for which no thanks are recorded. */
    public static boolean areUnthanked(Entry content, Meaning.Marks marks) {
        return State.hasArrived(content, marks)
                && marks.on(content, Keys.ACQUISITION_METHOD, Meaning.IS_GIFT)
                && content.entries(Keys.EVENT).stream()
                        .noneMatch(it -> marks.on(it, Keys.EVENT_TYPE, Meaning.ACKNOWLEDGES));
    }
}
