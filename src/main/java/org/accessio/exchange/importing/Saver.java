package org.accessio.exchange.importing;

import java.util.List;
import java.util.Optional;
import org.accessio.exchange.incoming.Basis;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.holding.Arrival;
import org.accessio.holding.Extent;
import org.accessio.holding.Removal;
import org.accessio.holding.State;
import org.accessio.measure.DateOrder;
import org.accessio.measure.Dates;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Reading;
import org.accessio.register.Audience;
import org.accessio.register.Batch;
import org.accessio.register.BrokenRules;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Creates, updates or skips one record whose identity and links are settled. */
final class Saver {
    private final Register register;
    private final Batch batch;
    private final String author;
    private final ImportOptions options;
    private final RecordIdentities identities;
    private final Tally tally;

    Saver(
            Register register,
            Batch batch,
            String author,
            ImportOptions options,
            RecordIdentities identities,
            Tally tally) {
        this.register = register;
        this.batch = batch;
        this.author = author;
        this.options = options;
        this.identities = identities;
        this.tally = tally;
    }

    /** Notes and skips a record that was deleted or erased. Only its history page brings it back. */
    boolean skipsAsDeleted(Candidate candidate, RecordId id) {
        if (options.has(ImportOptions.Choice.AS_WRITTEN) || register.exists(id)) {
            return false;
        }
        boolean deleted = register.history().isGone(id)
                || (options.has(ImportOptions.Choice.UPDATE_EXISTING)
                        && candidate.incoming().id().isEmpty()
                        && candidate
                                .number()
                                .filter(it -> !register.numbers()
                                        .findDeleted(id.type(), it, candidate.repository())
                                        .isEmpty())
                                .isPresent());
        if (deleted) {
            tally.note(candidate.aboutNumber(false, Messages.get("import.deletedSince")));
            tally.skipped();
        }
        return deleted;
    }

    /** Gives whether the register now has the record. The file's own warnings are noted only for a record that is written. */
    boolean save(Candidate candidate, RecordId id, List<ImportProblem> warnings) {
        Optional<StoredRecord> stored = register.exists(id) ? register.find(id) : Optional.empty();
        if (options.has(ImportOptions.Choice.AS_WRITTEN)) {
            return saveAsWritten(candidate, id, stored, warnings);
        }
        Entry given = candidate.content();
        try {
            Saving saving = saving(candidate);
            if (stored.isPresent()) {
                Update update = new Update(register, candidate, stored.get(), saving);
                if (isLeftAlone(candidate, id, update)) {
                    return true;
                }
                given = update.content();
                saving = update.saving();
            }
            Unknowns unknowns = new Unknowns(id.type(), given, register.schema());
            if (options.has(ImportOptions.Choice.STRICT) && !unknowns.missing().isEmpty()) {
                unknowns.missing()
                        .forEach(it -> tally.note(candidate.problem(
                                true,
                                new Problem(it.path(), it.element(), Messages.get("import.strict", it.message())),
                                "")));
                return stored.isPresent();
            }
            StoredRecord saved = stored.isPresent()
                    ? batch.update(id, stored.get().version(), unknowns.content(), saving)
                    : create(candidate, id, unknowns.content());
            tally.saved(
                    saved,
                    counted(saved),
                    stored.isEmpty(),
                    unknowns.missing().stream().map(Problem::message).toList());
            warnings.forEach(tally::note);
            flagUnread(candidate, saved);
            return true;
        } catch (BrokenRules broken) {
            for (Problem problem : broken.problems()) {
                tally.note(candidate.problem(true, problem, ContentPaths.at(given, problem.path())));
            }
            return stored.isPresent();
        }
    }

    private boolean isLeftAlone(Candidate candidate, RecordId id, Update update) {
        boolean wanted = options.has(ImportOptions.Choice.UPDATE_EXISTING);
        if (wanted) {
            update.problems().forEach(tally::note);
            if (update.isBlocked()) {
                return true;
            }
        }
        boolean differs = update.isBlocked()
                || (update.differs()
                        && batch.wouldChange(
                                id,
                                new Unknowns(id.type(), update.content(), register.schema()).content(),
                                update.saving()));
        if (differs && !wanted) {
            tally.note(candidate.aboutNumber(
                    false,
                    Messages.get(id.type() == RecordType.DEACCESSION ? "import.sameRemoval" : "import.differs")));
        }
        if (!differs || !wanted) {
            tally.skipped();
        }
        return !differs || !wanted;
    }

