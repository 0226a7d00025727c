package org.accessio.check;

import org.accessio.register.RecordId;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Something that a check has to say. What is not a fault can come about in ordinary use. */
public record Finding(Words words, boolean isFault) {
    static Finding fault(Words words) {
        return new Finding(words, true);
    }

    /** A record is named by its path and never by its title, since the output of a nightly check is mailed and kept. */
    static Finding fault(RecordId id, Words words) {
        return fault(Messages.get("check.about", id.path(), words));
    }

    static Finding note(Words words) {
        return new Finding(words, false);
    }
}
