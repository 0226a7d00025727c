package org.accessio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The talk between a command and the server that runs it: frames of one letter, a length and so many bytes. */
final class Wire implements Closeable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int LONGEST_FRAME = 16 << 20;

    private final SocketChannel channel;
    private final DataInputStream in;
    private final DataOutputStream out;

    /** The command sends a request, and then only answers what the server asks. */
    enum Kind {
        REQUEST('R'),
        OUTPUT('O'),
        ERRORS('E'),
        ASK_INPUT('I'),
        ASK_PASSWORD('P'),
        ANSWER('A'),
        EXIT('X');

        private final char letter;

        Kind(char letter) {
            this.letter = letter;
        }
    }

    /** A command line with the surroundings in which it was typed. */
    record Request(List<String> arguments, String directory, Map<String, String> environment, boolean interactive) {}

    @SuppressWarnings("ArrayRecordComponent") // Frames are passed on, and never compared.
    record Frame(Kind kind, byte[] content) {
        String text() {
            return new String(content, UTF_8);
        }
    }

    Wire(SocketChannel channel) {
        this.channel = channel;
        in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
        out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
    }

    void send(Request request) throws IOException {
        send(Kind.REQUEST, JSON.writeValueAsString(request));
    }

    void send(Kind kind, String text) throws IOException {
        byte[] content = text.getBytes(UTF_8);
        send(kind, content, 0, content.length);
    }

    synchronized void send(Kind kind, byte[] content, int from, int length) throws IOException {
        out.writeByte(kind.letter);
        out.writeInt(length);
        out.write(content, from, length);
        out.flush();
    }

    Request receiveRequest() throws IOException {
        return JSON.readValue(receive().content(), Request.class);
    }

    Frame receive() throws IOException {
        int letter = in.readUnsignedByte();
        int length = in.readInt();
        Kind kind = Arrays.stream(Kind.values())
                .filter(it -> it.letter == letter && length >= 0 && length <= LONGEST_FRAME)
                .findFirst()
                .orElseThrow(() -> new IOException("Not a frame of this version of Accessio"));
        byte[] content = new byte[length];
        in.readFully(content);
        return new Frame(kind, content);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
