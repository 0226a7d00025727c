package org.accessio.web.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.catalogue.Catalogue;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.search.Facet;
import org.accessio.search.Finder;
import org.accessio.search.Order;
import org.accessio.search.Results;
import org.accessio.search.Search;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.accessio.web.Action;
import org.accessio.web.Addresses;
import org.accessio.web.Pagination;
import org.accessio.web.Visit;
import org.apache.commons.text.WordUtils;

/** The catalogue's list and its search. Staff who open it see what anyone sees. */
final class FrontPage implements Action {
    private static final int PAGE_SIZE = 20;
    private static final int EXCERPT_LENGTH = 220;
    private static final int LONGEST_WORD = 40;

    private final Register register;
    private final Search search;

    FrontPage(Register register, Search search) {
        this.register = register;
        this.search = search;
    }

    @Override
    public void handle(Visit visit) {
        String type = visit.query(Facet.TYPE.parameter());
        Selection all = Selection.ALL.matching(visit.query(Selection.WORDS));
        Selection chosen = all.with(Facet.TYPE, type.isEmpty() ? List.of() : List.of(type));
        Finder finder = search.as(Audience.PUBLIC);
        int page = visit.pageNumber();
        Results results =
                finder.find(all.words().isEmpty() ? chosen.sortedBy(Order.TITLE, false) : chosen, page, PAGE_SIZE);
        List<Listing.Item> items = register.read(() -> results.hits().stream()
                .flatMap(hit -> register.publication().find(hit.id()).stream())
                .map(FrontPage::item)
                .toList());
        Listing listing = new Listing(
                all.words(), tabs(finder, all, chosen), items, new Pagination(page, PAGE_SIZE, results.total()));
        new Answer(visit, "", Format.HTML).render("catalogue/front.jte", Map.of("listing", listing));
    }

    private static List<Listing.Tab> tabs(Finder finder, Selection all, Selection chosen) {
        List<Listing.Tab> tabs = new ArrayList<>();
        tabs.add(tab(Messages.get("catalogue.find.all"), finder, all, chosen));
        for (RecordType type : Catalogue.TYPES) {
            Listing.Tab tab = tab(type.pluralLabel(), finder, all.of(type), chosen);
            if (tab.count() > 0 || tab.current()) {
                tabs.add(tab);
            }
        }
        return tabs;
    }

    private static Listing.Tab tab(Words label, Finder finder, Selection selection, Selection chosen) {
        String query = Addresses.query(selection.parameters());
        return new Listing.Tab(
                label, query.isEmpty() ? "/" : "/?" + query, finder.count(selection), selection.equals(chosen));
    }

    private static Listing.Item item(StoredRecord record) {
        Optional<String> number = record.title().flatMap(unused -> record.number());
        Words kind = Words.join(
                " ",
                Stream.concat(Stream.of(record.type().label()), number.map(Words::same).stream())
                        .toList());
        Words summary = Facts.summary(record);
        String creators = record.content().entries(Keys.SOURCE).stream()
                .filter(it -> it.is(Keys.SOURCE_ROLE, KnownTerms.CREATOR))
                .flatMap(it -> it.texts(Keys.SOURCE_NAME).stream())
                .collect(Collectors.joining("; "));
        String scope = record.content().text(Keys.PRELIMINARY_SCOPE_AND_CONTENT).orElse("");
        return new Listing.Item(
                "/" + record.id().path(),
                record.title().map(Words::same).orElseGet(record::heading),
                summary.isEmpty() ? kind : Words.join(" · ", List.of(kind, summary)),
                creators,
                WordUtils.abbreviate(scope, EXCERPT_LENGTH, EXCERPT_LENGTH + LONGEST_WORD, "…"));
    }
}
