package org.accessio.reminder;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.accessio.register.History;
import org.accessio.register.Journal;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.reminder.Reminders.Anniversary;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;

/** The anniversaries of the last weeks, for pages. It reads all accessions once a day, and then only those that change. */
public final class RecentAnniversaries {
    public static final int DAYS = 30;

    private static final int MOST_CHANGES_FOLLOWED = 200;

    private final Register register;
    private final Reminders reminders;
    private Journal.Position position = new Journal.Position("", 0);
    private LocalDate day = LocalDate.MIN;
    private List<Anniversary> known = List.of();

    public RecentAnniversaries(Register register) {
        this.register = register;
        this.reminders = new Reminders(register);
    }

    /** Latest first. */
    public synchronized List<Anniversary> list() {
        register.reading(() -> {
            LocalDate today = register.today();
            Optional<Set<RecordId>> changed = register.journal()
                    .changesSince(position)
                    .filter(it -> today.equals(day) && it.size() <= MOST_CHANGES_FOLLOWED);
            known = changed.map(this::updated).orElseGet(() -> reminders.between(today.minusDays(DAYS), today));
            day = today;
            position = register.journal().position();
        });
        return known;
    }

    private List<Anniversary> updated(Set<RecordId> changed) {
        List<Anniversary> updated = new ArrayList<>(known);
        changed.stream().flatMap(it -> accessionOf(it).stream()).distinct().forEach(id -> {
            updated.removeIf(it -> it.accession().equals(id));
            updated.addAll(reminders.between(day.minusDays(DAYS), day, id));
        });
        updated.sort(Reminders.LATEST_FIRST);
        return updated;
    }

    private Optional<RecordId> accessionOf(RecordId changed) {
        Optional<RecordId> id = changed.type() != RecordType.DEACCESSION
                ? Optional.of(changed)
                : register.find(changed)
                        .or(() -> register.history().deletion(changed).map(History.Deletion::last))
                        .flatMap(it -> it.content().text(Keys.REMOVED_FROM))
                        .flatMap(register.baseUrl()::idOf);
        return id.filter(it -> it.type() == RecordType.ACCESSION);
    }
}
