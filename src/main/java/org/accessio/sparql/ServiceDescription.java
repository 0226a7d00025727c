package org.accessio.sparql;

import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** What the endpoint says about itself, in the SPARQL 1.1 Service Description vocabulary. */
final class ServiceDescription {
    private static final String SD = "http://www.w3.org/ns/sparql-service-description#";

    private ServiceDescription() {}

    static Answer of(String address, FormatChoice formats, QueryLimits limits) {
        AnswerFormat format = formats.graph().orElse(AnswerFormat.TURTLE);
        try (Budget budget = new Budget(limits)) {
            var statements = new GraphAnswer(budget);
            Node service = NodeFactory.createURI(address);
            BiConsumer<String, String> link = (property, iri) ->
                    statements.add(Triple.create(service, term(property), NodeFactory.createURI(iri)));
            statements.add(Triple.create(service, RDF.Nodes.type, term("Service")));
            link.accept("endpoint", address);
            link.accept("supportedLanguage", SD + "SPARQL11Query");
            for (AnswerFormat offered : AnswerFormat.values()) {
                offered.iri().ifPresent(iri -> link.accept("resultFormat", iri));
            }
            AllowList.FUNCTIONS.forEach(iri -> link.accept("extensionFunction", iri));
            Node dataset = NodeFactory.createURI(address + "#dataset");
            Node graph = NodeFactory.createURI(address + "#graph");
            link.accept("defaultDataset", dataset.getURI());
            statements.add(Triple.create(dataset, RDF.Nodes.type, term("Dataset")));
            statements.add(Triple.create(dataset, term("defaultGraph"), graph));
            statements.add(Triple.create(graph, RDF.Nodes.type, term("Graph")));
            var draft = new Answer.Draft(budget);
            statements.write(format, Map.of("sd", SD), draft);
            return draft.finish(format, true);
        }
    }

    private static Node term(String name) {
        return NodeFactory.createURI(SD + name);
    }
}
