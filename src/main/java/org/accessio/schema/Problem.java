package org.accessio.schema;

import org.accessio.text.Words;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A broken rule.
 *
 * @param path where, such as {@code source[0].sourceName}; empty for the record as a whole
 * @param element the CAAIS number of the element, or empty if it has none
 */
public record Problem(String path, String element, Words message) {
    /** The path of an element inside the entry at {@code parent}. */
    public static String path(String parent, String key) {
        return parent.isEmpty() ? key : parent + "." + key;
    }

    /** The path of one entry of a repeatable element. */
    public static String path(String element, int index) {
        return element + "[" + index + "]";
    }

    /** Names the problem without its words. It changes when the value that it is about does. */
    public String key() {
        return DigestUtils.sha256Hex(elementKey() + message.english()).substring(0, 12);
    }

    /** The first step of its path, such as {@code source} of {@code source[1].sourceName}. */
    public String elementKey() {
        return path.replaceFirst("[\\[.].*", "");
    }
}
