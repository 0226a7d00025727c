package org.accessio.register;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accessio.change.Erased;
import org.accessio.holding.Arrival;
import org.accessio.holding.Due;
import org.accessio.holding.Extent;
import org.accessio.holding.Givers;
import org.accessio.holding.Holdings;
import org.accessio.holding.Removal;
import org.accessio.holding.Restriction;
import org.accessio.holding.Span;
import org.accessio.holding.State;
import org.accessio.holding.Title;
import org.accessio.holding.Valuation;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.schema.Acc;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** What a record means, as statements. */
final class FactTriples {
    private final StoredRecord record;
    private final Node root;
    private final Set<Triple> triples = new LinkedHashSet<>();

    private FactTriples(StoredRecord record) {
        this.record = record;
        this.root = NodeFactory.createURI(record.iri());
    }

    /** The few facts that the public gets. */
    static Set<Triple> published(Holdings<StoredRecord> holdings, StoredRecord shown, Terms terms) {
        return new FactTriples(shown).addPublished(holdings, terms).triples;
    }

    /** The facts of a record and of each of its deaccessions. */
    static Map<RecordId, Set<Triple>> of(Holdings<StoredRecord> holdings, Terms terms, String currency) {
        Map<RecordId, Set<Triple>> facts = new HashMap<>();
        facts.put(
                holdings.record().id(),
                new FactTriples(holdings.record())
                        .addPublished(holdings, terms)
                        .addRest(holdings, terms)
                        .addValuations(holdings, terms, currency)
                        .triples);
        holdings.removals()
                .forEach(it ->
                        facts.put(it.deaccession().id(), new FactTriples(it.deaccession()).addRemoval(it).triples));
        return facts;
    }

    private FactTriples addPublished(Holdings<StoredRecord> holdings, Terms terms) {
        record.number().ifPresent(it -> add(Acc.NUMBER, Literals.of(it)));
        add(Acc.STATE, NodeFactory.createURI(holdings.state().iri()));
        Arrival.of(record)
                .flatMap(Arrival::firstDay)
                .filter(unused -> holdings.state() != State.NOT_ARRIVED)
                .ifPresent(it -> add(Acc.ARRIVED, Literals.of(it)));
        for (Entry source : record.content().entries(Keys.SOURCE)) {
            boolean created = source.is(Keys.SOURCE_ROLE, KnownTerms.CREATOR);
            if ((created || Givers.gave(source))
                    && source.text(Keys.SOURCE_NAME)
                            .filter(it -> !Readings.statesUnknown(it) && !it.equals(Erased.MARK))
                            .isPresent()) {
                add(
                        created ? Acc.CREATED_BY : Acc.GIVEN_BY,
                        source.text(Keys.AGENT)
                                .map(NodeFactory::createURI)
                                .orElse(RecordGraph.node(record.iri(), Keys.SOURCE, source.id())));
            }
        }
        add(Acc.RECEIVED, "", holdings.received().totals());
        add(Acc.REMAINING, "", holdings.remaining().totals());
        if (holdings.state() == State.HELD) {
            for (Restriction restriction : Restriction.of(record, terms)) {
                Node node = basedOn(Acc.RESTRICTION, Keys.RIGHTS, restriction.entry());
                restriction
                        .start()
                        .ifPresent(it -> triples.add(Triple.create(node, Acc.RESTRICTED_FROM, Literals.of(it))));
                restriction
                        .end()
                        .ifPresent(it -> triples.add(Triple.create(node, Acc.RESTRICTED_UNTIL, Literals.of(it))));
            }
        }
        return this;
    }

