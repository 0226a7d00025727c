package org.accessio.register;

import java.util.List;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** A record cannot be deleted while others point to it. */
public final class StillLinked extends Refusal {
    StillLinked(int count, List<StoredRecord> some) {
        super(Messages.count(
                "register.stillLinked",
                count,
                Words.join("; ", some.stream().map(StoredRecord::heading).toList())));
    }
}
