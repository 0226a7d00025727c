package org.accessio.leak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** The text inside an answer, whether it is plain, compressed, a workbook or a PDF. */
final class Contents {
    private Contents() {}

    static String of(byte[] bytes) {
        String plain = new String(bytes, UTF_8);
        try {
            if (plain.startsWith("%PDF")) {
                try (PDDocument pdf = Loader.loadPDF(bytes)) {
                    return pdf.getDocumentInformation().getTitle() + "\n" + new PDFTextStripper().getText(pdf);
                }
            } else if (plain.startsWith("PK")) {
                return unzipped(bytes);
            } else if (bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
                return of(new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes());
            }
            return plain;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String unzipped(byte[] bytes) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (var entry : Collections.list(zip.getEntries())) {
                text.append(entry.getName()).append('\n');
                text.append(of(zip.getInputStream(entry).readAllBytes())).append('\n');
            }
        }
        return text.toString();
    }
}
