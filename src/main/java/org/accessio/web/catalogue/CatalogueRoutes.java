package org.accessio.web.catalogue;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** The public catalogue. */
public final class CatalogueRoutes implements Routes {
    public CatalogueRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
