package org.accessio.web.attachment;

import org.accessio.app.Archive;
import org.accessio.web.Router;
import org.accessio.web.Routes;

/** Files attached to records. */
public final class AttachmentRoutes implements Routes {
    public AttachmentRoutes(Archive archive) {}

    @Override
    public void addTo(Router router) {}
}
