package org.accessio.web.change;

import java.util.List;
import java.util.Map;
import org.accessio.account.Role;
import org.accessio.changeset.ChangePreview;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.register.Register;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.accessio.web.Access;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Pagination;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** The list of change sets, and undoing one. */
public final class ChangeRoutes implements Routes {
    private static final String PATH = "/staff/changes";
    private static final int PAGE_SIZE = 50;

    private final Register register;
    private final ChangeSets changeSets;

    public ChangeRoutes(Register register) {
        this.register = register;
        this.changeSets = new ChangeSets(register);
    }

    /** Confirms a change at the top of the next page, with a link to undo it. */
    public static Visit offerUndo(Visit visit, Words done, ChangeSet set) {
        return visit.flash(done, Messages.get("change.undo", set.id()), PATH + "/" + set.id());
    }

    @Override
    public void addTo(Router router) {
        router.get(PATH, Access.ARCHIVIST, this::list);
        for (String route : List.of(PATH + "/{id}", "/staff/import/{id}/undo")) {
            router.get(route, Access.ARCHIVIST, this::show);
            router.post(route, Access.ARCHIVIST, this::undo);
        }
    }

    private void list(Visit visit) {
        List<ChangeSet> all = changeSets.all();
        Pagination pagination = new Pagination(visit.pageNumber(), PAGE_SIZE, all.size());
        visit.render(
                "change/list.jte", Map.of("register", register, "sets", pagination.of(all), "pagination", pagination));
    }

    private void show(Visit visit) {
        ChangeSet set = set(visit);
        ChangeSets.Undoing undoing = set.undone()
                ? new ChangeSets.Undoing(set, new ChangePreview(List.of(), 0, ""), changeSets.leftBy(set))
                : changeSets.previewUndo(set.id(), visit.user().name());
        Previews.show(
                visit,
                undoing.preview(),
                "change/undo.jte",
                Map.of("register", register, "set", set, "left", undoing.left(), "allowed", mayUndo(visit, set)));
    }

    private void undo(Visit visit) {
        ChangeSet set = set(visit);
        if (!mayUndo(visit, set)) {
            throw HttpRefusal.forbidden();
        }
        try {
            if (!set.undone()) {
                changeSets.undo(set.id(), visit.user().name(), visit.form("fingerprint"));
            }
            visit.flash(Messages.get("change.undone", set.id()));
        } catch (ChangePreview.Outdated outdated) {
            visit.warn(outdated.words());
        }
        visit.redirect(PATH + "/" + set.id());
    }

    /** Terms are the administrators' to change. */
    private static boolean mayUndo(Visit visit, ChangeSet set) {
        return set.kind() != ChangeSet.Kind.MERGE_TERMS || visit.is(Role.ADMIN);
    }

    private ChangeSet set(Visit visit) {
        return changeSets.find(visit.path("id")).orElseThrow(HttpRefusal::notFound);
    }
}
