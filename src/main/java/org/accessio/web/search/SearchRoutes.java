package org.accessio.web.search;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.search.Finder;
import org.accessio.search.Selection;
import org.accessio.web.Access;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.record.RecordPaths;

/** Lists, search and type-ahead, and the job that keeps their indexes up to date. */
public final class SearchRoutes implements Routes {
    private final Archive archive;
    private final AtomicBoolean stopping = new AtomicBoolean();

    public SearchRoutes(Archive archive) {
        this.archive = archive;
    }

    @Override
    public void addTo(Router router) {
        router.get(ListAddress.SEARCH, Access.READER, this::search);
        for (RecordType type : ListAddress.TYPES) {
            router.get(ListAddress.path(type), Audience.READER.sees(type) ? Access.READER : Access.ARCHIVIST, visit -> {
                if (!Indexing.isShown(finder(visit), visit)) {
                    show(ListAddress.of(type, selection(visit)), visit);
                }
            });
        }
        router.get("/staff/suggest", Access.READER, this::suggest).api();
        new PublishRoutes(archive).addTo(router);
        new BulkEditRoutes(archive).addTo(router);
        router.post("/staff/checked", Access.ARCHIVIST, this::markChecked);
        router.every("index", Duration.ofSeconds(2), Duration.ofSeconds(2), this::catchUp);
        router.whenStopping(() -> stopping.set(true));
    }

    static Selection selection(Visit visit) {
        return Selection.parse(visit.context().queryParamMap());
    }

    private void search(Visit visit) {
        if (Indexing.isShown(finder(visit), visit)) {
            return;
        }
        Selection selection = selection(visit);
        boolean fromSearchBox = visit.context().queryParamMap().keySet().equals(Set.of(Selection.WORDS));
        if (!fromSearchBox || !new Shortcut(archive.register(), finder(visit), visit).take(selection.words())) {
            show(ListAddress.ofSearch(selection), visit);
        }
    }

    private void show(ListAddress address, Visit visit) {
        Listing list = new Listing(
                address,
                finder(visit),
                visit.pageNumber(),
                visit.query(Listing.UNFOLDED),
                id -> archive.register()
                        .find(id)
                        .map(archive.register()::attention)
                        .orElse(List.of()));
        int last = list.pagination().last();
        if (list.pagination().number() > last) {
            // Lists shrink as work gets done, and the way back to one may name a page that is gone.
            visit.redirect(address.withParameter("page", String.valueOf(last)));
        } else {
            visit.render(
                    "search/list.jte",
                    Map.of(
                            "list",
                            list,
                            "elements",
                            archive.register().schema().elements(address.type().orElse(RecordType.ACCESSION)).stream()
                                    .filter(it -> visit.audience().sees(it) && it.kind() != Kind.FLAG)
                                    .toList()));
        }
    }

    /** The reason is a record's path and a problem's key. With no key, the record's marks are taken off. */
    private void markChecked(Visit visit) {
        String[] reason = visit.form("reason").split(" ", 2);
        RecordId id =
                RecordId.ofPath(reason[0]).filter(archive.register()::exists).orElseThrow(HttpRefusal::notFound);
        archive.register()
                .change(
                        visit.user().name(),
                        batch -> batch.markChecked(id, reason.length > 1 ? Optional.of(reason[1]) : Optional.empty()));
        visit.redirect(
                visit.form("list").isEmpty()
                        ? RecordPaths.page(id)
                        : ListAddress.showing(selection(visit)).link());
    }

    private void suggest(Visit visit) {
        Selection selection = selection(visit);
        visit.json(
                selection.words().isEmpty()
                        ? List.of()
                        : finder(visit).find(selection, 1, Suggestion.MOST).hits().stream()
                                .map(it -> Suggestion.of(
                                        it, selection, archive.register().baseUrl(), visit.language()))
                                .toList());
    }

    private Finder finder(Visit visit) {
        return archive.search().as(visit.audience());
    }

    private void catchUp() {
        boolean hasReaders = archive.accounts().users().stream().anyMatch(it -> !it.is(Role.ARCHIVIST));
        for (Audience audience : List.of(Audience.STAFF, Audience.PUBLIC, Audience.READER)) {
            boolean more = audience != Audience.READER || hasReaders;
            while (more && !stopping.get()) {
                more = archive.search().catchUp(audience);
            }
        }
    }
}
