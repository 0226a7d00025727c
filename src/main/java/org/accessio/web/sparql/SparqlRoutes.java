package org.accessio.web.sparql;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** The SPARQL endpoints and their query pages. */
public final class SparqlRoutes implements Routes {
    public SparqlRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