    private boolean saveAsWritten(
            Candidate candidate, RecordId id, Optional<StoredRecord> stored, List<ImportProblem> warnings) {
        warnings.forEach(tally::note);
        try {
            StoredRecord saved = stored.isPresent()
                    ? batch.update(id, stored.get().version(), candidate.content(), saving(candidate))
                    : batch.create(id, candidate.content(), saving(candidate));
            tally.saved(saved, counted(saved), stored.isEmpty(), List.of());
            flagUnread(candidate, saved);
            return true;
        } catch (BrokenRules broken) {
            broken.problems()
                    .forEach(it ->
                            tally.note(candidate.problem(true, it, ContentPaths.at(candidate.content(), it.path()))));
            return stored.isPresent();
        }
    }

    private StoredRecord create(Candidate candidate, RecordId id, Entry given) {
        Entry content = given;
        Saving saving = saving(candidate);
        if (options.has(ImportOptions.Choice.PUBLISH)
                && !content.has(Keys.PUBLIC)
                && !candidate.isWhole()
                && id.type() != RecordType.AGENT) {
            content = content.with(Keys.PUBLIC, "true");
        }
        // The register writes no entry of its own for a record that says who created it.
        if (!candidate.isWhole()
                && content.entries(Keys.CREATION_OR_REVISION).stream()
                        .anyMatch(it -> it.is(Keys.CREATION_OR_REVISION_TYPE, KnownTerms.RECORD_CREATED)
                                && it.has(Keys.CREATION_OR_REVISION_DATE)
                                && it.has(Keys.CREATION_OR_REVISION_AGENT))) {
            content = content.plus(
                    Keys.CREATION_OR_REVISION,
                    Entry.of(
                            Keys.CREATION_OR_REVISION_TYPE,
                            KnownTerms.RECORD_REVISED,
                            Keys.CREATION_OR_REVISION_DATE,
                            register.today().toString(),
                            Keys.CREATION_OR_REVISION_AGENT,
                            author,
                            Keys.CREATION_OR_REVISION_NOTE,
                            saving.note()));
        }
        if (!candidate.lacksNumber()) {
            return batch.create(id, content, saving);
        }
        StoredRecord saved = id.type() == RecordType.RESOURCE
                ? batch.create(id, content.with(Keys.REFERENCE_CODE, identities.temporaryCode(candidate)), saving)
                : batch.create(id, content, saving.allottingNumber(yearReceived(content, saving.dateOrder())));
        tally.allotted();
        return saved;
    }

    /** What the reports will count of it. */
    private Extent counted(StoredRecord record) {
        if (record.type() != RecordType.DEACCESSION || !Removal.isWhole(record)) {
            return State.hasArrived(record.content(), register.terms()) ? Extent.of(record) : Extent.NOTHING;
        }
        return record.content().text(Keys.REMOVED_FROM).flatMap(register::find).stream()
                .flatMap(it -> register.holdings(it, Audience.STAFF).removals().stream())
                .filter(it -> it.deaccession().id().equals(record.id()))
                .map(Removal::extent)
                .findFirst()
                .orElseThrow();
    }

    private int yearReceived(Entry content, DateOrder order) {
        return Arrival.of(content, it -> Dates.read(it, order))
                .flatMap(Arrival::firstDay)
                .orElse(register.today())
                .getYear();
    }

    private Saving saving(Candidate candidate) {
        Incoming incoming = candidate.incoming();
        return Saving.PLAIN
                .asLegacy()
                .addingTerms()
                .keeping(incoming.readings())
                .reading(
                        incoming.dateOrder() == DateOrder.UNDECIDED
                                        || (candidate.basis().layout() == Basis.Layout.TABLE
                                                && options.table().dateOrder() != DateOrder.UNDECIDED)
                                ? options.table().dateOrder()
                                : incoming.dateOrder(),
                        incoming.decimalMark() == DecimalMark.UNDECIDED
                                ? options.table().decimalMark()
                                : incoming.decimalMark())
                .noting(Messages.get("import.stored.from", candidate.file().name())
                        .english());
    }

    private void flagUnread(Candidate candidate, StoredRecord saved) {
        for (Problem problem : register.unreadValues(saved)) {
            String text = ContentPaths.at(saved.content(), problem.path());
            boolean date = saved.readings().dates().get(text) instanceof Reading.Unread;
            if (date || saved.readings().extents().get(text) instanceof Reading.Unread) {
                Reading<?> again =
                        date ? Dates.read(text, DateOrder.UNDECIDED) : Extents.read(text, DecimalMark.UNDECIDED);
                Words why = switch (again) {
                    case Reading.Impossible<?> impossible -> impossible.why();
                    case Reading.Ambiguous<?> ambiguous -> ambiguous.why();
                    default -> Messages.get(date ? "import.unreadDate" : "import.unreadExtent");
                };
                tally.note(candidate.problem(
                        false,
                        new Problem(problem.path(), problem.element(), Messages.get("import.keptAsText", why)),
                        text));
            }
        }
    }
}
