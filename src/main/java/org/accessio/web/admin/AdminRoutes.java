package org.accessio.web.admin;

import org.accessio.app.Archive;
import org.accessio.web.Access;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** The pages under {@code /staff/admin}. */
public final class AdminRoutes implements Routes {
    private final Archive archive;

    public AdminRoutes(Archive archive) {
        this.archive = archive;
    }

    @Override
    public void addTo(Router router) {
        router.get("/staff/admin", Access.ADMIN, visit -> visit.redirect("/staff/admin/users"));
        new UserRoutes(archive.accounts()).addTo(router);
        new TokenRoutes(archive.accounts()).addTo(router);
        new TermRoutes(archive.register()).addTo(router);
        new RepositoryRoutes(archive).addTo(router);
        new SettingRoutes(archive).addTo(router);
    }
}
