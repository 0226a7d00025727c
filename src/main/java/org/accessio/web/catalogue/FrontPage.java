package org.accessio.web.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.catalogue.Catalogue;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.search.Facet;
import org.accessio.search.FacetValue;
import org.accessio.search.Finder;
import org.accessio.search.Hit;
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
import org.accessio.web.catalogue.Listing.Choice;
import org.apache.commons.text.WordUtils;

/** The catalogue's list and its search. Staff who open it see what anyone sees. */
final class FrontPage implements Action {
    private static final int PAGE_SIZE = 20;
    private static final int EXCERPT_LENGTH = 220;
    private static final int LONGEST_WORD = 40;
    private static final List<Facet> FILTERS = List.of(Facet.REPOSITORY, Facet.METHOD, Facet.YEAR);
    private static final Set<String> PARAMETERS = Set.copyOf(Stream.concat(
                    Stream.of(Selection.WORDS, Selection.SORT, Facet.TYPE.parameter()),
                    FILTERS.stream().map(Facet::parameter))
            .toList());

    private final Register register;
    private final Search search;

    FrontPage(Register register, Search search) {
        this.register = register;
        this.search = search;
    }

    @Override
    public void handle(Visit visit) {
        Map<String, List<String>> parameters = new HashMap<>(visit.context().queryParamMap());
        parameters.keySet().retainAll(PARAMETERS);
        Selection chosen = Selection.parse(parameters);
        Finder finder = search.as(Audience.PUBLIC);
        int page = visit.pageNumber();
        Results results = finder.find(inEffect(chosen), page, PAGE_SIZE);
        List<Listing.Item> items = register.read(() -> results.hits().stream()
                .flatMap(hit -> register.publication().find(hit.id()).map(it -> item(hit, it)).stream())
                .toList());
        Listing listing = new Listing(
                chosen.words(),
                chosen.isNarrowed(),
                types(finder, chosen),
                orders(chosen, results.total()),
                filters(finder, chosen),
                items,
                new Pagination(page, PAGE_SIZE, results.total()));
        new Negotiation(visit, "", Format.HTML)
                .render(
                        "catalogue/front.jte",
                        Map.of(
                                "listing",
                                listing,
                                "finder",
                                finder,
                                "selection",
                                chosen,
                                "contact",
                                new Catalogue(register).contact().orElse("")));
    }

    /** With no words to match, the list is in the order of titles. */
    private static Selection inEffect(Selection chosen) {
        return chosen.order() == Order.RELEVANCE && chosen.words().isEmpty()
                ? chosen.sortedBy(Order.TITLE, false)
                : chosen;
    }

    private static List<Choice> types(Finder finder, Selection chosen) {
        Selection all = chosen.without(Facet.TYPE);
        List<Choice> types = new ArrayList<>();
        types.add(new Choice(Messages.get("catalogue.find.all"), address(all), finder.count(all), all.equals(chosen)));
        for (RecordType type : Catalogue.TYPES) {
            Selection one = all.of(type);
            types.add(new Choice(type.pluralLabel(), address(one), finder.count(one), one.equals(chosen)));
        }
        return types.stream().filter(it -> it.count() > 0 || it.current()).toList();
    }

    private static List<Choice> orders(Selection chosen, int total) {
        List<Choice> orders = new ArrayList<>();
        if (!chosen.words().isEmpty()) {
            orders.add(order(Messages.get("catalogue.find.byMatch"), chosen, Order.RELEVANCE, total));
        }
        orders.add(order(Messages.get("catalogue.find.byTitle"), chosen, Order.TITLE, total));
        orders.add(order(Messages.get("catalogue.find.byDate"), chosen, Order.DATE, total));
        return orders;
    }

    private static Choice order(Words label, Selection chosen, Order order, int total) {
        Selection sorted = chosen.sortedBy(order, order == Order.DATE);
        return new Choice(label, address(sorted), total, sorted.equals(inEffect(chosen)));
    }

    /** A facet with one value narrows nothing, so it shows only while it is in use. */
    private static List<Listing.Filter> filters(Finder finder, Selection chosen) {
        Map<Facet, List<FacetValue>> counted = finder.facets(chosen);
        List<Listing.Filter> filters = new ArrayList<>();
        for (Facet facet : FILTERS) {
            List<Choice> choices = counted.getOrDefault(facet, List.of()).stream()
                    .map(it -> new Choice(
                            it.label(),
                            address(chosen.with(facet, it.chosen() ? List.of() : List.of(it.value()))),
                            it.count(),
                            it.chosen()))
                    .toList();
            if (choices.size() > 1 || choices.stream().anyMatch(Choice::current)) {
                Words label = facet == Facet.YEAR ? Messages.get("catalogue.find.year") : facet.label();
                filters.add(new Listing.Filter(facet.parameter(), label, choices));
            }
        }
        return filters;
    }

    private static String address(Selection selection) {
        String query = Addresses.query(selection.parameters());
        return query.isEmpty() ? "/" : "/?" + query;
    }

    private Listing.Item item(Hit hit, StoredRecord record) {
        Optional<Words> number =
                record.title().flatMap(unused -> record.number()).map(Words::same);
        Optional<Words> parent = hit.parent()
                .map(it -> record.type() == RecordType.DEACCESSION
                        ? Messages.get("catalogue.find.removedFrom", it.heading())
                        : Messages.get("catalogue.find.partOf", it.heading()));
        String scope = record.content().text(Keys.PRELIMINARY_SCOPE_AND_CONTENT).orElse("");
        return new Listing.Item(
                record.type(),
                "/" + record.id().path(),
                PublicWording.title(record),
                PublicWording.inOneLine(Stream.concat(
                        number.stream(),
                        Stream.of(PublicWording.summary(
                                record, register.publication().isGone(record.id()))))),
                PublicWording.inOneLine(Stream.concat(Stream.of(Words.same(hit.creators())), parent.stream())),
                WordUtils.abbreviate(scope, EXCERPT_LENGTH, EXCERPT_LENGTH + LONGEST_WORD, "…"));
    }
}
