package org.accessio.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.accessio.testing.Reply;
import org.accessio.testing.TestServer;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class WebServerTest {
    private static final Duration A_MOMENT = Duration.ofMillis(300);

    private static TestServer serving(Routes routes) {
        return TestServer.start(Clock.systemUTC(), archive -> List.of(routes));
    }

    @Test
    void stoppingLetsARequestInProgressFinish() throws InterruptedException {
        CountDownLatch arrived = new CountDownLatch(1);
        CompletableFuture<Reply> reply;
        try (TestServer server = serving(router -> router.get("/slow", Access.OPEN, visit -> {
            arrived.countDown();
            Thread.sleep(A_MOMENT);
            visit.context().result("finished");
        }))) {
            reply = CompletableFuture.supplyAsync(() -> server.anonymous().get("/slow"));
            arrived.await();
        }

        assertThat(reply.join().body()).isEqualTo("finished");
    }

    @Test
    void aJobOutlivesItsFailuresAndIsAwaitedWithoutAnInterrupt() throws InterruptedException {
        AtomicInteger runs = new AtomicInteger();
        CountDownLatch runningAgain = new CountDownLatch(1);
        AtomicBoolean finishedInPeace = new AtomicBoolean();
        Runnable work = () -> {
            if (runs.incrementAndGet() == 1) {
                throw new Refusal(Words.same("a failure that this test provokes"));
            }
            finishedInPeace.set(false);
            runningAgain.countDown();
            LockSupport.parkNanos(A_MOMENT.toNanos());
            finishedInPeace.set(!Thread.currentThread().isInterrupted());
        };
        try (TestServer server = serving(router -> router.every("job", Duration.ZERO, Duration.ZERO, work))) {
            server.startJobs();
            runningAgain.await();
        }

        assertThat(finishedInPeace).isTrue();
    }

    @Test
    void aLongJobIsToldThatTheServerIsStopping() {
        CompletableFuture<String> running = new CompletableFuture<>();
        CompletableFuture<String> giveUp = new CompletableFuture<>();
        try (TestServer server = serving(router -> {
            router.every("long", Duration.ZERO, Duration.ofDays(1), () -> {
                running.complete("started");
                giveUp.join();
            });
            router.whenStopping(() -> giveUp.complete("told"));
        })) {
            server.startJobs();
            running.join();
        }

        assertThat(giveUp).isCompletedWithValue("told");
    }

    @Test
    void aBusyPortIsOneSentence() {
        try (TestServer server = serving(router -> {})) {
            int port = URI.create(server.url("")).getPort();

            assertThatThrownBy(() -> Listening.onLoopback(port).checkFree())
                    .isInstanceOf(Refusal.class)
                    .hasMessageContainingAll("Port " + port, "in use", "--port");
        }
    }

    @Test
    void aForwardedAddressIsBelievedOnlyAsFarAsTheTrustedProxy() {
        Listening behindProxy = new Listening("127.0.0.1", 0, List.of(InetAddress.getLoopbackAddress()));
        String proxy = InetAddress.getLoopbackAddress().getHostAddress();
        List<String> chain = List.of("192.0.2.1, 192.0.2.2");

        assertThat(behindProxy.client(proxy, chain)).isEqualTo("192.0.2.2");
        assertThat(behindProxy.client("192.0.2.9", chain)).isEqualTo("192.0.2.9");
        assertThat(behindProxy.client(proxy, List.of())).isEqualTo(proxy);
        assertThat(Listening.onLoopback(0).client(proxy, chain)).isEqualTo(proxy);
    }

    @Test
    void paginationShowsTheEndsAndTheNeighbours() {
        assertThat(new Pagination(10, 25, 501).nearby()).containsExactly(1, 8, 9, 10, 11, 12, 21);
        assertThat(new Pagination(7, 25, 0).nearby()).containsExactly(1);
        assertThat(new Pagination(2, 2, 3).of(List.of("a", "b", "c"))).containsExactly("c");
    }
}
