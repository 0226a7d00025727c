package org.accessio.exchange.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.jspecify.annotations.Nullable;

/** A text file and its encoding, which is taken from a byte-order mark or worked out from the bytes. */
public record TextFile(Path path, Charset encoding) {

    /** A byte-order mark outranks the stated encoding, and the stated encoding outranks a guess. */
    public static TextFile of(Path path, @Nullable Charset stated) {
        try {
            byte[] start;
            try (InputStream in = Files.newInputStream(path)) {
                start = in.readNBytes(4096);
            }
            Charset marked = marked(start);
            if (marked != null) {
                return new TextFile(path, marked);
            }
            return new TextFile(path, stated != null ? stated : guess(path, start));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** XML in the encoding that it declares, unless that is one that editors leave in files which they save otherwise. */
    public static TextFile ofXml(Path path, String start, @Nullable Charset stated) {
        Matcher declared = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)")
                .matcher(start);
        boolean believed = stated == null
                && declared.lookingAt()
                && !declared.group(1).matches("(?i)utf.*|ucs.*|iso-8859-1|windows-1252|(us-)?ascii")
                && Charset.isSupported(declared.group(1));
        return of(path, believed ? Charset.forName(declared.group(1)) : stated);
    }

    /** The first 64 KB, decoded well enough to tell a format by, whatever the bytes are. */
    public static String glimpse(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] start = in.readNBytes(1 << 16);
            Charset encoding = marked(start);
            if (encoding == null && start.length > 1 && (start[0] == 0) != (start[1] == 0)) {
                encoding = start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            }
            String text = new String(start, encoding == null ? StandardCharsets.UTF_8 : encoding);
            return text.startsWith("\ufeff") ? text.substring(1) : text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text after any byte-order mark. Bytes that do not fit the encoding raise a CharacterCodingException. */
    public BufferedReader open() throws IOException {
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(path), encoding.newDecoder()));
        try {
            reader.mark(1);
            if (reader.read() != '\ufeff') {
                reader.reset();
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    /** The refusal for a file that could not be decoded, naming the first line at fault. */
    public Refusal undecodable() {
        long line = 1;
        try (Reader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(path), encoding))) {
            for (int c = reader.read(); c >= 0 && c != '\ufffd'; c = reader.read()) {
                line += c == '\n' ? 1 : 0;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Refusal(Messages.get("table.undecodable", line, encoding.name()));
    }

    private static @Nullable Charset marked(byte[] start) {
        String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return hex.startsWith("ff") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return hex.startsWith("efbbbf") ? StandardCharsets.UTF_8 : null;
    }

    private static Charset guess(Path path, byte[] start) throws IOException {
        int[] zeros = new int[2];
        int controls = 0;
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
            controls += start[i] >= 0 && start[i] < '\t' ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > start.length / 4) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        if (controls > 2 + start.length / 50) {
            throw new Refusal(Messages.get("table.binary"));
        }
        return eightBit(path);
    }

    private static Charset eightBit(Path path) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(1 << 16);
        CharBuffer chars = CharBuffer.allocate(1 << 16);
        long stray = 0;
        long wellFormed = 0;
        try (ReadableByteChannel in = Files.newByteChannel(path)) {
            boolean ended = false;
            while (!ended) {
                ended = in.read(bytes) < 0;
                bytes.flip();
                for (CoderResult result = decoder.decode(bytes, chars, ended);
                        result.isError();
                        result = decoder.decode(bytes, chars, ended)) {
                    bytes.get();
                    stray++;
                }
                wellFormed += chars.flip().chars().filter(c -> c > 127).count();
                chars.clear();
                bytes.compact();
            }
        }
        // UTF-8 with a few stray bytes is still UTF-8: reading it as anything else would garble every accent.
        return wellFormed >= stray ? StandardCharsets.UTF_8 : CodePage.of(path);
    }
}
