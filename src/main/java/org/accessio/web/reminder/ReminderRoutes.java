package org.accessio.web.reminder;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** Anniversary reminders. */
public final class ReminderRoutes implements Routes {
    public ReminderRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
