package org.accessio.exchange.importing;

/** Told after each record. It may throw a {@code Refusal} to stop the import, which then stores nothing. */
public interface Progress {
    Progress NONE = (done, total) -> {};

    void at(long done, long total);
}
