package org.accessio.web.acquisition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.app.Archive;
import org.accessio.change.Spot;
import org.accessio.holding.Offer;
import org.accessio.measure.Dates;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.record.RecordPaths;

/** Deciding on an offer and lifting a restriction, each only as the person saw it. */
public final class AcquisitionRoutes implements Routes {
    private final Archive archive;
    private final Register register;

    private enum Decision {
        ACCEPT(KnownTerms.EXPECTED, KnownTerms.OFFER_ACCEPTED),
        DECLINE(KnownTerms.DECLINED, KnownTerms.OFFER_DECLINED),
        CANCEL(KnownTerms.CANCELLED, KnownTerms.OFFER_CANCELLED);

        private final String status;
        private final String event;

        Decision(String status, String event) {
            this.status = status;
            this.event = event;
        }
    }

    public AcquisitionRoutes(Archive archive) {
        this.archive = archive;
        this.register = archive.register();
    }

    @Override
    public void addTo(Router router) {
        new ThanksRoutes(archive).addTo(router);
        String decide = RecordPaths.route(RecordType.ACCESSION) + "/decide";
        router.get(decide, Access.ARCHIVIST, visit -> showDecision(visit, List.of()));
        router.post(decide, Access.ARCHIVIST, this::decide).redisplay(visit -> showDecision(visit, List.of()));
        for (RecordType type : List.of(RecordType.ACCESSION, RecordType.RESOURCE)) {
            router.post(
                    RecordPaths.route(type) + "/lift",
                    Access.ARCHIVIST,
                    visit -> lift(RecordPaths.id(type, visit), visit));
        }
    }

    private void showDecision(Visit visit, List<FieldError> errors) {
        visit.render(
                "acquisition/decide.jte",
                Map.of(
                        "offer",
                        offer(visit),
                        "errors",
                        errors,
                        "decision",
                        visit.form("decision"),
                        "date",
                        visit.form("decision").isEmpty() ? register.today().toString() : visit.form("date"),
                        "expected",
                        visit.form("expected"),
                        "reason",
                        visit.form("reason")));
    }

    private StoredRecord offer(Visit visit) {
        StoredRecord record = register.get(RecordPaths.id(RecordType.ACCESSION, visit));
        if (!Offer.is(record, register.terms())) {
            throw new HttpRefusal(409, Messages.get("offer.hasArrived"));
        }
        return record;
    }

    private void decide(Visit visit) {
        RecordId id = offer(visit).id();
        Optional<Decision> chosen = Stream.of(Decision.values())
                .filter(it -> it.name().equalsIgnoreCase(visit.form("decision")))
                .findFirst();
        List<FieldError> errors = new ArrayList<>();
        if (chosen.isEmpty()) {
            errors.add(new FieldError("decision", Messages.get("offer.choose")));
        }
        for (String field : visit.form("expected").isBlank() ? List.of("date") : List.of("date", "expected")) {
            if (Dates.read(visit.form(field), register.settings().get(RegisterSettings.DATE_ORDER))
                    .understood()
                    .isEmpty()) {
                errors.add(new FieldError(field, Messages.get("offer.badDate")));
            }
        }
        try {
            if (errors.isEmpty()) {
                register.change(visit.user().name(), batch -> {
                    if (!offer(visit).content().is(Keys.STATUS, visit.form("status"))) {
                        throw new Refusal(Messages.get("offer.decidedMeanwhile"));
                    }
                    batch.amend(id, "", it -> decided(it, chosen.orElseThrow(), visit));
                });
                visit.flash(Messages.get("offer.decided")).redirect(RecordPaths.page(id));
                return;
            }
        } catch (Refusal refusal) {
            errors.add(new FieldError("", refusal.words()));
        }
        showDecision(visit.status(422), errors);
    }

    private static Entry decided(Entry offer, Decision decision, Visit visit) {
        Entry content = offer.with(Keys.STATUS, decision.status)
                .plus(
                        Keys.EVENT,
                        Entry.of(
                                Keys.EVENT_TYPE,
                                decision.event,
                                Keys.EVENT_DATE,
                                visit.form("date"),
                                Keys.EVENT_AGENT,
                                visit.user().name(),
                                Keys.EVENT_NOTE,
                                visit.form("reason")));
        return decision == Decision.ACCEPT && !visit.form("expected").isBlank()
                ? Offer.deliveredOn(content, visit.form("expected"))
                : content;
    }

    private void lift(RecordId id, Visit visit) {
        Spot spot = new Spot(Keys.RIGHTS, visit.form("entry"), "");
        Optional<Entry> seen = Optional.of(visit.form("version"))
                .filter(it -> it.matches("\\d{1,9}"))
                .flatMap(it -> register.history().version(id, Long.parseLong(it)))
                .flatMap(it -> spot.entryIn(it.record().content()));
        boolean lifted = register.batch(visit.user().name(), batch -> {
            if (seen.isEmpty() || !seen.equals(spot.entryIn(register.get(id).content()))) {
                return false;
            }
            batch.amend(
                    id,
                    Messages.get("restriction.liftedNote").english(),
                    content -> content.mapEntries(
                            Keys.RIGHTS, it -> it.id().equals(spot.entry()) ? it.with(Keys.RESTRICTS, "false") : it));
            return true;
        });
        if (lifted) {
            visit.flash(Messages.get("restriction.liftedNote"));
        } else {
            visit.warn(Messages.get("restriction.changedMeanwhile"));
        }
        visit.redirect(RecordPaths.page(id));
    }
}
