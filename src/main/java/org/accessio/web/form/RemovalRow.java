package org.accessio.web.form;

import java.util.List;
import java.util.stream.Stream;
import org.accessio.register.StoredRecord;
import org.accessio.text.Words;

/**
 * One record in a decision to deaccession several. Only templates use it outside this package.
 *
 * @param after what would remain; empty until the decision has been checked
 * @param notes what is wrong with this row, or should be known about it
 */
public record RemovalRow(StoredRecord record, String extent, boolean whole, Words now, Words after, List<Words> notes) {
    boolean isUsed() {
        return whole || !extent.isEmpty();
    }

    RemovalRow with(Words otherAfter, List<Words> more) {
        return new RemovalRow(
                record,
                extent,
                whole,
                now,
                otherAfter,
                Stream.concat(notes.stream(), more.stream()).distinct().toList());
    }
}
