package org.accessio.web.report;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** The home page and the reports. */
public final class ReportRoutes implements Routes {
    public ReportRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
