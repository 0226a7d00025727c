package org.accessio.changeset;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.accessio.register.RecordId;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/**
 * What a change would do, value by value, with whatever it shows to more people first.
 *
 * @param unlisted lines beyond the most that are kept
 * @param fingerprint differs whenever the change, or a record that it touches, does
 */
public record ChangePreview(List<Line> lines, long unlisted, String fingerprint) {
    /** Who gets to see the new value. */
    public enum Reach {
        /** The change publishes a record, lifts a mark of confidentiality, or brings back a deleted record. */
        REVEALS,
        /** The value stands where the public sees it. */
        PUBLIC,
        STAFF;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Words label() {
            return this == STAFF ? Words.NONE : Messages.get("change.reach." + key());
        }
    }

    /** One value of one record. */
    public record Line(RecordId record, Words heading, Words field, Words before, Words after, Reach reach) {}

    /** The confirmed preview is no longer what the change would do. Nothing was stored. */
    public static final class Outdated extends Refusal {
        public Outdated() {
            super(Messages.get("change.outdated"));
        }
    }

    /** How many records the change shows to more people, in whole or in part. */
    public long revealing() {
        return lines.stream()
                .filter(it -> it.reach() == Reach.REVEALS)
                .map(Line::record)
                .distinct()
                .count();
    }

    public void writeJson(ObjectNode json, Language language) {
        ArrayNode list = json.put("fingerprint", fingerprint)
                .put("unlistedChanges", unlisted)
                .putArray("changes");
        lines.forEach(it -> list.addObject()
                .put("record", it.record().path())
                .put("heading", it.heading().in(language))
                .put("field", it.field().in(language))
                .put("before", it.before().in(language))
                .put("after", it.after().in(language))
                .put("reach", it.reach().key()));
    }
}
