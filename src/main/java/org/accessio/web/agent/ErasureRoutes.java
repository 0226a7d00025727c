package org.accessio.web.agent;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.accessio.agent.Erasure;
import org.accessio.agent.Person;
import org.accessio.app.Archive;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.store.CannotSaveNow;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.record.RecordPaths;

/** Erasing a person's details: say which words, see what would change, confirm. The words never go into an address. */
final class ErasureRoutes implements Routes {
    private final Archive archive;
    private final Register register;

    ErasureRoutes(Archive archive) {
        this.archive = archive;
        this.register = archive.register();
    }

    @Override
    public void addTo(Router router) {
        router.get("/staff/admin/erase", Access.ADMIN, this::start);
        router.post("/staff/admin/erase", Access.ADMIN, this::preview);
        router.post("/staff/admin/erase/confirm", Access.ADMIN, this::erase).redisplay(this::preview);
    }

    private void start(Visit visit) {
        List<String> words = register.read(() -> RecordId.of(RecordType.AGENT, visit.query("agent"))
                .map(it -> Person.namesOf(register.get(it), register))
                .orElse(List.of()));
        form(visit, String.join("\n", words), List.of());
    }

    private void form(Visit visit, String words, List<FieldError> errors) {
        visit.render("agent/erase.jte", Map.of("words", words, "errors", errors));
    }

    private void preview(Visit visit) {
        erasure(visit)
                .ifPresent(erasure -> register.reading(() -> {
                    Erasure.Reach reach = erasure.reach();
                    Map<String, String> fileNames = new LinkedHashMap<>();
                    reach.records().stream()
                            .flatMap(it -> it.versions().stream())
                            .flatMap(it -> it.content().entries(Keys.ATTACHMENT).stream())
                            .forEach(it -> fileNames.put(
                                    it.text(Keys.SHA256).orElse(""),
                                    it.text(Keys.FILE_NAME).orElse("")));
                    visit.render(
                            "agent/erasePreview.jte",
                            Map.of("words", visit.form("words"), "reach", reach, "files", fileNames));
                }));
    }

    private void erase(Visit visit) {
        Set<String> files = Set.copyOf(visit.context().formParams("file"));
        Set<RecordId> chosen = RecordPaths.ticked(visit);
        erasure(visit).ifPresent(erasure -> {
            int changed = erasure.run(visit.user().name(), chosen, files);
            files.forEach(new AttachmentFiles(archive.folder())::delete);
            visit.flash(Messages.count("agent.erase.done", changed));
            scrub(visit);
            visit.redirect("/staff/admin/erase");
        });
    }

    /** The index and the store both keep replaced text in their files until those are written afresh. */
    private void scrub(Visit visit) {
        archive.search().discard();
        try {
            register.store().compactor().compact();
        } catch (CannotSaveNow later) {
            visit.warn(Messages.get("agent.erase.notCompacted", later.words()));
        }
    }

    private Optional<Erasure> erasure(Visit visit) {
        try {
            return Optional.of(new Erasure(
                    register,
                    visit.form("words").lines().filter(it -> !it.isBlank()).toList()));
        } catch (Refusal refusal) {
            form(visit.status(422), visit.form("words"), List.of(new FieldError("words", refusal.words())));
            return Optional.empty();
        }
    }
}
