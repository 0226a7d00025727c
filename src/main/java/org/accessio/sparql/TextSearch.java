package org.accessio.sparql;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.search.Plurals;
import org.accessio.sparql.QueryRefusal.Reason;
import org.accessio.text.Folding;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.Table;
import org.apache.jena.sparql.algebra.TableFactory;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;

/**
 * Answers {@code text:query} before a query runs, by putting a table of the matches in its place. The subject is a
 * variable or {@code (?record ?score ?literal)}, and the object is the words or {@code (property "words" limit)}.
 */
final class TextSearch extends TransformCopy {
    static final Node QUERY = NodeFactory.createURI("http://jena.apache.org/text#query");
    private static final int MOST_SEARCHES = 20;

    private final Function<String, List<String>> index;
    private final Graph graph;
    private final Budget budget;
    private int searches;

    TextSearch(Function<String, List<String>> index, Graph graph, Budget budget) {
        this.index = index;
        this.graph = graph;
        this.budget = budget;
    }

    @Override
    public Op transform(OpBGP pattern) {
        List<Triple> rest = new ArrayList<>(pattern.getPattern().getList());
        Op found = OpTable.unit();
        for (Triple call : pattern.getPattern().getList()) {
            if (call.getPredicate().equals(QUERY)) {
                rest.remove(call);
                found = OpJoin.createReduce(
                        found,
                        OpTable.create(matches(members(call.getSubject(), rest), members(call.getObject(), rest))));
            }
        }
        return rest.size() == pattern.getPattern().size()
                ? pattern
                : rest.isEmpty() ? found : OpJoin.create(found, new OpBGP(BasicPattern.wrap(rest)));
    }

    /** The members of a list, whose triples are taken out of the pattern, or else the one node. */
    private static List<Node> members(Node node, List<Triple> pattern) {
        List<Node> members = new ArrayList<>();
        Optional<Node> cell = Optional.of(node);
        while (cell.isPresent()) {
            take(cell.get(), RDF.Nodes.first, pattern).ifPresent(members::add);
            cell = take(cell.get(), RDF.Nodes.rest, pattern);
        }
        return members.isEmpty() ? List.of(node) : members;
    }

    private static Optional<Node> take(Node subject, Node property, List<Triple> pattern) {
        Optional<Triple> found = pattern.stream()
                .filter(it ->
                        it.getSubject().equals(subject) && it.getPredicate().equals(property))
                .findFirst();
        found.ifPresent(pattern::remove);
        return found.map(Triple::getObject);
    }

    private Table matches(List<Node> results, List<Node> arguments) {
        List<Node> properties = arguments.stream().takeWhile(Node::isURI).toList();
        List<Node> given = arguments.subList(properties.size(), arguments.size());
        if (given.isEmpty()
                || given.size() > 2
                || !given.stream().allMatch(Node::isLiteral)
                || !given.stream()
                        .skip(1)
                        .allMatch(it -> it.getLiteralLexicalForm().matches("\\d{1,9}"))
                || results.size() > 3
                || !results.stream().skip(1).allMatch(Node::isVariable)
                || results.stream().distinct().count() < results.size()) {
            throw new QueryRefusal(Reason.SYNTAX, "sparql.text");
        }
        long limit = given.size() == 2 ? Long.parseLong(given.getLast().getLiteralLexicalForm()) : Long.MAX_VALUE;
        Table table = TableFactory.create(
                results.stream().filter(Node::isVariable).map(Var::alloc).toList());
        Map<String, Node> literals = new HashMap<>();
        int rank = 0;
        for (String iri : SearchWords.find(
                given.getFirst().getLiteralLexicalForm(),
                words -> search(words, properties, results.size() == 3, literals))) {
            budget.check();
            Node record = NodeFactory.createURI(iri);
            if (rank < limit
                    && (results.getFirst().isVariable() || results.getFirst().equals(record))
                    && graph.contains(record, Node.ANY, Node.ANY)) {
                rank++;
                Node score = NodeValue.makeFloat(1f / rank).asNode();
                table.addBinding(row(
                        results,
                        Stream.concat(Stream.of(record, score), Stream.ofNullable(literals.get(iri)))
                                .toList()));
            }
        }
        return table;
    }

    /** The records that have all the words, under one of the properties if any are named. Their texts go into the map. */
    private Set<String> search(String words, List<Node> properties, boolean withText, Map<String, Node> literals) {
        if (++searches > MOST_SEARCHES) {
            throw new QueryRefusal(Reason.COMPLEXITY, "sparql.text.many", MOST_SEARCHES);
        }
        Set<String> found = new LinkedHashSet<>();
        for (String iri : words.isBlank() ? List.<String>of() : index.apply(words)) {
            budget.check();
            Node record = NodeFactory.createURI(iri);
            Optional<Node> literal =
                    withText || !properties.isEmpty() ? literal(record, properties, words) : Optional.empty();
            if (properties.isEmpty() || literal.isPresent()) {
                budget.hold(2 * Holding.sizeOf(record));
                literal.ifPresent(it -> literals.putIfAbsent(iri, it));
                found.add(iri);
            }
        }
        return found;
    }

    private static Binding row(List<Node> results, List<Node> values) {
        BindingBuilder row = Binding.builder();
        IntStream.range(0, Math.min(results.size(), values.size()))
                .filter(at -> results.get(at).isVariable())
                .forEach(at -> row.add(Var.alloc(results.get(at)), values.get(at)));
        return row.build();
    }

    /** A text of the record or of one of its entries that has all the words, under one of the properties if any are named. */
    private Optional<Node> literal(Node record, List<Node> properties, String words) {
        List<Triple> own = graph.find(record, Node.ANY, Node.ANY).toList();
        Stream<Triple> entries = own.stream()
                .filter(it -> it.getObject().isURI() && it.getObject().getURI().startsWith(record.getURI() + "#"))
                .flatMap(link -> graph
                        .find(link.getObject(), Node.ANY, Node.ANY)
                        .mapWith(it -> it.getPredicate().equals(RDF.Nodes.value)
                                ? Triple.create(record, link.getPredicate(), it.getObject())
                                : it)
                        .toList()
                        .stream());
        return Stream.concat(own.stream(), entries)
                .filter(it ->
                        it.getObject().isLiteral() && (properties.isEmpty() || properties.contains(it.getPredicate())))
                .map(Triple::getObject)
                .filter(it -> Stream.of(words.split("\\s+", -1))
                        .map(Folding::key)
                        .allMatch(word -> Stream.concat(Stream.of(word), Plurals.singular(word).stream())
                                .anyMatch(Folding.key(it.getLiteralLexicalForm())::contains)))
                .min(Comparator.comparing(Node::getLiteralLexicalForm));
    }
}
