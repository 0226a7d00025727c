package org.accessio.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** Refuses a zip file that is not a workbook, or that unpacks to far more than its size. */
final class WorkbookGuard {
    private static final long MOST_UNPACKED = 4_000_000_000L;
    /** The reader keeps a workbook's shared texts and styles in memory. */
    private static final long MOST_HELD = 300_000_000;
    /** Real sheets pack 5 to 30 times. */
    private static final long MOST_GROWTH = 150;

    private static final long ALWAYS_ALLOWED = 10_000_000;

    private WorkbookGuard() {}

    static void check(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            checkKind(zip);
            long allowed = Math.clamp(Files.size(file) * MOST_GROWTH, ALWAYS_ALLOWED, MOST_UNPACKED);
            List<? extends ZipEntry> entries = zip.stream().toList();
            long declared = 0;
            for (ZipEntry entry : entries) {
                boolean held = !entry.getName().contains("worksheets/")
                        && entry.getName().endsWith(".xml");
                if (entry.getSize() > allowed - declared || (held && entry.getSize() > MOST_HELD)) {
                    throw new Refusal(Messages.get("table.unpacksTooLarge"));
                }
                declared += Math.max(0, entry.getSize());
            }
            for (ZipEntry entry : entries) {
                checkDeclaredSize(zip, entry);
            }
        } catch (IOException e) {
            throw new Refusal(Messages.get("table.damaged"), e);
        }
    }

    private static void checkKind(ZipFile zip) {
        if (zip.getEntry("content.xml") != null
                || zip.getEntry("xl/workbook.bin") != null
                || zip.getEntry("Index/Document.iwa") != null) {
            throw new Refusal(Messages.get("table.otherSpreadsheet"));
        }
        if (zip.getEntry("word/document.xml") != null) {
            throw new Refusal(Messages.get("table.markup"));
        }
        if (zip.getEntry("[Content_Types].xml") == null) {
            throw new Refusal(Messages.get("table.zip"));
        }
    }

    /** The sizes in a zip's directory are only claims. */
    private static void checkDeclaredSize(ZipFile zip, ZipEntry entry) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long left = entry.getSize();
        try (InputStream in = zip.getInputStream(entry)) {
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                left -= read;
                if (left < 0) {
                    throw new Refusal(Messages.get("table.unpacksTooLarge"));
                }
            }
        }
    }
}
