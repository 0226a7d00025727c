package org.accessio.agent;

import org.accessio.text.Words;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * One place where a person shows, in any version, and what an erasure would leave there.
 *
 * @param owner the path of a record, the IRI of a term, or the number of a change set
 * @param place where in its owner
 * @param after empty if the value goes altogether
 * @param likely whether it is offered already ticked
 */
public record Trace(String owner, String place, Words field, String before, String after, boolean likely) {
    /** The place of an agent's whole record. */
    static final String WHOLE = "whole";

    static final String REASON = "reason";

    /** Names the trace in a form, without giving its words away. */
    public String key() {
        return key(owner, place, before);
    }

    public boolean isWholeRecord() {
        return place.equals(WHOLE);
    }

    static String key(String owner, String place, String before) {
        return DigestUtils.sha256Hex(owner + " " + place + " " + before).substring(0, 20);
    }
}
