package org.accessio.web.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.register.Audience;
import org.accessio.register.BrokenRules;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Visit;

/** Creates, replaces and deletes records. A precondition is judged inside the transaction that acts on it. */
final class Changes {
    private final Register register;
    private final AttachmentFiles files;

    /** A broken rule, as JSON. */
    record Fault(String path, String element, String message) {}

    Changes(Register register, AttachmentFiles files) {
        this.register = register;
        this.files = files;
    }

    void create(RecordType type, Visit visit) {
        Parameters.allow(
                visit,
                type == RecordType.ACCESSION
                        ? List.of(Parameters.NOTE, Parameters.NUMBER, Parameters.YEAR)
                        : List.of(Parameters.NOTE));
        Saving saving = switch (visit.query(Parameters.NUMBER)) {
            case "" -> noted(visit);
            case Parameters.NEXT -> noted(visit).allottingNumber(year(visit));
            default -> throw new HttpRefusal(400, Messages.get("api.badNumber"));
        };
        explainingRules(visit, () -> {
            SentRecord sent = SentRecord.read(visit);
            RecordId id = RecordId.fresh(type);
            Saving prepared = register.prepare(type, sent.content(), saving);
            Representation saved = register.batch(
                    visit.user().name(),
                    batch -> saved(
                            sent.problems(Optional.empty(), files), () -> batch.create(id, sent.content(), prepared)));
            visit.status(201).context().header("Location", ApiRoutes.path(type) + "/" + id.id());
            saved.send(visit);
        });
    }

    void replace(RecordId id, Visit visit) {
        Parameters.allow(visit, List.of(Parameters.NOTE));
        String ifMatch = precondition(id, visit);
        explainingRules(visit, () -> {
            SentRecord sent = SentRecord.read(visit);
            register.batch(visit.user().name(), batch -> {
                        StoredRecord current = unchanged(id, ifMatch);
                        return saved(
                                sent.problems(Optional.of(current), files),
                                () -> batch.update(id, current.version(), sent.replacing(current), noted(visit)));
                    })
                    .send(visit);
        });
    }

    void delete(RecordId id, Visit visit) {
        Parameters.allow(visit, List.of(Parameters.REASON));
        String ifMatch = precondition(id, visit);
        String given = visit.query(Parameters.REASON).replaceAll("\\p{Cntrl}", " ");
        String reason = given.isBlank() ? Messages.get("api.deleted").english() : given;
        register.change(
                visit.user().name(),
                batch -> batch.delete(id, unchanged(id, ifMatch).version(), reason));
        visit.status(204);
    }

    private int year(Visit visit) {
        String typed = visit.query(Parameters.YEAR);
        if (!typed.matches("([12]\\d{3})?")) {
            throw new HttpRefusal(400, Messages.get("api.badYear"));
        }
        return typed.isEmpty() ? register.today().getYear() : Integer.parseInt(typed);
    }

    private static Saving noted(Visit visit) {
        return Saving.PLAIN.noting(visit.query(Parameters.NOTE));
    }

    private String precondition(RecordId id, Visit visit) {
        if (!register.exists(id)) {
            throw HttpRefusal.notFound();
        }
        String ifMatch = String.join(",", Collections.list(visit.context().req().getHeaders("If-Match")));
        if (ifMatch.isBlank()) {
            throw new HttpRefusal(428, Messages.get("api.ifMatchNeeded"));
        }
        return ifMatch;
    }

    private StoredRecord unchanged(RecordId id, String ifMatch) {
        StoredRecord current = register.get(id);
        if (!Representation.of(current, register, Audience.STAFF).matches(ifMatch)) {
            throw new HttpRefusal(412, Messages.get("api.stale", current.savedBy()));
        }
        return current;
    }

    /** The save is tried even when it is bound to be undone, so that the register's problems are told with the rest. */
    private Representation saved(List<Problem> known, Supplier<StoredRecord> save) {
        StoredRecord record;
        try {
            record = save.get();
        } catch (BrokenRules broken) {
            throw new BrokenRules(
                    Stream.concat(known.stream(), broken.problems().stream()).toList());
        }
        if (!known.isEmpty()) {
            throw new BrokenRules(known);
        }
        return Representation.of(record, register, Audience.STAFF);
    }

    private static void explainingRules(Visit visit, Runnable work) {
        try {
            work.run();
        } catch (BrokenRules broken) {
            List<Fault> errors = broken.problems().stream()
                    .map(it -> new Fault(it.path(), it.element(), it.message().in(visit.language())))
                    .toList();
            visit.problem(422, Messages.count("api.brokenRules", errors.size()), Map.of("errors", errors));
        }
    }
}
