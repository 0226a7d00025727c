package org.accessio.bench;

import java.nio.file.Path;
import java.time.Duration;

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

    /** Holds what one run changes or no longer needs. */
    Path scratch() {
        return folder.resolve("scratch");
    }

    /** Runs something again and again for the span, and at least five times, after as long a warm-up. */
    Timings repeat(Runnable work) {
        Timings.of(span, 2, work);
        return Timings.of(span, 5, work);
    }
}
