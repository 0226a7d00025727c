package org.accessio.web;

import java.util.List;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** An entry of the staff menu. */
public record Section(String path, Words label) {
    private static final String HOME = "/staff";

    static final List<Section> STAFF = List.of(
            new Section(HOME, Messages.get("web.nav.home")),
            new Section("/staff/accessions", Messages.get("web.nav.accessions")),
            new Section("/staff/resources", Messages.get("web.nav.resources")),
            new Section("/staff/agents", Messages.get("web.nav.agents")),
            new Section("/staff/reports", Messages.get("web.nav.reports")),
            new Section("/staff/import", Messages.get("web.nav.import")),
            new Section("/staff/export", Messages.get("web.nav.export")),
            new Section("/staff/changes", Messages.get("change.title")),
            new Section("/staff/query", Messages.get("web.nav.query")),
            new Section("/staff/admin", Messages.get("web.nav.admin")));

    boolean holds(String page) {
        return page.equals(path) || (!path.equals(HOME) && page.startsWith(path + "/"));
    }
}
