package org.accessio.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.accessio.holding.Span;
import org.accessio.holding.State;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.report.Figure.Amount;
import org.accessio.schema.Acc;
import org.accessio.schema.Entry;
import org.accessio.text.Messages;
import org.accessio.text.NaturalOrder;
import org.accessio.text.Words;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** What a query found about one record. A row that a join repeats changes nothing. */
final class Line {
    static final Comparator<Line> BY_DATE_AND_NUMBER = Comparator.comparing((Line it) -> it.span.sortDay())
            .thenComparing(it -> it.numberKey)
            .thenComparing(it -> it.iri);

    final RecordId id;
    final String iri;
    final String number;
    final String title;
    final String date;
    final Span span;
    final String removedFromIri;
    final @Nullable RecordId removedFrom;
    final Words status;
    final Words method;
    final boolean gone;
    private final String numberKey;
    private final Map<Node, Set<Measure>> amounts = new HashMap<>(2);
    private final Set<String> unmeasured = new HashSet<>(0);
    private final SortedMap<Integer, String> texts = new TreeMap<>();
    private final Set<Words> groups = new HashSet<>(2);
    private final Set<Words> placesOfBoxes = new HashSet<>(0);
    private boolean hasUnplacedBox;
    private Entry details = Entry.EMPTY;

    Line(Solution row, Register register) {
        iri = row.text("record");
        id = register.baseUrl().idOf(iri).orElseThrow();
        number = row.text("number");
        numberKey = NaturalOrder.key(number);
        title = row.text("title");
        date = row.text("date");
        span = row.has("first") ? row.span() : Span.UNKNOWN;
        removedFromIri = row.text("removedFrom");
        removedFrom = register.baseUrl().idOf(removedFromIri).orElse(null);
        status = register.terms().label(row.text("status"));
        method = register.terms().label(row.text("method"));
        gone = row.text("state").equals(State.GONE.iri());
    }

    void add(Solution row) {
        for (Node figure : List.of(Acc.RECEIVED, Acc.REMOVED, Acc.REMAINING)) {
            if (row.has(figure.getLocalName())) {
                amounts.computeIfAbsent(figure, unused -> new HashSet<>(2)).add(row.measure(figure.getLocalName()));
            }
        }
        if (row.has("unmeasured")) {
            unmeasured.add(row.text("unmeasured").replace(Acc.REMOVES.getURI(), Acc.REMOVED.getURI()));
        } else if (row.has("text")) {
            texts.put(row.number("position"), row.text("text"));
        } else if (row.has("detail")) {
            details = details.with(row.text("detail").substring(Acc.NS.length()), row.text("value"));
        } else if (row.has("group")) {
            groups.add(name(row.text(row.has("agentName") ? "agentName" : "group"), row));
        } else if (row.has("boxAt")) {
            placesOfBoxes.add(name(row.text("boxAt"), row));
        }
        hasUnplacedBox |= row.has("unplaced");
    }

    /** Archivists are told that a name is confidential, since they may pass the report on. */
    static Words name(String name, Solution row) {
        return row.has("confidential") && !row.text("confidential").equals("false")
                ? Messages.get("report.markedConfidential", name)
                : Words.same(name);
    }

    /** Puts the figures of a past day in the place of today's. */
    void wasAt(Totals removed, Totals remaining) {
        amounts.put(Acc.REMOVED, Set.copyOf(removed.measures()));
        amounts.put(Acc.REMAINING, Set.copyOf(remaining.measures()));
        unmeasured.addAll(unmeasured.contains(Acc.RECEIVED.getURI()) ? Set.of(Acc.REMAINING.getURI()) : Set.of());
    }

    /** What a deaccession removed, or what another record received. */
    Amount extent() {
        return amount(removedFrom == null ? Acc.RECEIVED : Acc.REMOVED);
    }

    Amount removed() {
        return amount(Acc.REMOVED);
    }

    Amount remaining() {
        return amount(Acc.REMAINING);
    }

    /** A deaccession's other elements. */
    Entry details() {
        return details;
    }

    boolean isWorkedOut() {
        return details.flag(Acc.WORKED_OUT.getLocalName());
    }

    List<String> extentTexts() {
        return List.copyOf(texts.values());
    }

    /** Its givers or locations, in alphabetical order. */
    List<Words> groupNames() {
        return Stream.concat(
                        placesOfBoxes.stream(),
                        groups.stream().filter(unused -> placesOfBoxes.isEmpty() || hasUnplacedBox))
                .distinct()
                .sorted(Comparator.comparing(it -> NaturalOrder.key(it.english())))
                .toList();
    }

    private Amount amount(Node figure) {
        return new Amount(
                Totals.of(amounts.getOrDefault(figure, Set.of())), unmeasured.contains(figure.getURI()) ? 1 : 0);
    }
}
