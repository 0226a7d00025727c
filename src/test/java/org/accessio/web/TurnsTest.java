package org.accessio.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.Test;

class TurnsTest {
    @Test
    void aClientThatHoldsAllItsPlacesIsRefusedAndOthersAreServed() throws InterruptedException {
        Turns turns = new Turns(2, 0);
        CountDownLatch held = new CountDownLatch(2);
        CountDownLatch finish = new CountDownLatch(1);
        Routes slow = router -> router.get(
                "/slow",
                Access.OPEN,
                visit -> turns.take(visit, own -> {
                    if (!own.query("hold").isEmpty()) {
                        held.countDown();
                        finish.await();
                    }
                }));
        try (TestServer server = TestServer.start(Clock.systemUTC(), archive -> List.of(slow))) {
            List<Thread> flood = Stream.generate(() ->
                            Thread.ofPlatform().start(() -> server.anonymous().get("/slow?hold=yes")))
                    .limit(2)
                    .toList();
            held.await();

            int again = server.anonymous().get("/slow").status();
            int other = server.as(Role.READER).get("/slow").status();
            finish.countDown();
            for (Thread thread : flood) {
                thread.join();
            }

            assertThat(List.of(again, other, server.anonymous().get("/slow").status()))
                    .containsExactly(429, 200, 200);
        }
    }
}
