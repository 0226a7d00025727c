package org.accessio.web.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.report.FiscalYear;
import org.accessio.report.Movement;
import org.accessio.report.Narrowing;
import org.accessio.report.ReportFormat;
import org.accessio.report.ReportKind;
import org.accessio.search.Facet;
import org.accessio.search.FacetValue;
import org.accessio.search.Order;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.accessio.web.Addresses;
import org.accessio.web.Page;
import org.accessio.web.Visit;

/** A report's form with its filters, and the addresses that keep them. Only templates use it outside this package. */
public record ReportView(
        ReportForm form, Narrowing narrowing, FiscalYear calendar, int year, Map<Facet, List<FacetValue>> facets) {
    private static final List<String> OWN =
            List.of("from", "to", "record", "figure", "page", "lang", "", Selection.WORDS, Selection.SORT);
    private static final int MOST_OPTIONS = 200;

    /** Reads the filters. A parameter that is none is kept to be named in the answer. */
    static Narrowing narrowing(Visit visit) {
        Map<String, List<String>> given = visit.context().queryParamMap();
        return new Narrowing(
                Selection.parse(given),
                Movement.named(visit.query("figure")),
                given.keySet().stream()
                        .filter(name -> !OWN.contains(name)
                                && Stream.of(Facet.values())
                                        .noneMatch(it -> it.parameter().equals(name)))
                        .sorted()
                        .toList());
    }

    /** The filters that the form has a field for. */
    public List<Facet> fields() {
        return Stream.of(Facet.REPOSITORY, Facet.SOURCE, Facet.METHOD, Facet.STATUS, Facet.WITHIN, Facet.PROJECT)
                .filter(it -> (it.isTyped() || facets.containsKey(it))
                        && (it != Facet.PROJECT || form.kind() == ReportKind.DEACCESSIONS)
                        && narrowing.filters().values(it).size() < 2)
                .toList();
    }

    public String value(Facet facet) {
        return String.join("", narrowing.filters().values(facet));
    }

    /** None for a filter that is typed. */
    public List<Map.Entry<String, String>> options(Facet facet, Page page) {
        List<FacetValue> values = facets.getOrDefault(facet, List.of());
        if (values.isEmpty() || values.size() > MOST_OPTIONS) {
            return List.of();
        }
        String chosen = value(facet);
        return Stream.of(
                        Stream.of(Map.entry("", page.t("report.form.any"))),
                        Stream.of(Map.entry(chosen, chosen))
                                .filter(it -> !chosen.isEmpty()
                                        && values.stream()
                                                .noneMatch(one -> one.value().equals(chosen))),
                        values.stream()
                                .map(it -> Map.entry(it.value(), page.t(it.label())))
                                .sorted(Map.Entry.comparingByValue()))
                .flatMap(it -> it)
                .toList();
    }

    /** The filters that came with the address and have no field. */
    public Map<String, List<String>> hidden() {
        return fields().stream()
                .reduce(
                        narrowing.filters().matching("").sortedBy(Order.RELEVANCE, false),
                        Selection::without,
                        (first, second) -> second)
                .parameters();
    }

    public Words label(String parameter, String value) {
        return Stream.of(Facet.values())
                .filter(it -> it.parameter().equals(parameter))
                .map(it -> Messages.get("search.chosen", it.label(), it.label(value)))
                .findFirst()
                .orElseThrow();
    }

    public String download(ReportFormat format) {
        return narrowed(
                form.download(format), narrowing.figure().map(Movement::key).orElse(""));
    }

    public String forYear(int other) {
        return narrowed(form.forPeriod(calendar.from(other), calendar.to(other)), "");
    }

    public String forAllDates() {
        return narrowed(form.forPeriod("", ""), "");
    }

    /** The address at which the records behind a figure are listed. */
    public String opening(String figure) {
        return narrowed(form.forPeriod(form.from(), form.to()), figure) + "#items";
    }

    private String narrowed(String address, String figure) {
        Map<String, List<String>> more = new LinkedHashMap<>(narrowing.filters().parameters());
        if (!figure.isEmpty()) {
            more.put("figure", List.of(figure));
        }
        return more.isEmpty() ? address : address + (address.contains("?") ? "&" : "?") + Addresses.query(more);
    }
}
