package org.accessio.check;

import java.util.List;
import java.util.Locale;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** What one check looked at and found. */
public record Outcome(Subject subject, long examined, List<Finding> findings) {
    /** The things that are checked. */
    public enum Subject {
        RECORDS,
        LINKS,
        PUBLICATION,
        INDEX,
        ATTACHMENTS,
        FACTS,
        STORE;

        public Words label() {
            return Messages.get("check.subject." + name().toLowerCase(Locale.ROOT));
        }

        public Words remedy() {
            return Messages.get("check.remedy." + name().toLowerCase(Locale.ROOT));
        }
    }

    public long faults() {
        return findings.stream().filter(Finding::isFault).count();
    }
}