    private FactTriples addRest(Holdings<StoredRecord> holdings, Terms terms) {
        add(Acc.REMOVED, "", holdings.removed().totals());
        noteIfUnmeasured(Acc.RECEIVED, holdings.received());
        noteIfUnmeasured(Acc.REMOVED, holdings.removed());
        noteIfUnmeasured(Acc.REMAINING, holdings.remaining());
        Due.of(holdings, terms)
                .forEach(it -> triples.add(Triple.create(
                        basedOn(Acc.DUE, it.reason().element(), it.basis()), Acc.DUE_ON, Literals.of(it.day()))));
        link(Acc.COUNTED_EXTENT, Keys.EXTENT, Extent.entries(record));
        if (record.type() == RecordType.ACCESSION) {
            link(Acc.GIVER, Keys.SOURCE, Givers.of(record.content()));
            link(
                    Acc.ARRIVAL,
                    Keys.EVENT,
                    Arrival.of(record).map(Arrival::event).stream().toList());
            if (holdings.state() != State.NOT_ARRIVED) {
                add(Acc.ARRIVED_NOT_BEFORE, Acc.ARRIVED_NOT_AFTER, Span.of(record.date()));
            }
            holdings.adjustments()
                    .forEach((day, totals) -> add(Acc.ADJUSTED, day + "-", totals)
                            .forEach(it -> triples.add(Triple.create(it, Acc.COUNTS_FROM, Literals.of(day)))));
            flag(Acc.BACKLOG, holdings.isBacklog());
            flag(Acc.TITLE_PASSED, Title.of(record.content(), terms) == Title.PASSED);
        }
        return this;
    }

    private FactTriples addValuations(Holdings<StoredRecord> holdings, Terms terms, String currency) {
        if (holdings.state() == State.HELD) {
            for (Valuation valuation : Valuation.current(record.content(), terms, currency)) {
                Node node = basedOn(Acc.VALUATION, Keys.APPRAISAL, valuation.entry());
                triples.add(Triple.create(node, Acc.VALUATION_TYPE, NodeFactory.createURI(valuation.kind())));
                valuation.amount().ifPresent(it -> {
                    triples.add(Triple.create(node, Acc.AMOUNT, Literals.of(it.quantity())));
                    triples.add(Triple.create(
                            node, Acc.CURRENCY, Literals.of(it.unit().symbol())));
                    if (it.approximate()) {
                        triples.add(Triple.create(node, Acc.APPROXIMATE, Literals.TRUE));
                    }
                });
            }
        }
        return this;
    }

    /** A fact that comes from one entry, and is named after it. */
    private Node basedOn(Node property, String key, Entry entry) {
        Node node = RecordGraph.node(record.iri(), property.getLocalName(), key + "-" + entry.id());
        add(property, node);
        triples.add(Triple.create(node, Acc.BASIS, RecordGraph.node(record.iri(), key, entry.id())));
        return node;
    }

    private FactTriples addRemoval(Removal<StoredRecord> removal) {
        add(Acc.REMOVED_NOT_BEFORE, Acc.REMOVED_NOT_AFTER, removal.span());
        add(Acc.REMOVES, "", removal.extent().totals());
        noteIfUnmeasured(Acc.REMOVES, removal.extent());
        link(Acc.COUNTED_EXTENT, Keys.EXTENT, Extent.entries(record));
        flag(Acc.WORKED_OUT, removal.workedOut());
        return this;
    }

    private List<Node> add(Node property, String infix, Totals totals) {
        List<Node> nodes = new ArrayList<>();
        for (Measure measure : totals.measures()) {
            Node unit = TermGraph.node(measure.unit());
            Node node = NodeFactory.createURI(record.iri() + "#" + property.getLocalName() + "-" + infix
                    + unit.getURI().substring(KnownTerms.NS.length()));
            add(property, node);
            triples.add(Triple.create(node, Acc.QUANTITY, Literals.of(measure.quantity())));
            triples.add(Triple.create(node, Acc.UNIT, unit));
            if (measure.approximate()) {
                triples.add(Triple.create(node, Acc.APPROXIMATE, Literals.TRUE));
            }
            nodes.add(node);
        }
        return nodes;
    }

    private void add(Node notBefore, Node notAfter, Span span) {
        add(notBefore, Literals.of(span.first()));
        add(notAfter, Literals.of(span.last()));
    }

    private void noteIfUnmeasured(Node figure, Extent extent) {
        if (!extent.complete()) {
            add(Acc.UNMEASURED, figure);
        }
    }

    private void link(Node property, String key, List<Entry> entries) {
        entries.forEach(it -> add(property, RecordGraph.node(record.iri(), key, it.id())));
    }

    private void flag(Node property, boolean on) {
        if (on) {
            add(property, Literals.TRUE);
        }
    }

    private void add(Node property, Node value) {
        triples.add(Triple.create(root, property, value));
    }
}
