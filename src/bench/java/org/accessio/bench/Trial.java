package org.accessio.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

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
        return repeatAfter(() -> {}, work);
    }

    /** The same, with a step before each run that is not timed. */
    Timings repeatAfter(Runnable before, Runnable work) {
        List<Double> times = new ArrayList<>();
        Runnable both = () -> {
            before.run();
            times.add(Timings.of(work));
        };
        Timings.of(span, 2, both);
        times.clear();
        Timings.of(span, 5, both);
        return new Timings(times);
    }
}
