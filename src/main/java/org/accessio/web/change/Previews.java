package org.accessio.web.change;

import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.changeset.ChangePreview;
import org.accessio.exchange.table.TableWriter;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.web.Page;
import org.accessio.web.Pagination;
import org.accessio.web.Visit;

/** Answers with a preview: as a page, or as a file when the address has {@code download=csv}. */
public final class Previews {
    private static final int PAGE_SIZE = 100;

    private Previews() {}

    /** The template also receives {@code preview}, for {@code change/preview.jte}. */
    public static void show(Visit visit, ChangePreview preview, String template, Map<String, ?> parameters) {
        if (visit.query("download").equals("csv")) {
            write(
                    preview,
                    visit.language(),
                    visit.download("preview.csv", "text/csv; charset=utf-8").outputStream());
            return;
        }
        Map<String, Object> all = new HashMap<>(parameters);
        all.put("preview", preview);
        visit.render(template, all);
    }

    public static Pagination pagination(Page page, ChangePreview preview) {
        String number = page.query("page");
        return new Pagination(
                number.matches("[1-9]\\d{0,6}") ? Integer.parseInt(number) : 1,
                PAGE_SIZE,
                preview.lines().size());
    }

    private static void write(ChangePreview preview, Language language, OutputStream out) {
        try (TableWriter writer = TableWriter.csv(out)) {
            writer.header(Stream.of("change.record", "history.field", "history.before", "history.after", "change.reach")
                    .map(it -> Messages.get(it).in(language))
                    .toList());
            preview.lines()
                    .forEach(line -> writer.textRow(Stream.of(
                                    line.heading(),
                                    line.field(),
                                    line.before(),
                                    line.after(),
                                    line.reach().label())
                            .map(it -> it.in(language))
                            .toList()));
        }
    }
}
