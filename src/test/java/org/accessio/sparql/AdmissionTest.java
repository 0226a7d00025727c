package org.accessio.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    private static final QueryLimits FOUR_PLACES = SampleData.limits(Duration.ofMillis(50));

    private final Admission admission = new Admission();

    /** Each client asks while all those before it are still running. */
    private String whileRunning(List<String> clients) {
        return clients.isEmpty()
                ? "answered"
                : admission.run(
                        clients.getFirst(), FOUR_PLACES, () -> whileRunning(clients.subList(1, clients.size())));
    }

    @Test
    void runsNoMoreQueriesThanThereArePlaces() {
        assertThatThrownBy(() -> whileRunning(List.of("a", "b", "c", "d", "e"))).hasMessageContaining("busy");
        assertThat(whileRunning(List.of("a", "b", "c", "d"))).isEqualTo("answered");
    }

    @Test
    void keepsHalfOfThePlacesFromAnyOneClient() {
        assertThatThrownBy(() -> whileRunning(List.of("a", "a", "a"))).hasMessageContaining("busy");
        assertThat(whileRunning(List.of("a", "a", "b", "b"))).isEqualTo("answered");
    }

    @Test
    void givesEachClientItsOwnAllowanceAndRefillsIt() {
        var now = new AtomicReference<>(Instant.EPOCH);
        InstantSource time = now::get;
        var rate = new RateLimit(time.withZone(ZoneOffset.UTC));
        rate.count("a", 2);
        rate.count("a", 2);
        rate.count("b", 2);

        assertThatThrownBy(() -> rate.count("a", 2)).hasMessageContaining("2 requests a minute");
        now.set(Instant.EPOCH.plusSeconds(30));
        rate.count("a", 2);
        assertThatThrownBy(() -> rate.count("a", 2)).isInstanceOf(QueryRefusal.class);
    }
}
