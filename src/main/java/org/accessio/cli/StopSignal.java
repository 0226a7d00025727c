package org.accessio.cli;

import java.util.concurrent.CompletableFuture;

/**
 * Ctrl-C or SIGTERM. Java ends as soon as its shutdown hooks have, so the hook holds the process open until the main
 * thread has drained the server and closed the store.
 */
final class StopSignal implements AutoCloseable {
    private final CompletableFuture<Boolean> received = new CompletableFuture<>();
    private final CompletableFuture<Boolean> cleanedUp = new CompletableFuture<>();

    StopSignal() {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            received.complete(true);
                            cleanedUp.join();
                        },
                        "stop"));
    }

    void await() {
        received.join();
    }

    @Override
    public void close() {
        cleanedUp.complete(true);
    }
}
