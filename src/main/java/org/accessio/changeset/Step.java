package org.accessio.changeset;

import org.accessio.register.RecordId;

/** One save of a change set: a record's version before and after it, where 0 means that it was not in the register. */
record Step(RecordId id, long before, long after) {
    static Step parse(String line) {
        String[] fields = line.split(" ", -1);
        return new Step(RecordId.ofPath(fields[0]).orElseThrow(), Long.parseLong(fields[1]), Long.parseLong(fields[2]));
    }

    String line() {
        return id.path() + " " + before + " " + after;
    }
}
