package org.accessio.register;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.accessio.holding.Discrepancies;
import org.accessio.holding.Holdings;
import org.accessio.holding.Meaning;
import org.accessio.holding.Removal;
import org.accessio.holding.Restriction;
import org.accessio.holding.State;
import org.accessio.holding.Valuation;
import org.accessio.schema.Acc;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Statements;
import org.accessio.text.Messages;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** What is wrong with a record when it is seen beside others. None of it stops a save. Use it inside a read. */
final class Warnings {
    private final Register register;
    private final StoredRecord record;
    private final List<Problem> found = new ArrayList<>();

    Warnings(Register register, StoredRecord record) {
        this.register = register;
        this.record = record;
    }

    static List<RecordId> dependingOn(RecordId id, Register register) {
        Statements statements = new Statements(register.store().registerGraph());
        Node node = register.baseUrl().node(id);
        if (id.type() == RecordType.RESOURCE) {
            return register.accessionsIn(id);
        }
        Stream<RecordId> sharing = statements.objects(node, Acc.CONTAINER).stream()
                .flatMap(it -> statements.objects(it, Acc.BARCODE).stream())
                .flatMap(it -> register.pointingTo(Acc.BARCODE, it).stream());
        List<RecordId> fed = statements.objects(node, Acc.RESOURCE).stream()
                .flatMap(it -> register.baseUrl().ownerOf(resourceOf(it, statements)).stream())
                .toList();
        return Stream.concat(sharing, register.deaccessionIdsOf(fed).stream()).toList();
    }

    List<Problem> all() {
        found.addAll(Discrepancies.ofDates(
                record, LocalDate.ofInstant(record.savedAt(), register.clock().getZone()), register.terms()));
        if (record.type().holdsMaterial()) {
            ofHoldings(register.holdings(record, Audience.STAFF));
            record.content()
                    .text(Keys.REPOSITORY)
                    .ifPresent(name -> register.repositoryNames()
                            .meantBy(name)
                            .ifPresent(it -> warn(Keys.REPOSITORY, "holding.repositoryUnlisted", name, it)));
        }
        if (record.type() == RecordType.ACCESSION) {
            ofBarcodes();
            record.number()
                    .filter(it -> register.numbers()
                            .jumps(it, record.content().text(Keys.REPOSITORY).orElse("")))
                    .ifPresent(it -> warn(Keys.IDENTIFIER, "holding.numberJumps", it));
        }
        record.content().text(Keys.REMOVED_FROM).flatMap(register::find).ifPresent(this::ofRemoval);
        Valuation.current(
                        record.content(), register.terms(), register.settings().get(RegisterSettings.CURRENCY))
                .stream()
                .filter(it -> it.amount().isEmpty())
                .forEach(it -> warn(Keys.APPRAISAL, "holding.unclearAmountIn", it.text()));
        Restriction.of(record, register.terms()).stream()
                .filter(it -> it.start().filter(it::hasEnded).isPresent())
                .forEach(unused -> warn(Keys.RIGHTS, "holding.restriction.backwards"));
        found.addAll(new NameWarnings(register).of(record));
        return found;
    }

    private void ofHoldings(Holdings<StoredRecord> holdings) {
        found.addAll(Discrepancies.of(holdings));
        Node node = register.baseUrl().node(record.id());
        if (holdings.state() == State.GONE
                && is(State.HELD, node, register.store().publicGraph())) {
            warn(Keys.PUBLIC, "holding.looksHeld");
        }
        List<String> fed = record.content().texts(Keys.RESOURCE);
        if (holdings.state() == State.HELD
                && !fed.isEmpty()
                && fed.stream()
                        .allMatch(it -> is(
                                State.GONE,
                                resourceOf(NodeFactory.createURI(it), statements()),
                                register.store().registerGraph()))) {
            warn(Keys.RESOURCE, "holding.resourcesGone");
        }
    }

    private void ofBarcodes() {
        record.content().entries(Keys.CONTAINER).stream()
                .flatMap(it -> it.texts(Keys.BARCODE).stream())
                .distinct()
                .filter(it ->
                        statements().subjects(Acc.BARCODE, Literals.of(it)).size() > 1)
                .forEach(it -> warn(Keys.CONTAINER, "holding.barcodeTwice", it));
    }

    private void ofRemoval(StoredRecord from) {
        boolean anotherIsWhole = Removal.isWhole(record)
                && register.deaccessionsOf(from.id()).stream()
                                .filter(Removal::isWhole)
                                .count()
                        > 1;
        found.addAll(Discrepancies.ofRemoval(record, from, anotherIsWhole));
        if (!register.terms().on(record.content(), Keys.DISPOSITION, Meaning.RETURNS_TO_OWNER)) {
            DeaccessionWarnings.ofOwnership(register, from.id())
                    .forEach(it -> found.add(new Problem(Keys.DISPOSITION, "", it)));
        }
    }

    private static Node resourceOf(Node part, Statements statements) {
        return statements
                .object(part, Acc.PART_OF)
                .map(it -> resourceOf(it, statements))
                .orElse(part);
    }

    private static boolean is(State state, Node record, Graph graph) {
        return graph.contains(record, Acc.STATE, NodeFactory.createURI(state.iri()));
    }

    private Statements statements() {
        return new Statements(register.store().registerGraph());
    }

    private void warn(String key, String message, Object... arguments) {
        found.add(new Problem(key, "", Messages.get(message, arguments)));
    }
}
