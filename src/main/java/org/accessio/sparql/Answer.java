package org.accessio.sparql;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.jena.atlas.io.IO;

/** The whole answer to a query. None exists until its last byte does, so a result cut short is never sent at all. */
public final class Answer {
    private final AnswerFormat format;
    private final List<byte[]> blocks;
    private final long size;
    private final boolean repeatable;

    private Answer(AnswerFormat format, List<byte[]> blocks, long size, boolean repeatable) {
        this.format = format;
        this.blocks = blocks;
        this.size = size;
        this.repeatable = repeatable;
    }

    public AnswerFormat format() {
        return format;
    }

    public long size() {
        return size;
    }

    public void writeTo(OutputStream out) throws IOException {
        for (byte[] block : blocks) {
            out.write(block);
        }
    }

    public InputStream open() {
        return new SequenceInputStream(Collections.enumeration(
                blocks.stream().map(ByteArrayInputStream::new).toList()));
    }

    public String text() {
        return IO.readWholeFileAsUTF8(open());
    }

    boolean isRepeatable() {
        return repeatable;
    }

    /** An answer being written. It grows by blocks, so that it never needs twice its own size. */
    static final class Draft extends OutputStream {
        private static final int BLOCK = 32 * 1024;

        private final Budget budget;
        private final List<byte[]> blocks = new ArrayList<>();
        private final ByteArrayOutputStream current = new ByteArrayOutputStream(4096);
        private long size;

        Draft(Budget budget) {
            this.budget = budget;
        }

        @Override
        public void write(int oneByte) {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            size += length;
            budget.check();
            budget.checkResultSize(size);
            budget.hold(length);
            current.write(bytes, offset, length);
            if (current.size() >= BLOCK) {
                endBlock();
            }
        }

        private void endBlock() {
            blocks.add(current.toByteArray());
            current.reset();
        }

        Answer finish(AnswerFormat format, boolean repeatable) {
            // Should a writer have swallowed the signal to stop, this is where it is noticed.
            budget.check();
            endBlock();
            return new Answer(format, List.copyOf(blocks), size, repeatable);
        }
    }
}
