package org.accessio.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A server that the benchmark started on a free loopback port, and stops again. */
record Server(Process process, String address) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(20);

    static Server accessio(Trial trial, Path data) {
        int port = freePort();
        Program program = Program.accessio(trial, "serve", "--data", data.toString(), "--port", String.valueOf(port));
        return start(program, port, "/health");
    }

    /** Stock Fuseki, with the register at {@code /register} and the public graph at {@code /public}. */
    static Server fuseki(Trial trial) {
        int port = freePort();
        Program program = Program.jena(
                trial,
                "org.apache.jena.fuseki.main.cmds.FusekiMainCmd",
                "--localhost",
                "--quiet",
                "--port=" + port,
                "--config=" + Path.of("src", "bench", "fuseki.ttl").toAbsolutePath());
        return start(program, port, "/public?query=ASK%7B%7D");
    }

    static Server start(Program program, int port, String readyPath) {
        var server = new Server(program.start(), "http://127.0.0.1:" + port);
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!new Client(server.address, "").answers(readyPath)) {
            if (!server.process.isAlive() || System.nanoTime() > end) {
                server.close();
                throw program.failure();
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(25));
        }
        return server;
    }

    static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
