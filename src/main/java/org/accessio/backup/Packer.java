package org.accessio.backup;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.accessio.backup.Manifest.Item;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.IOConsumer;

/** Streams files into a ZIP and notes the size and checksum of each. */
final class Packer implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final long BYTES_BETWEEN_LOOKS = 1 << 20;

    private final ZipOutputStream zip;
    private final Runnable look;
    private final List<Item> items = new ArrayList<>();
    private long sinceLook = BYTES_BETWEEN_LOOKS;

    /**
     * Starts a ZIP.
     *
     * @param look runs first and after every megabyte, and throws to end the work
     */
    Packer(OutputStream out, Runnable look) {
        this.zip = new ZipOutputStream(new BufferedOutputStream(out, BUFFER));
        this.look = look;
    }

    void add(String name, IOConsumer<OutputStream> content) throws IOException {
        // Scans and photographs are compressed already.
        zip.setLevel(Parts.isAttachment(name) ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
        zip.putNextEntry(new ZipEntry(name));
        Measured measured = new Measured();
        content.accept(measured);
        zip.closeEntry();
        items.add(new Item(name, measured.bytes, HexFormat.of().formatHex(measured.digest.digest())));
    }

    List<Item> items() {
        return List.copyOf(items);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private final class Measured extends OutputStream {
        private final MessageDigest digest = DigestUtils.getSha256Digest();
        private long bytes;

        @Override
        public void write(int one) throws IOException {
            write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] content, int from, int length) throws IOException {
            sinceLook += length;
            if (sinceLook >= BYTES_BETWEEN_LOOKS) {
                sinceLook = 0;
                look.run();
            }
            zip.write(content, from, length);
            digest.update(content, from, length);
            bytes += length;
        }
    }
}
