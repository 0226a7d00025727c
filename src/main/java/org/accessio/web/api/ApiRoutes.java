package org.accessio.web.api;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** The JSON API. */
public final class ApiRoutes implements Routes {
    public ApiRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
