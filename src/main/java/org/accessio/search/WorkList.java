package org.accessio.search;

import java.util.Arrays;
import java.util.Optional;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Records that wait for something, or are set apart. The public has no work lists. */
public enum WorkList {
    /** Unknown or unread values, or a broken local rule. For archivists only, since any element can be the cause. */
    NEEDS_ATTENTION("attention"),
    /** Accessions that are still held and whose status is neither processed nor closed. */
    BACKLOG("backlog"),
    /** Accessions that are still held and whose title has not passed. */
    NO_LEGAL_TRANSFER("no-legal-transfer"),
    /** Deaccessions that have neither the tick nor a date of notice. */
    SOURCE_NOT_NOTIFIED("not-notified"),
    /** Accessions and resources that are gone. */
    WHOLLY_DEACCESSIONED("deaccessioned"),
    /** Offers that await a decision, and deliveries that are overdue. */
    OFFERS("offers"),
    /** Everything that was offered and has not arrived, whatever was decided. */
    NOT_ARRIVED("not-arrived"),
    /** Held material with a restriction that has started and has not been lifted. */
    RESTRICTED("restricted"),
    /** Held material whose restriction or deposit has ended, or whose review is due. */
    DUE("due"),
    /** Gifts for which no acknowledgement is recorded. */
    UNTHANKED("unthanked");

    private final String key;

    WorkList(String key) {
        this.key = key;
    }

    static Optional<WorkList> ofKey(String key) {
        return Arrays.stream(values()).filter(it -> it.key.equals(key)).findFirst();
    }

    /** Its value in a URL, as in {@code /staff/search?list=backlog}. */
    public String key() {
        return key;
    }

    public Words label() {
        return Messages.get("search.list." + key);
    }
}
