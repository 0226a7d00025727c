package org.accessio.web.operations;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** Backups, upkeep and metrics. */
public final class OperationsRoutes implements Routes {
    public OperationsRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
