package org.accessio.holding;

import java.util.Locale;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Whether the archive has the material. */
public enum State {
    HELD,
    GONE,
    /** Offered, expected, declined or cancelled, and so in no total. */
    NOT_ARRIVED;

    public static boolean hasArrived(Entry content, Meaning.Marks marks) {
        return !marks.on(content, Keys.STATUS, Meaning.NOT_ARRIVED);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String iri() {
        return KnownTerms.NS + key();
    }

    public Words label() {
        return Messages.get("holding.state." + key());
    }
}
