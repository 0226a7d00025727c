package org.accessio.web.catalogue;

import org.accessio.app.Archive;
import org.accessio.web.Access;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** The public catalogue. */
public final class CatalogueRoutes implements Routes {
    private final Archive archive;

    public CatalogueRoutes(Archive archive) {
        this.archive = archive;
    }

    @Override
    public void addTo(Router router) {
        router.get("/", Access.OPEN, new FrontPage(archive.register(), archive.search()))
                .cors();
        new RecordAddresses(archive.register()).addTo(router);
        new DatasetAddresses(archive.register()).addTo(router);
        new OntologyAddresses().addTo(router);
    }
}
