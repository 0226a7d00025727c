package org.accessio.web.history;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** Who changed what and when, and restoring earlier versions. */
public final class HistoryRoutes implements Routes {
    public HistoryRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
