package org.accessio.web.search;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** Lists, search and type-ahead. */
public final class SearchRoutes implements Routes {
    public SearchRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
