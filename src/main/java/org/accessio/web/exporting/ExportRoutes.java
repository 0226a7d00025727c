package org.accessio.web.exporting;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** Exporting the register in the browser. */
public final class ExportRoutes implements Routes {
    public ExportRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
