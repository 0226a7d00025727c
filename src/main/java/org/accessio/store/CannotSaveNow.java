package org.accessio.store;

import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** A change that is refused for no fault of its own. Nothing of it was stored, and it can be sent again as it is. */
public class CannotSaveNow extends Refusal {
    CannotSaveNow(Words words) {
        super(words);
    }
}
