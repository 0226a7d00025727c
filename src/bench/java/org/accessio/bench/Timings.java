package org.accessio.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** How long each of several runs took, in milliseconds. */
record Timings(List<Double> each) {
    static double of(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static Timings of(Duration span, int leastRuns, Runnable work) {
        List<Double> each = new ArrayList<>();
        long end = System.nanoTime() + span.toNanos();
        while (each.size() < leastRuns || System.nanoTime() < end) {
            each.add(of(work));
        }
        return new Timings(each);
    }

    double median() {
        return percentile(50);
    }

    /** By nearest rank. */
    double percentile(int percent) {
        return each.stream().sorted().toList().get((int) Math.ceil(each.size() * percent / 100.0) - 1);
    }
}
