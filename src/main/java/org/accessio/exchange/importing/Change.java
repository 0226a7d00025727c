package org.accessio.exchange.importing;

import org.accessio.register.RecordId;

/** A record as an import left it. */
record Change(RecordId id, long version, boolean created) {
    static Change parse(String line) {
        String[] fields = line.split(" ", -1);
        return new Change(
                RecordId.ofPath(fields[1]).orElseThrow(), Long.parseLong(fields[2]), fields[0].equals("created"));
    }

    String line() {
        return (created ? "created " : "updated ") + id.path() + " " + version;
    }
}
