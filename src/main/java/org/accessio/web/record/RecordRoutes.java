package org.accessio.web.record;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.accessio.app.Archive;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** A record's page, and deleting or withdrawing it. */
public final class RecordRoutes implements Routes {
    private final Register register;

    public RecordRoutes(Archive archive) {
        this.register = archive.register();
    }

    @Override
    public void addTo(Router router) {
        for (RecordType type : RecordType.values()) {
            String route = RecordPaths.route(type);
            Access access = Audience.READER.sees(type) ? Access.READER : Access.ARCHIVIST;
            router.get(route, access, visit -> show(RecordPaths.id(type, visit), visit));
            router.get(
                    route + "/delete",
                    Access.ARCHIVIST,
                    visit -> confirm(RecordPaths.id(type, visit), visit, List.of()));
            router.post(route + "/delete", Access.ARCHIVIST, visit -> delete(RecordPaths.id(type, visit), visit))
                    .redisplay(visit -> confirm(RecordPaths.id(type, visit), visit, List.of()));
        }
        new LinkRoutes(register).addTo(router);
    }

    private void show(RecordId id, Visit visit) {
        register.reading(() -> {
            if (visit.audience() == Audience.STAFF
                    && !register.exists(id)
                    && register.history().deletion(id).isPresent()) {
                visit.redirect(RecordPaths.page(id) + "/history");
            } else {
                RecordPage view = new RecordPage(register, register.get(id), visit.audience(), visit.language());
                visit.render("record/page.jte", Map.of("view", view));
            }
        });
    }

    private void confirm(RecordId id, Visit visit, List<FieldError> errors) {
        register.reading(() -> visit.render(
                "record/delete.jte",
                Map.of(
                        "record", register.get(id),
                        "linked",
                                register.referrers(id).stream()
                                        .limit(20)
                                        .map(register::get)
                                        .toList(),
                        "reason", visit.form("reason"),
                        "errors", errors)));
    }

    private void delete(RecordId id, Visit visit) {
        Optional<StoredRecord> found = register.find(id);
        if (found.isEmpty()) {
            // A second click on the button: the first has done the work.
            show(id, visit);
            return;
        }
        if (visit.form("reason").isBlank()) {
            confirm(
                    id,
                    visit.status(422),
                    List.of(new FieldError("reason", Messages.get("record.delete.reasonNeeded"))));
            return;
        }
        StoredRecord record = found.get();
        long version = visit.form("_version").matches("\\d{1,18}") ? Long.parseLong(visit.form("_version")) : 0;
        try {
            register.change(visit.user().name(), batch -> batch.delete(id, version, visit.form("reason")));
        } catch (Refusal refusal) {
            confirm(id, visit.status(HttpRefusal.statusOf(refusal, 409)), List.of(new FieldError("", refusal.words())));
            return;
        }
        boolean withdrawal = id.type() == RecordType.DEACCESSION;
        visit.flash(Messages.get(withdrawal ? "record.withdrawn" : "record.deleted", record.heading()))
                .redirect(record.content()
                        .text(withdrawal ? Keys.REMOVED_FROM : Keys.PART_OF)
                        .flatMap(register.baseUrl()::idOf)
                        .map(RecordPaths::page)
                        .orElse("/staff/" + id.type().path()));
    }
}
