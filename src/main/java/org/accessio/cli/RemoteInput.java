package org.accessio.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.accessio.cli.Wire.Frame;
import org.accessio.cli.Wire.Kind;

/** The standard input and the keyboard of a forwarded command. They are read only when the command asks. */
final class RemoteInput extends InputStream {
    private final Wire wire;
    private final BlockingQueue<Optional<Frame>> answers = new LinkedBlockingQueue<>();
    private volatile boolean gone;

    RemoteInput(Wire wire) {
        this.wire = wire;
        // Listening all the time is the only way to learn of a Ctrl-C at the other end.
        Thread.ofPlatform().name("command-input").daemon().start(this::listen);
    }

    /** Whether the person who typed the command has stopped it. */
    boolean isGone() {
        return gone;
    }

    String readPassword(String prompt) {
        try {
            return ask(Kind.ASK_PASSWORD, prompt).text();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        Objects.checkFromIndexSize(from, most, into.length);
        if (most == 0) {
            return 0;
        }
        byte[] content = ask(Kind.ASK_INPUT, Integer.toString(most)).content();
        System.arraycopy(content, 0, into, from, content.length);
        return content.length == 0 ? -1 : content.length;
    }

    /** A broken connection is an error and never the end of the input, or half a file could be imported. */
    private Frame ask(Kind question, String detail) throws IOException {
        try {
            wire.send(question, detail);
            return (gone ? Optional.<Frame>empty() : answers.take())
                    .orElseThrow(() -> new IOException("The command was stopped"));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }

    private void listen() {
        try {
            while (true) {
                answers.add(Optional.of(wire.receive()));
            }
        } catch (IOException closed) {
            gone = true;
            answers.add(Optional.empty());
        }
    }
}
