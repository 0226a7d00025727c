package org.accessio.web.agent;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** The pages of people and organizations. */
public final class AgentRoutes implements Routes {
    public AgentRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
