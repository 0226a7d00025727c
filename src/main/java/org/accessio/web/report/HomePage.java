package org.accessio.web.report;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.accessio.app.Archive;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.report.Overviews;
import org.accessio.web.Access;
import org.accessio.web.Router;
import org.accessio.web.Visit;
import org.accessio.web.reminder.ReminderCard;

/** The first page that staff see: work waiting, recent work, and what came and went by year. */
final class HomePage {
    private static final Duration PAUSE = Duration.ofSeconds(5);

    private final Register register;
    private final Overviews overviews;
    private final ReminderCard reminders;

    HomePage(Archive archive) {
        this.register = archive.register();
        this.reminders = new ReminderCard(archive);
        this.overviews = new Overviews(register);
    }

    void addTo(Router router) {
        router.get("/staff", Access.READER, this::show);
        router.every("overview", Duration.ZERO, PAUSE, overviews::catchUp);
    }

    private void show(Visit visit) {
        Map<String, Object> parameters = new HashMap<>(
                Map.of("repository", register.settings().get(RegisterSettings.REPOSITORY), "reminders", reminders));
        overviews
                .current()
                .ifPresent(
                        overview -> parameters.put("home", Home.of(overview, register, ReportRoutes.audience(visit))));
        visit.render("report/home.jte", parameters);
    }
}
