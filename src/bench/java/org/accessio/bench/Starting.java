package org.accessio.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** From starting the process to having the list of accessions, beside the same on an empty register. */
final class Starting {
    private static final int STARTS = 3;

    private Starting() {}

    static void measure(Trial trial, Scratch scratch) {
        Path emptyData = trial.scratch().resolve("empty");
        String emptyToken = Scratch.tokenIn(emptyData);
        List<Double> full = new ArrayList<>();
        List<Double> empty = new ArrayList<>();
        for (int i = 0; i < STARTS; i++) {
            full.add(toFirstPage(trial, scratch.data(), scratch.token()));
            empty.add(toFirstPage(trial, emptyData, emptyToken));
        }
        trial.results()
                .atMost(
                        trial.size(),
                        "Start to first page",
                        new Timings(full).median(),
                        "empty register",
                        new Timings(empty).median(),
                        1.5);
    }

    private static double toFirstPage(Trial trial, Path data, String token) {
        long start = System.nanoTime();
        try (Server server = Server.accessio(trial, data)) {
            new Client(server.address(), token).get("/staff/accessions");
            return (System.nanoTime() - start) / 1e6;
        }
    }
}
