package org.accessio.web.importing;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** Importing files in the browser. */
public final class ImportRoutes implements Routes {
    public ImportRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
