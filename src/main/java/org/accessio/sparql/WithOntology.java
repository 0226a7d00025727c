package org.accessio.sparql;

import java.util.Set;
import java.util.stream.Stream;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.Schema;
import org.accessio.text.Bundled;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;

/** The data together with the shipped ontology, for a query that asks about classes, properties or lists of terms. */
final class WithOntology extends GraphBase {
    private static final Graph ONTOLOGY = shipped();
    private static final Set<Node> OF_TERMS = Set.of(
            SKOS.inScheme.asNode(),
            SKOS.altLabel.asNode(),
            SKOS.relatedMatch.asNode(),
            Caais.ELEMENT_NUMBER,
            Acc.TERM_CLASS);

    private final Graph data;
    private final Budget budget;

    WithOntology(Graph data, Budget budget) {
        this.data = data;
        this.budget = budget;
    }

    /** Whether a pattern is about the ontology. Other queries keep the store's own, much faster, joins. */
    static boolean isAskedBy(Triple pattern) {
        Node property = pattern.getPredicate();
        Node object = pattern.getObject();
        boolean ofSchema = property.equals(RDF.Nodes.type)
                && object.isURI()
                && (object.getURI().startsWith(OWL.NS)
                        || Set.of(RDF.Nodes.Property, SKOS.ConceptScheme.asNode(), SKOS.Concept.asNode())
                                .contains(object)
                        || ONTOLOGY.contains(object, RDFS.Nodes.subClassOf, SKOS.Concept.asNode()));
        return ofSchema
                || describes(pattern.getSubject())
                || OF_TERMS.contains(property)
                || (property.isURI()
                        && (property.getURI().startsWith(RDFS.uri)
                                || (property.getURI().startsWith(Caais.NS)
                                        && ONTOLOGY.contains(Node.ANY, property, Node.ANY))));
    }

    static boolean describes(Node node) {
        return node.isURI() && ONTOLOGY.contains(node, Node.ANY, Node.ANY);
    }

    /** Of a term that the data describes, the data's own word stands: it may have been renamed. */
    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        return data.find(pattern)
                .andThen(ONTOLOGY.find(pattern)
                        .filterDrop(it -> data.contains(it.getSubject(), it.getPredicate(), Node.ANY)))
                .mapWith(it -> {
                    budget.check();
                    return it;
                });
    }

    private static Graph shipped() {
        Graph graph = GraphMemFactory.createDefaultGraph();
        Stream.concat(Schema.ONTOLOGY_FILES.stream(), Stream.of("ontology/rico-alignment.ttl"))
                .forEach(it ->
                        RDFParser.fromString(Bundled.text(it), Lang.TURTLE).parse(graph));
        return graph;
    }
}
