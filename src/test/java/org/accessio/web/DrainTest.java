package org.accessio.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.accessio.testing.TestClient;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class DrainTest {
    @Test
    void aRequestThatOutlastsJettysPatienceIsAwaitedAndNotInterrupted() throws Exception {
        CompletableFuture<Boolean> arrived = new CompletableFuture<>();
        CompletableFuture<Boolean> interrupted = new CompletableFuture<>();
        QueuedThreadPool threads = new QueuedThreadPool();
        threads.setStopTimeout(200);
        Server server = new Server(threads);
        server.setStopTimeout(20);
        ServerConnector connector = new ServerConnector(server);
        connector.setHost("127.0.0.1");
        server.addConnector(connector);
        server.setHandler(new Drain(new Handler.Abstract() {
            @Override
            public boolean handle(Request request, Response response, Callback callback) {
                arrived.complete(true);
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
                interrupted.complete(Thread.currentThread().isInterrupted());
                callback.succeeded();
                return true;
            }
        }));
        server.start();
        var unused = CompletableFuture.runAsync(
                () -> new TestClient("http://127.0.0.1:" + connector.getLocalPort()).get("/"));
        arrived.join();

        assertThatThrownBy(server::stop).isInstanceOf(TimeoutException.class);
        assertThat(interrupted).isCompletedWithValue(false);
    }
}
