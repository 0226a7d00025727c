package org.accessio.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** Tells workbooks from text by their first bytes, and names the kinds of file that people mistake for either. */
final class FileKind {
    private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z_][\\w.-]*)");
    private static final Pattern JSON = Pattern.compile("(?:(?:\\[\\s*)?\\{|\\[\\s*\\[)\\s*\"");

    private FileKind() {}

    /** XML or JSON that is not a page, a document or a spreadsheet. */
    static boolean isRecords(String start) {
        Matcher root = ROOT.matcher(start);
        return JSON.matcher(start).lookingAt()
                || (start.matches("(?s)<[?!]?[\\w-].*")
                        && start.contains("</")
                        && root.find()
                        && !root.group(1)
                                .matches(
                                        "(?i)html|head|body|table|div|p|meta|svg|workbook|worddocument|document|package|TEI"));
    }

    static boolean isWorkbook(Path file) {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new Refusal(Messages.get("table.oldExcel"));
        }
        if (start.startsWith("%PDF-")) {
            throw new Refusal(Messages.get("table.pdf"));
        }
        if (start.contains("Standard Jet DB")
                || start.contains("Standard ACE DB")
                || start.startsWith("SQLite format")) {
            throw new Refusal(Messages.get("table.database"));
        }
        if (start.startsWith("\u001f\u008b")) {
            throw new Refusal(Messages.get("table.zip"));
        }
        String lower =
                start.toLowerCase(Locale.ROOT).replace("\u00ef\u00bb\u00bf", "").strip();
        if (lower.startsWith("<html")
                || lower.startsWith("<!doctype")
                || lower.startsWith("<table")
                || lower.startsWith("<?xml")
                || lower.startsWith("{\\rtf")) {
            throw new Refusal(Messages.get("table.markup"));
        }
        return start.startsWith("PK\u0003\u0004");
    }
}
