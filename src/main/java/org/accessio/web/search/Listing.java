package org.accessio.web.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.accessio.register.RecordId;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.search.Excerpt;
import org.accessio.search.Facet;
import org.accessio.search.FacetValue;
import org.accessio.search.Finder;
import org.accessio.search.Hit;
import org.accessio.search.Order;
import org.accessio.search.Results;
import org.accessio.search.Selection;
import org.accessio.search.WorkList;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.accessio.web.Addresses;
import org.accessio.web.Pagination;

/** One page of a list, and the ways on from it. */
public final class Listing {
    /** The parameter that names the facet whose values are all shown. */
    static final String UNFOLDED = "all";

    private static final int PAGE_SIZE = 50;

    private final ListAddress address;
    private final Selection selection;
    private final Map<Facet, List<FacetValue>> facets;
    private final String unfolded;
    private final Selection sorted;
    private final List<Hit> hits;
    private final Pagination pagination;
    private final int totalOfAllTabs;
    private final Finder finder;
    private final Function<RecordId, List<Problem>> reasons;

    Listing(ListAddress address, Finder finder, int page, String unfolded, Function<RecordId, List<Problem>> reasons) {
        this.finder = finder;
        this.reasons = reasons;
        this.address = address;
        this.unfolded = unfolded;
        selection = address.selection();
        facets = finder.facets(selection);
        sorted = inUsualOrder();
        Results results = finder.find(sorted, page, PAGE_SIZE);
        hits = results.hits();
        pagination = new Pagination(page, PAGE_SIZE, results.total());
        totalOfAllTabs =
                selection.values(tabFacet()).isEmpty() ? results.total() : finder.count(selection.without(tabFacet()));
    }

    public ListAddress address() {
        return address;
    }

    /** The selection with the order that the rows are really in. */
    public Selection sorted() {
        return sorted;
    }

    public List<Hit> hits() {
        return hits;
    }

    public Optional<Excerpt> excerpt(Hit hit) {
        return finder.excerpt(hit.id(), selection);
    }

    public Optional<String> nearMatch() {
        return finder.nearMatch(selection);
    }

    /** On the list of records that need attention, why one does. */
    public List<Problem> reasons(Hit hit) {
        return hit.needsAttention() && selection.values(Facet.WORK_LIST).contains(WorkList.NEEDS_ATTENTION.key())
                ? reasons.apply(hit.id())
                : List.of();
    }

    public Pagination pagination() {
        return pagination;
    }

    /** The type of all the rows, if they have only one. */
    public Optional<RecordType> onlyType() {
        List<RecordType> types = values(Facet.TYPE).stream()
                .filter(it -> it.chosen() || selection.types().isEmpty())
                .flatMap(it -> RecordType.ofPath(it.value()).stream())
                .toList();
        return types.size() == 1 ? Optional.of(types.getFirst()) : Optional.empty();
    }

    /** The work list that is open, if it is just one. */
    public Optional<Words> workList() {
        List<FacetValue> chosen =
                values(Facet.WORK_LIST).stream().filter(FacetValue::chosen).toList();
        return chosen.size() == 1 ? Optional.of(chosen.getFirst().label()) : Optional.empty();
    }

    /** Whether nothing but a work list narrows it, so that an empty list is good news. */
    public boolean isWholeWorkList() {
        return workList().isPresent() && !selection.without(Facet.WORK_LIST).isNarrowed();
    }

    public Words title() {
        return address.type()
                .map(RecordType::pluralLabel)
                .or(this::workList)
                .orElseGet(() -> Messages.get("search.title"));
    }

    public List<Column> columns(boolean withHistory) {
        return onlyType().map(Column::of).orElse(Column.OF_MIXED_LIST).stream()
                .filter(it -> withHistory || it != Column.CHANGED)
                .toList();
    }

    /** A first click sorts dates from the newest and all else from the start; a second one turns the list round. */
    public String linkSortedBy(Order order) {
        boolean descending =
                sorted.order() == order ? !sorted.descending() : order == Order.DATE || order == Order.CHANGED;
        return address.linkTo(selection.sortedBy(order, descending));
    }

    /** A type's list has its work lists as tabs, and the search has the types. None if there is nothing to choose. */
    public List<Choice> tabs() {
        Facet facet = tabFacet();
        List<Choice> tabs = new ArrayList<>();
        for (FacetValue value : values(facet)) {
            String link = address.linkTo(selection.with(facet, List.of(value.value())));
            tabs.add(new Choice(value.label(), value.count(), value.chosen(), link));
        }
        if (!tabs.isEmpty()) {
            tabs.addFirst(new Choice(
                    Messages.get("search.all"),
                    totalOfAllTabs,
                    selection.values(facet).isEmpty(),
                    address.linkTo(selection.without(facet))));
        }
        return tabs;
    }

    /** The facets that are in use or could narrow the list. */
    public List<FacetPanel> panels() {
        return facets.keySet().stream()
                .filter(it -> it != Facet.TYPE && it != tabFacet())
                .filter(it ->
                        values(it).stream().anyMatch(value -> value.chosen() || value.count() < pagination.total()))
                .map(it -> FacetPanel.of(it, values(it), address, it.parameter().equals(unfolded)))
                .toList();
    }

    /** Whether any of its records is {@link Facet#PUBLIC}, or {@link Facet#PRIVATE}. An agent is neither. */
    public boolean has(String visibility) {
        return values(Facet.VISIBILITY).stream()
                .anyMatch(it -> it.value().equals(visibility)
                        && it.count() > 0
                        && (it.chosen() || selection.values(Facet.VISIBILITY).isEmpty()));
    }

    /** The query string by which another page, such as an export, gets exactly these records in this order. */
    public String query() {
        return Addresses.query(onlyType().map(sorted::of).orElse(sorted).parameters());
    }

    private Selection inUsualOrder() {
        if (selection.order() != Order.RELEVANCE || !selection.words().isEmpty()) {
            return selection;
        }
        return switch (onlyType().orElse(RecordType.ACCESSION)) {
            case ACCESSION, DEACCESSION -> selection.sortedBy(Order.DATE, true);
            case RESOURCE, COMPONENT -> selection.sortedBy(Order.NUMBER, false);
            case DIGITAL_OBJECT, AGENT -> selection.sortedBy(Order.TITLE, false);
        };
    }

    private Facet tabFacet() {
        return address.type().isPresent() ? Facet.WORK_LIST : Facet.TYPE;
    }

    private List<FacetValue> values(Facet facet) {
        return facets.getOrDefault(facet, List.of());
    }
}
