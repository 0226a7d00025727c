package org.accessio.store;

import org.accessio.text.Messages;

/** The disk is nearly full. Reading goes on, and saving resumes by itself once there is room. */
public final class DiskFull extends CannotSaveNow {
    DiskFull(long free, long needed) {
        super(Messages.get("store.diskFull", Disk.inWords(free), Disk.inWords(needed)));
    }
}
