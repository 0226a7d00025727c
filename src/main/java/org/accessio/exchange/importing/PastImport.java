package org.accessio.exchange.importing;

import java.time.Instant;
import java.util.List;

/**
 * An import that stored something.
 *
 * @param terms the IRIs of the terms that it added
 * @param undoneBy empty unless it has been undone
 */
public record PastImport(
        String id,
        Instant at,
        String by,
        List<String> files,
        long created,
        long updated,
        List<String> terms,
        String undoneBy) {
    public boolean undone() {
        return !undoneBy.isEmpty();
    }
}
