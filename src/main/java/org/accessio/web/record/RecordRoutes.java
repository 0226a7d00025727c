package org.accessio.web.record;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** The staff pages and forms of a record. */
public final class RecordRoutes implements Routes {
    public RecordRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
