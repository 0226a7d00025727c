package org.accessio.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.text.Bundled;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns a template into a PDF with its fonts embedded. Nothing is ever fetched. */
public final class Pdf {
    private static final Logger LOG = LoggerFactory.getLogger(Pdf.class);
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);
    private static final List<String> FAMILIES = List.of("NotoSans", "NotoSansCanadianAboriginal");
    private static final Pattern NOT_PRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Cf}\\uFFFE\\uFFFF&&[^\\n\\t]]");
    private static final int REGULAR = 400;
    private static final int BOLD = 700;

    static {
        // The renderer's log is chatty, and quotes the text that it lays out.
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new NoSystemFonts(Bundled.bytes("fonts/NotoSans-Regular.ttf")));
    }

    private Pdf() {}

    /**
     * Lays out a template of {@code print/} with the stylesheet of the same name.
     *
     * @param fonts a folder of further TrueType fonts, which need not exist
     */
    public static void write(String template, Map<String, ?> parameters, Path fonts, OutputStream out) {
        PdfRendererBuilder builder = new PdfRendererBuilder();
        List<String> families = new ArrayList<>(FAMILIES);
        for (String family : FAMILIES) {
            builder.useFont(() -> font(family + "-Regular"), family, REGULAR, FontStyle.NORMAL, true);
            builder.useFont(() -> font(family + "-Bold"), family, BOLD, FontStyle.NORMAL, true);
        }
        try {
            for (Path file : localFonts(fonts)) {
                families.add("Local" + families.size());
                builder.useFont(file.toFile(), families.getLast());
            }
            String style = (Bundled.text("print/paper.css") + Bundled.text("print/" + template + ".css"))
                    .replace("FONTS", String.join(", ", families));
            // The renderer closes the stream that it is given.
            ByteArrayOutputStream pdf = new ByteArrayOutputStream();
            builder.withHtmlContent(
                            html(template, parameters).replace("</head>", "<style>" + style + "</style></head>"), null)
                    .useExternalResourceAccessControl(
                            (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
                    .useReplacementText("\uFFFD")
                    .withProducer("Accessio")
                    .toStream(pdf)
                    .run();
            pdf.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The renderer does not place accents over letters, so they are composed first. */
    private static String html(String template, Map<String, ?> parameters) {
        StringOutput html = new StringOutput();
        TEMPLATES.render("print/" + template + ".jte", Map.<String, Object>copyOf(parameters), html);
        return NOT_PRINTABLE
                .matcher(Normalizer.normalize(html.toString(), Normalizer.Form.NFC))
                .replaceAll("")
                .strip();
    }

    private static boolean canBeEmbedded(Path font) {
        try (PDDocument trial = new PDDocument()) {
            PDType0Font.load(trial, font.toFile());
            return true;
        } catch (IOException e) {
            LOG.warn("{} is left out of PDFs, because it is not a TrueType font that may be embedded", font);
            return false;
        }
    }

    private static InputStream font(String name) {
        return new ByteArrayInputStream(Bundled.bytes("fonts/" + name + ".ttf"));
    }

    private static List<Path> localFonts(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(it -> it.toString().toLowerCase(Locale.ROOT).endsWith(".ttf"))
                    .filter(Pdf::canBeEmbedded)
                    .sorted()
                    .toList();
        }
    }
}
