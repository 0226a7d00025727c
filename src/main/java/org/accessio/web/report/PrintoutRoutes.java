package org.accessio.web.report;

import java.util.Optional;
import java.util.function.BiFunction;
import org.accessio.app.Archive;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.report.BoxLabel;
import org.accessio.report.Paper;
import org.accessio.report.Printouts;
import org.accessio.report.ReportFormat;
import org.accessio.schema.RecordType;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Visit;

/** The PDFs of an accession, a deaccession or an agent. They open in the browser, ready to print. */
final class PrintoutRoutes {
    private final Archive archive;

    PrintoutRoutes(Archive archive) {
        this.archive = archive;
    }

    void addTo(Router router) {
        router.get(
                "/staff/agents/{id}/gifts.pdf",
                Access.ARCHIVIST,
                visit -> send(visit, RecordType.AGENT, "gifts", Printouts::gifts));
        router.get(
                "/staff/accessions/{id}/record.pdf",
                Access.READER,
                visit -> send(visit, RecordType.ACCESSION, "record", Printouts::record));
        router.get(
                "/staff/accessions/{id}/receipt.pdf",
                Access.READER,
                visit -> send(visit, RecordType.ACCESSION, "receipt", Printouts::receipt));
        router.get(
                "/staff/accessions/{id}/labels.pdf",
                Access.READER,
                visit -> send(
                        visit,
                        RecordType.ACCESSION,
                        "labels",
                        (printouts, id) -> printouts.labels(
                                id,
                                number(visit.query("count")),
                                number(visit.query("from")).orElse(0))));
        router.get(
                "/staff/deaccessions/{id}/notice.pdf",
                Access.READER,
                visit -> send(visit, RecordType.DEACCESSION, "notice", Printouts::notice));
    }

    private void send(Visit visit, RecordType type, String name, BiFunction<Printouts, RecordId, byte[]> print) {
        Register register = archive.register();
        Audience audience = visit.audience();
        StoredRecord record =
                RecordId.of(type, visit.path("id")).flatMap(register::find).orElseThrow(HttpRefusal::notFound);
        byte[] pdf = print.apply(
                new Printouts(register, audience, Paper.of(register, archive.folder(), visit.language())), record.id());
        String number = Audience.READER
                .view(record, register.schema())
                .number()
                .orElse(record.id().id());
        visit.context()
                .contentType(ReportFormat.PDF.mediaType())
                .header(
                        "Content-Disposition",
                        "inline; filename=\"" + Folding.plain(number).replaceAll("[^a-z0-9.-]+", "_") + "-" + name
                                + ".pdf\"")
                .result(pdf);
    }

    private static Optional<Integer> number(String typed) {
        if (!typed.matches("[0-9]{0,6}")) {
            throw new Refusal(Messages.get("print.labels.howMany", BoxLabel.MOST));
        }
        return typed.isEmpty() ? Optional.empty() : Optional.of(Integer.valueOf(typed));
    }
}
