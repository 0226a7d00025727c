package org.accessio.cli;

import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** A command line that makes no sense, whatever the register holds. It ends with exit code 2. */
final class UsageError extends Refusal {
    UsageError(Words words) {
        super(words);
    }
}
