package org.accessio.register;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.change.Spot;
import org.accessio.schema.Entry;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * One version of a record, as the base of a change.
 *
 * @param trail how many 7.2 entries the record then had
 * @param erased the places that an erasure has changed since it was saved
 */
public record Version(StoredRecord record, int trail, Set<Spot> erased) {
    private static final Pattern STAMP = Pattern.compile("([a-z0-9]{4,40})\\.v([1-9]\\d{0,8})\\.[0-9a-f]{8}");

    /** The version that is in the register now. */
    public static Version of(StoredRecord current) {
        return new Version(current, Revisions.of(current.content()).size(), Set.of());
    }

    public long number() {
        return record.version();
    }

    /** Names this version in an export. No other register's version of the record has the same stamp. */
    public String stamp() {
        String saved = DigestUtils.sha256Hex(
                record.id().path() + " " + number() + " " + record.savedAt() + " " + record.savedBy());
        return record.id().id() + ".v" + number() + "." + saved.substring(0, 8);
    }

    /** The id of the record in a {@link #stamp}; empty if it is none. */
    public static String recordIn(String stamp) {
        Matcher parts = STAMP.matcher(stamp);
        return parts.matches() ? parts.group(1) : "";
    }

    static long numberIn(String stamp) {
        Matcher parts = STAMP.matcher(stamp);
        return parts.matches() ? Long.parseLong(parts.group(2)) : 0;
    }

    Version with(Entry content) {
        return new Version(record.withContent(content), trail, erased);
    }
}
