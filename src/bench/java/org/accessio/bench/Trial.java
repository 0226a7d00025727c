package org.accessio.bench;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import org.accessio.account.Role;
import org.accessio.app.Archive;

/**
 * The measurements at one size.
 *
 * @param span how long one thing is measured
 */
record Trial(int size, long seed, Duration span, Path folder, Results results) {
    /** Work that may fail. */
    interface Step {
        void run() throws Exception;
    }

    /** One failure becomes a row of the table, and does not cost the rest of a long run. */
    void attempt(String work, Step step) {
        try {
            step.run();
        } catch (Exception e) {
            results.failed(size, work, e);
        }
    }

    String prepareAccount() {
        Program.accessio(this, "config", "sparql-per-minute", "1000000", "--data", "data")
                .run();
        return tokenIn("data");
    }

    String tokenIn(String data) {
        try (Archive archive = Archive.open(folder.resolve(data), Clock.systemUTC())) {
            archive.accounts().add("benchmark", Role.ARCHIVIST);
            return archive.accounts().tokens().create("benchmark", "");
        }
    }

    /** Runs something again and again for the span, and at least five times, after doing the same unmeasured. */
    Timings repeat(Runnable work) {
        Timings.of(span, 5, work);
        return Timings.of(span, 5, work);
    }
}
