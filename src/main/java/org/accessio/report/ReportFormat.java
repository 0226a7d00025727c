package org.accessio.report;

import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import org.accessio.exchange.table.TableWriter;
import org.accessio.pdf.Pdf;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** The kinds of file that a report can become. */
public enum ReportFormat {
    CSV("text/csv; charset=utf-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    PDF("application/pdf"),
    JSON("application/json");

    /** Laying out more would take minutes and much memory, for a document that nobody could read. */
    private static final int MOST_PRINTED_ROWS = 5000;

    private final String mediaType;

    ReportFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    /** Writes the report, and leaves the stream open. */
    public void write(Report report, Paper paper, OutputStream out) {
        ReportSheets sheets = new ReportSheets(paper.language(), paper.units());
        switch (this) {
            case JSON -> ReportJson.write(report, out);
            case CSV -> {
                try (TableWriter writer = TableWriter.csv(out)) {
                    sheets.write(report, writer);
                }
            }
            case XLSX -> {
                try (TableWriter writer =
                        TableWriter.xlsx(out, paper.t(report.kind().title()))) {
                    sheets.write(report, writer);
                    sheets.describe(report, writer);
                }
            }
            case PDF -> {
                if (report.listings().stream().mapToInt(it -> it.rows().size()).sum() > MOST_PRINTED_ROWS) {
                    throw new Refusal(Messages.count("report.tooLongToPrint", MOST_PRINTED_ROWS));
                }
                // One at a time, since the longest takes a good part of the heap.
                synchronized (ReportFormat.class) {
                    Pdf.write("report", Map.of("page", paper, "report", report), paper.fonts(), out);
                }
            }
        }
    }
}
