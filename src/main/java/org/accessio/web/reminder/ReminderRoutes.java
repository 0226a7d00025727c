package org.accessio.web.reminder;

import java.time.Duration;
import java.util.Map;
import org.accessio.app.Archive;
import org.accessio.reminder.Digests;
import org.accessio.web.Access;
import org.accessio.web.Pagination;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** The list of anniversary reminders, and the job that mails them. */
public final class ReminderRoutes implements Routes {
    private static final int PAGE_SIZE = 50;

    private final Digests digests;
    private final ReminderCard reminders;

    public ReminderRoutes(Archive archive) {
        this.digests = new Digests(archive.register(), archive.folder());
        this.reminders = new ReminderCard(archive);
    }

    @Override
    public void addTo(Router router) {
        router.get("/staff/reminders", Access.READER, this::list);
        router.every("reminders", Duration.ofSeconds(1), Duration.ofMinutes(1), digests::sendDue);
    }

    private void list(Visit visit) {
        visit.render(
                "reminder/list.jte",
                Map.of(
                        "rows", reminders.rows(visit.audience(), (visit.pageNumber() - 1L) * PAGE_SIZE, PAGE_SIZE),
                        "mailed", reminders.isMailed(),
                        "pagination", new Pagination(visit.pageNumber(), PAGE_SIZE, reminders.count())));
    }
}
