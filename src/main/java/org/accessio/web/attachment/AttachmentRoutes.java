package org.accessio.web.attachment;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.accessio.app.Archive;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.attachment.Pictures;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.accessio.web.Access;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.record.RecordPaths;

/** A record's attachments, for staff and for the public. */
public final class AttachmentRoutes implements Routes {
    private static final long LARGEST_UPLOAD = 1024L * 1024 * 1024;
    private static final String BYTES = "application/octet-stream";

    private final Register register;
    private final AttachmentFiles files;

    record Uploaded(String fileName, String sha256) {}

    public AttachmentRoutes(Archive archive) {
        this.register = archive.register();
        this.files = new AttachmentFiles(archive.folder());
    }

    @Override
    public void addTo(Router router) {
        for (RecordType type : RecordType.values()) {
            if (register.schema().element(type, Keys.ATTACHMENT).isEmpty()) {
                continue;
            }
            String all = RecordPaths.route(type) + "/attachments";
            router.post(all, Access.ARCHIVIST, visit -> {
                        RecordId id = RecordPaths.id(type, visit);
                        visit.flash(Messages.count(
                                        "attachment.added", upload(id, visit).size()))
                                .redirect(RecordPaths.page(id));
                    })
                    .limit(LARGEST_UPLOAD);
            String inApi = "/api/" + type.path() + "/{id}/attachments";
            router.post(inApi, Access.ARCHIVIST, visit -> answer(upload(RecordPaths.id(type, visit), visit), visit))
                    .limit(LARGEST_UPLOAD);
            router.get(
                    inApi + "/{sha256}",
                    Access.ARCHIVIST,
                    visit -> serve(register.find(RecordPaths.id(type, visit)), visit));
            router.post(all + "/{sha256}", Access.ARCHIVIST, visit -> change(RecordPaths.id(type, visit), visit));
            router.get(
                    all + "/{sha256}",
                    Access.ARCHIVIST,
                    visit -> serve(register.find(RecordPaths.id(type, visit)), visit));
            router.get(
                    "/" + type.path() + "/{id}/attachments/{sha256}",
                    Access.OPEN,
                    visit -> serve(register.publication().find(RecordPaths.id(type, visit)), visit));
        }
    }

    private static void answer(List<Entry> added, Visit visit) {
        List<Uploaded> files = added.stream()
                .map(it -> new Uploaded(
                        it.text(Keys.FILE_NAME).orElseThrow(),
                        it.text(Keys.SHA256).orElseThrow()))
                .toList();
        visit.context()
                .header(
                        "Location",
                        visit.context().path() + "/" + files.getFirst().sha256());
        visit.status(201).json(files);
    }

    private List<Entry> upload(RecordId id, Visit visit) {
        StoredRecord record = register.get(id);
        List<UploadedFile> uploads =
                visit.context().isMultipartFormData() ? visit.context().uploadedFiles("file") : List.of();
        if (uploads.isEmpty() || uploads.stream().anyMatch(it -> it.size() == 0)) {
            throw new Refusal(Messages.get("attachment.empty"));
        }
        register.disk().require(uploads.stream().mapToLong(UploadedFile::size).sum());
        List<Entry> added = uploads.stream()
                .map(it -> stored(it).with(Keys.ATTACHMENT_NOTE, visit.form("note")))
                .toList();
        register.change(
                visit.user().name(),
                batch -> batch.amend(
                        record.id(), Messages.get("attachment.addedNote").english(), content -> {
                            List<Entry> attachments = new ArrayList<>(content.entries(Keys.ATTACHMENT));
                            for (Entry attachment : added) {
                                Predicate<Entry> same =
                                        it -> it.all(Keys.SHA256).equals(attachment.all(Keys.SHA256));
                                if (attachments.stream().noneMatch(same)) {
                                    attachments.add(attachment);
                                } else {
                                    attachments.replaceAll(it -> same.test(it) ? renamed(it, attachment) : it);
                                }
                            }
                            return content.with(Keys.ATTACHMENT, attachments);
                        }));
        return added;
    }

    /** The same file again takes its new name and note. Like any upload it is private until somebody publishes it. */
    private static Entry renamed(Entry old, Entry again) {
        Entry noted = again.text(Keys.ATTACHMENT_NOTE).orElse("").isBlank()
                ? again.with(Keys.ATTACHMENT_NOTE, old.all(Keys.ATTACHMENT_NOTE))
                : again;
        return noted.equals(old.without(Keys.ATTACHMENT_PUBLIC)) ? old : noted.withId(old.id());
    }

    private Entry stored(UploadedFile upload) {
        // Some browsers send the whole path.
        String name = upload.filename()
                .replaceFirst("(?s).*[/\\\\]", "")
                .replaceAll("\\p{Cntrl}", " ")
                .strip();
        try (InputStream content = upload.content()) {
            return Entry.of(
                    Keys.FILE_NAME, name.isEmpty() ? "file" : name,
                    Keys.MEDIA_TYPE, Objects.requireNonNullElse(URLConnection.guessContentTypeFromName(name), BYTES),
                    Keys.SHA256, files.store(content),
                    Keys.BYTE_SIZE, String.valueOf(upload.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void change(RecordId id, Visit visit) {
        String sha256 = visit.path("sha256");
        String action = visit.form("do");
        Words done = switch (action) {
            case "publish" -> Messages.get("attachment.published");
            case "hide" -> Messages.get("attachment.hidden");
            case "remove" -> Messages.get("attachment.removed");
            default -> throw new HttpRefusal(400, Messages.get("web.malformed"));
        };
        register.change(
                visit.user().name(),
                batch -> batch.amend(
                        id,
                        done.english(),
                        content -> content.mapEntries(Keys.ATTACHMENT, it -> {
                            if (!it.is(Keys.SHA256, sha256)) {
                                return it;
                            }
                            return switch (action) {
                                case "publish" -> it.with(Keys.ATTACHMENT_PUBLIC, "true");
                                case "hide" -> it.without(Keys.ATTACHMENT_PUBLIC);
                                default -> Entry.EMPTY;
                            };
                        })));
        visit.flash(done).redirect(RecordPaths.page(id));
    }

    private void serve(Optional<StoredRecord> record, Visit visit) {
        String sha256 = visit.path("sha256");
        Entry attachment = record.stream()
                .flatMap(it -> it.content().entries(Keys.ATTACHMENT).stream())
                .filter(it -> it.is(Keys.SHA256, sha256))
                .findFirst()
                .orElseThrow(HttpRefusal::notFound);
        Path file = files.find(sha256).orElseThrow(() -> new HttpRefusal(404, Messages.get("attachment.missing")));
        if (!files.isWhole(sha256)) {
            throw new HttpRefusal(500, Messages.get("attachment.damaged"));
        }
        Optional<String> picture = Pictures.typeOf(file);
        visit.download(attachment.text(Keys.FILE_NAME).orElse("file"), picture.orElse(BYTES))
                .header("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; sandbox")
                .header("Cache-Control", "no-store");
        if (picture.isPresent()) {
            String disposition = visit.context().res().getHeader("Content-Disposition");
            visit.context().header("Content-Disposition", disposition.replaceFirst("^attachment", "inline"));
        }
        try {
            visit.context().result(Files.newInputStream(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
