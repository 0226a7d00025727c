package org.accessio.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.accessio.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutomaticCompactionTest {
    private static boolean touchEveryBlock(TestStore store, int saved) {
        for (int number = 0; number < saved; number += 100) {
            store.get().publicGraph().delete(TestStore.triple(number));
            store.get().registerGraph().delete(TestStore.triple(number));
            store.add(number, number + 1);
        }
        return true;
    }

    @Test
    void aLittleWasteWaitsForALull(@TempDir Path folder) {
        TestClock clock = TestClock.at("2025-03-01T09:00:00Z");
        try (TestStore store = new TestStore(folder)) {
            Compactor compactor = store.get().compactor();
            AutomaticCompaction job = new AutomaticCompaction(store.get(), clock);
            int saved = store.save(0, 4000);
            while (compactor.size() < 110 * Disk.MEGABYTE) {
                store.get().write(() -> touchEveryBlock(store, saved), () -> {});
                clock.advance(Duration.ofSeconds(10));
                job.run();
            }
            assertThat(compactor.completed()).isZero();

            clock.advance(Duration.ofMinutes(1));
            job.run();

            assertThat(compactor.size()).isLessThan(10 * Disk.MEGABYTE);
            assertThat(store.holdsExactly(saved)).isTrue();
        }
    }
}
