package org.accessio.web.search;

import java.util.List;
import java.util.Map;
import org.accessio.app.Archive;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.Recording;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.search.Facet;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.Pagination;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.change.ChangeRoutes;

/** Publishes or withdraws every record of a list, all or none, after showing which. */
final class PublishRoutes implements Routes {
    private static final int PAGE_SIZE = 100;

    private final Archive archive;
    private final Register register;

    PublishRoutes(Archive archive) {
        this.archive = archive;
        this.register = archive.register();
    }

    @Override
    public void addTo(Router router) {
        for (boolean publishes : List.of(true, false)) {
            router.get(path(publishes), Access.ARCHIVIST, visit -> confirm(visit, publishes));
            router.post(path(publishes), Access.ARCHIVIST, visit -> change(visit, publishes))
                    .redisplay(visit -> visit.redirect(address(SearchRoutes.selection(visit), publishes)));
        }
    }

    private void confirm(Visit visit, boolean publishes) {
        Selection selection = SearchRoutes.selection(visit);
        List<RecordId> listed = listed(selection);
        register.reading(() -> {
            Publishing plan = new Publishing(register, listed, publishes);
            Pagination pagination = new Pagination(
                    visit.pageNumber(), PAGE_SIZE, plan.changing().size());
            visit.render(
                    "search/publish.jte",
                    Map.of(
                            "plan", plan,
                            "records",
                                    pagination.of(plan.changing()).stream()
                                            .map(register::get)
                                            .toList(),
                            "following",
                                    plan.following().stream()
                                            .limit(PAGE_SIZE)
                                            .map(register::get)
                                            .toList(),
                            "pagination", pagination,
                            "action", address(selection, publishes),
                            "back", ListAddress.showing(selection).link()));
        });
    }

    private void change(Visit visit, boolean publishes) {
        Selection selection = SearchRoutes.selection(visit);
        List<RecordId> listed = listed(selection);
        ChangeSet done;
        try {
            done = register.batch(visit.user().name(), batch -> {
                Publishing plan = new Publishing(register, listed, publishes);
                if (!plan.digest().equals(visit.form("digest"))) {
                    throw new ListChanged();
                }
                Recording recording = Recording.of(register, batch);
                plan.apply(batch);
                return recording.store(publishes ? ChangeSet.Kind.PUBLISH : ChangeSet.Kind.WITHDRAW, List.of());
            });
        } catch (ListChanged changed) {
            visit.warn(changed.words()).redirect(address(selection, publishes));
            return;
        }
        ChangeRoutes.offerUndo(
                        visit,
                        Messages.count(publishes ? "search.publish.done" : "search.withdraw.done", done.updated()),
                        done)
                .redirect(
                        ListAddress.showing(selection.without(Facet.VISIBILITY)).link());
    }

    private List<RecordId> listed(Selection selection) {
        return archive.search().as(Audience.STAFF).ids(selection);
    }

    private static String path(boolean publishes) {
        return publishes ? "/staff/publish" : "/staff/withdraw";
    }

    private static String address(Selection selection, boolean publishes) {
        return path(publishes) + "?" + Addresses.query(selection.parameters());
    }

    /** Undoes the batch when the list is no longer the one that was confirmed. */
    private static final class ListChanged extends Refusal {
        private static final long serialVersionUID = 1;

        ListChanged() {
            super(Messages.get("search.listChanged"));
        }
    }
}
