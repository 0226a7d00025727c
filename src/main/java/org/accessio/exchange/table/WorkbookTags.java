package org.accessio.exchange.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** What the workbook library does not read: merged cells, and dates that are stored as ISO text. */
final class WorkbookTags {
    private static final Pattern MERGE =
            Pattern.compile("<(?:\\w+:)?mergeCell [^>]*ref=\"([A-Z]{1,3})(\\d{1,7}):[A-Z]+(\\d{1,7})\"");
    private static final Pattern TARGET = Pattern.compile(" Target=\"/?(?:xl/)?([^\"]+)\"");
    private static final String ISO_DATE = " t=\"d\"";
    private static final int LONGEST_TAG = 500;
    private static final long LARGEST_REWRITTEN = 100_000_000;

    private final List<Table.Merged> merged = new ArrayList<>();
    private boolean isoDates;

    /** Of the sheet that the workbook knows by this id. */
    WorkbookTags(Path file, String sheetId) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            List<String> targets = new ArrayList<>();
            scan(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    "R",
                    tag -> TARGET.matcher(tag)
                            .results()
                            .filter(unused -> tag.contains(" Id=\"" + sheetId + "\""))
                            .forEach(it -> targets.add("xl/" + it.group(1))));
            for (String target : targets) {
                scan(zip, target, "cmx", this::see);
            }
        }
    }

    List<Table.Merged> merged() {
        return merged;
    }

    boolean hasIsoDates() {
        return isoDates;
    }

    /** The workbook with those dates marked as text. It is kept in memory, so that no copy of it is left on disk. */
    static byte[] withDatesAsText(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (entry.getSize() > LARGEST_REWRITTEN) {
                    throw new Refusal(Messages.get("table.unpacksTooLarge"));
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    out.write(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                            .replaceAll("(<(?:\\w+:)?c\\b[^<>]{0,100})" + ISO_DATE, "$1 t=\"str\"")
                            .getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return bytes.toByteArray();
    }

    private void see(String tag) {
        isoDates |= tag.contains(ISO_DATE);
        if (tag.contains("mergeCell ") && merged.size() < Limits.ROWS) {
            MERGE.matcher(tag)
                    .results()
                    .filter(it -> !it.group(2).equals(it.group(3)))
                    .forEach(it -> merged.add(new Table.Merged(
                            it.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1,
                            Long.parseLong(it.group(2)),
                            Long.parseLong(it.group(3)))));
        }
    }

    /** Hands over the tags that start with one of some letters. */
    private static void scan(ZipFile zip, String name, String letters, Consumer<String> tags) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            return;
        }
        StringBuilder tag = new StringBuilder();
        try (InputStream in = zip.getInputStream(entry)) {
            for (byte[] block = in.readNBytes(1 << 16); block.length > 0; block = in.readNBytes(1 << 16)) {
                for (byte next : block) {
                    if (next == '<'
                            || (!tag.isEmpty()
                                    && tag.length() < LONGEST_TAG
                                    && (tag.length() > 1 || letters.indexOf(next) >= 0))) {
                        tag.append((char) next);
                    } else {
                        tag.setLength(0);
                    }
                    if (next == '>' && !tag.isEmpty()) {
                        tags.accept(tag.toString());
                        tag.setLength(0);
                    }
                }
            }
        }
    }
}
