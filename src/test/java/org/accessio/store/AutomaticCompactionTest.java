package org.accessio.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.accessio.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutomaticCompactionTest {
    @Test
    void aLittleWasteWaitsForALull(@TempDir Path folder) {
        TestClock clock = TestClock.at("2025-03-01T09:00:00Z");
        try (TestStore store = new TestStore(folder)) {
            Compactor compactor = store.get().compactor();
            AutomaticCompaction job = new AutomaticCompaction(store.get(), clock);
            int saved = 0;
            while (compactor.size() < 110 * Disk.MEGABYTE) {
                saved = store.save(saved, saved + 1);
                clock.advance(Duration.ofSeconds(10));
                job.run();
            }
            assertThat(compactor.completed()).isZero();

            clock.advance(Duration.ofMinutes(1));
            job.run();

            assertThat(compactor.size()).isLessThan(5 * Disk.MEGABYTE);
            assertThat(store.holdsExactly(saved)).isTrue();
        }
    }
}
