package org.accessio.web.agent;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.account.SecurityLog;
import org.accessio.agent.Erasure;
import org.accessio.agent.Person;
import org.accessio.agent.Trace;
import org.accessio.app.Archive;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.changeset.ChangePreview;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Version;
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
                    List<Trace> traces = erasure.traces();
                    Map<StoredRecord, List<Trace>> records = new LinkedHashMap<>();
                    traces.stream()
                            .collect(Collectors.groupingBy(Trace::owner, LinkedHashMap::new, Collectors.toList()))
                            .forEach((owner, own) -> RecordId.ofPath(owner)
                                    .flatMap(register.history()::latest)
                                    .ifPresent(it -> records.put(it, own)));
                    Map<String, String> fileNames = new LinkedHashMap<>();
                    records.keySet().stream()
                            .flatMap(it -> register.history().versions(it.id()).stream())
                            .map(Version::record)
                            .flatMap(it -> it.content().entries(Keys.ATTACHMENT).stream())
                            .forEach(it -> fileNames.put(
                                    it.text(Keys.SHA256).orElse(""),
                                    it.text(Keys.FILE_NAME).orElse("")));
                    visit.render(
                            "agent/erasePreview.jte",
                            Map.of(
                                    "words",
                                    visit.form("words"),
                                    "records",
                                    records,
                                    "others",
                                    traces.stream()
                                            .filter(it ->
                                                    RecordId.ofPath(it.owner()).isEmpty())
                                            .toList(),
                                    "fingerprint",
                                    Erasure.fingerprint(traces),
                                    "files",
                                    fileNames));
                }));
    }

    private void erase(Visit visit) {
        Set<String> files = Set.copyOf(visit.context().formParams("file"));
        Set<RecordId> chosen = RecordPaths.ticked(visit);
        erasure(visit).ifPresent(erasure -> {
            int changed;
            try {
                changed = visit.form("fingerprint").isEmpty()
                        ? erasure.run(visit.user().name(), chosen, files)
                        : erasure.run(visit.user().name(), all -> ticked(all, chosen, visit), files);
            } catch (ChangePreview.Outdated outdated) {
                preview(visit.status(409).warn(outdated.words()));
                return;
            }
            files.forEach(new AttachmentFiles(archive.folder())::delete);
            visit.flash(Messages.count("agent.erase.done", changed));
            visit.log(SecurityLog.Event.ERASED, String.valueOf(changed));
            scrub(visit);
            visit.redirect("/staff/admin/erase");
        });
    }

    private static List<Trace> ticked(List<Trace> all, Set<RecordId> chosen, Visit visit) {
        if (!Erasure.fingerprint(all).equals(visit.form("fingerprint"))) {
            throw new ChangePreview.Outdated();
        }
        Set<String> places = Set.copyOf(visit.context().formParams("place"));
        return all.stream()
                .filter(it -> places.contains(it.key())
                        && RecordId.ofPath(it.owner()).stream().allMatch(chosen::contains))
                .toList();
    }

    /** The index and the store both keep replaced text in their files until those are written afresh. */
    private void scrub(Visit visit) {
        archive.search().discard();
        try {
            register.compactor().compact();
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
