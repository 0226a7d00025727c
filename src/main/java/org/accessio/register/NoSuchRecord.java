package org.accessio.register;

import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** The record to read or change is not in the register. */
public final class NoSuchRecord extends Refusal {
    public NoSuchRecord() {
        super(Messages.get("register.noSuchRecord"));
    }
}
