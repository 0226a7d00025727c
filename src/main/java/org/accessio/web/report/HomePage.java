package org.accessio.web.report;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.accessio.backup.Alarms;
import org.accessio.backup.Backups;
import org.accessio.measure.UnitSystem;
import org.accessio.register.Audience;
import org.accessio.register.RegisterSettings;
import org.accessio.report.Reports;
import org.accessio.web.Visit;
import org.accessio.web.reminder.ReminderCard;
import org.accessio.web.search.Indexing;

/** The first page that staff see: work waiting, recent work, and what came and went by year. */
final class HomePage {
    private final Archive archive;
    private final Reports reports;
    private final ReminderCard reminders;
    private final Map<Audience, Listed> listed = new ConcurrentHashMap<>();

    private record Listed(long commit, LocalDate day, Home home) {}

    HomePage(Archive archive, Reports reports) {
        this.archive = archive;
        this.reports = reports;
        this.reminders = new ReminderCard(archive);
    }

    /** Does what would otherwise delay the first visit of the day, or the first after a large change. */
    void workAhead(BooleanSupplier stopping) {
        reports.workAhead(stopping);
        if (!stopping.getAsBoolean() && !reminders.isMailed()) {
            reminders.count();
        }
    }

    void show(Visit visit) {
        if (Indexing.isShown(archive.search().as(visit.audience()), visit)) {
            return;
        }
        Home home = lists(visit.audience());
        Map<String, Object> parameters = new HashMap<>(Map.of(
                "repository",
                archive.settings().get(RegisterSettings.REPOSITORY),
                "reminders",
                reminders,
                "home",
                home));
        if (visit.is(Role.ADMIN)) {
            parameters.put(
                    "alarms",
                    Alarms.of(archive.register(), new Backups(archive.register(), archive.folder()))
                            .words());
        }
        UnitSystem units = archive.settings().get(RegisterSettings.UNITS);
        int thisYear = archive.register().today().getYear();
        reports.years(visit.audience())
                .ifPresent(years -> parameters.put("charts", YearChart.of(years, thisYear, units)));
        visit.render("report/home.jte", parameters);
    }

    /** The lists sort much of the register, and change only with it and with the day. */
    private Home lists(Audience audience) {
        long commit = archive.register().commitNumber();
        LocalDate today = archive.register().today();
        Listed last = listed.get(audience);
        if (last == null || last.commit() != commit || !last.day().equals(today)) {
            last = new Listed(commit, today, Home.of(archive.search().as(audience), audience));
            listed.put(audience, last);
        }
        return last.home();
    }
}
