package org.accessio.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.accessio.app.Archive;
import org.accessio.cli.Wire.Kind;
import org.accessio.cli.Wire.Request;
import org.accessio.store.Store;
import org.accessio.text.Unquoted;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the commands that are typed beside a server, which holds the data folder alone. */
final class CommandSocket implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CommandSocket.class);
    private static final Duration DRAIN = Duration.ofSeconds(30);
    private static final int LONGEST_PIECE = 1 << 16;

    private final Archive archive;
    private final SocketFile file;
    private final Map<Thread, Wire> running = new ConcurrentHashMap<>();
    private final Thread acceptor;
    private @Nullable ServerSocketChannel channel;

    private CommandSocket(Archive archive) {
        this.archive = archive;
        file = new SocketFile(archive.folder());
        acceptor = Thread.ofPlatform().name("commands").daemon().unstarted(this::accept);
    }

    /** Starts taking commands. On a file system that has no sockets, the server runs without them. */
    static CommandSocket open(Archive archive) {
        CommandSocket socket = new CommandSocket(archive);
        try {
            socket.channel = socket.file.listen();
        } catch (IOException | UnsupportedOperationException e) {
            LOG.warn("Other commands cannot run while this server does: {}", e.toString());
        }
        socket.acceptor.start();
        return socket;
    }

    /** Lets running commands finish. One that takes too long loses its connection, which undoes its changes. */
    @Override
    public void close() {
        IOUtils.closeQuietly(channel);
        IOUtils.closeQuietly(file::delete);
        try {
            acceptor.join();
            Instant deadline = Instant.now().plus(DRAIN);
            for (Map.Entry<Thread, Wire> command : running.entrySet()) {
                if (!command.getKey().join(Duration.between(Instant.now(), deadline))) {
                    IOUtils.closeQuietly(command.getValue());
                    command.getKey().join();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void accept() {
        ServerSocketChannel listening = channel;
        while (listening != null) {
            try {
                Wire wire = new Wire(listening.accept());
                Thread thread = Thread.ofPlatform().name("command").daemon().unstarted(() -> serve(wire));
                running.put(thread, wire);
                thread.start();
            } catch (ClosedChannelException stopped) {
                return;
            } catch (IOException e) {
                LOG.warn("A command could not be taken", Unquoted.of(e));
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
        }
    }

    private void serve(Wire wire) {
        try (wire) {
            Request request = wire.receiveRequest();
            RemoteInput in = new RemoteInput(wire);
            Terminal terminal = new Terminal(
                    in,
                    sending(wire, Kind.OUTPUT),
                    sending(wire, Kind.ERRORS),
                    Path.of(request.directory()),
                    request.environment(),
                    request.interactive());
            int code = Store.unless(in::isGone, () -> Main.runInside(archive, request.arguments(), terminal));
            wire.send(Kind.EXIT, Integer.toString(code));
        } catch (IOException e) {
            // The reason could quote the request, which holds the caller's environment.
            LOG.info("A command was stopped before its end");
        } finally {
            running.remove(Thread.currentThread());
        }
    }

    private static OutputStream sending(Wire wire, Kind kind) {
        return new OutputStream() {
            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public void write(byte[] content, int from, int length) throws IOException {
                for (int sent = 0; sent < length; sent += LONGEST_PIECE) {
                    wire.send(kind, content, from + sent, Math.min(LONGEST_PIECE, length - sent));
                }
            }
        };
    }
}
