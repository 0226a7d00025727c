package org.accessio.web.exporting;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.accessio.account.SecurityLog;
import org.accessio.app.Archive;
import org.accessio.exchange.exporting.BlankTemplate;
import org.accessio.exchange.exporting.ExportFormat;
import org.accessio.exchange.exporting.Exports;
import org.accessio.register.Audience;
import org.accessio.schema.RecordType;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** Exporting the register, or a filtered list, in the browser. */
public final class ExportRoutes implements Routes {
    private static final int AT_ONCE = 2;

    private final Archive archive;
    private final Exports exports;
    private final Semaphore turns = new Semaphore(AT_ONCE, true);

    public ExportRoutes(Archive archive) {
        this.archive = archive;
        this.exports = new Exports(archive.register(), archive.search());
    }

    @Override
    public void addTo(Router router) {
        router.get("/staff/export", Access.EXPORTER, this::page);
        router.get("/staff/export/download", Access.EXPORTER, this::download);
        router.get("/staff/export/template", Access.EXPORTER, this::template);
    }

    private void page(Visit visit) {
        Selection selection = selection(visit);
        visit.render(
                "exporting/page.jte",
                Map.of(
                        "selection",
                        selection,
                        "count",
                        archive.search().as(visit.audience()).count(selection),
                        "publicCount",
                        archive.search().as(Audience.PUBLIC).count(selection),
                        "exports",
                        exports));
    }

    /**
     * The file is finished before any of it is sent. So a failure cannot pass for a shorter register, and a slow
     * connection does not keep a transaction open.
     */
    private void download(Visit visit) throws IOException, InterruptedException {
        ExportFormat format = format(visit);
        Selection selection = selection(visit);
        Audience audience = switch (visit.query("public")) {
            case "", "false" -> visit.audience();
            case "true" -> Audience.PUBLIC;
            default -> throw new Refusal(Messages.get("export.badPublic"));
        };
        if (!turns.tryAcquire(10, TimeUnit.SECONDS)) {
            throw new HttpRefusal(429, Messages.get("export.busy"));
        }
        try (FileChannel file = finished(out -> exports.write(format, audience, selection, visit.language(), out))) {
            String what =
                    selection.types().size() == 1 ? selection.types().getFirst().path() : "register";
            String stem = (audience == Audience.PUBLIC ? "public-" : "") + what + "-"
                    + archive.register().today();
            visit.log(SecurityLog.Event.EXPORTED, format.key() + ": " + stem);
            Context context = visit.download(format.fileName(stem), format.mediaType());
            context.res().setContentLengthLong(file.size());
            Channels.newInputStream(file.position(0)).transferTo(context.res().getOutputStream());
        }
    }

    /** Ends the turn. The file goes when it is closed, or when the process dies. */
    private FileChannel finished(Consumer<OutputStream> work) throws IOException {
        FileChannel file = null;
        try {
            file = FileChannel.open(
                    Files.createTempFile("accessio-export", ""),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            work.accept(Channels.newOutputStream(file));
            return file;
        } catch (RuntimeException | Error e) {
            if (file != null) {
                file.close();
            }
            throw e;
        } finally {
            turns.release();
        }
    }

    private void template(Visit visit) {
        ExportFormat format = format(visit);
        RecordType type = BlankTemplate.typeNamed(
                        visit.query("type").isEmpty() ? RecordType.ACCESSION.path() : visit.query("type"))
                .filter(unused -> format.isOwnTable())
                .orElseThrow(() -> new Refusal(Messages.get("export.badTemplate")));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BlankTemplate.write(type, format, archive.register().schema(), visit.language(), out);
        visit.download(format.fileName(type.path() + "-template"), format.mediaType())
                .result(out.toByteArray());
    }

    private static Selection selection(Visit visit) {
        return Selection.parse(visit.context().queryParamMap());
    }

    private static ExportFormat format(Visit visit) {
        String name = visit.query("format");
        return name.isEmpty()
                ? ExportFormat.CSV
                : ExportFormat.named(name).orElseThrow(() -> new Refusal(ExportFormat.unknown(name)));
    }
}
