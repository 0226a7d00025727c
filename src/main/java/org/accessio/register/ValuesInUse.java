package org.accessio.register;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.Keys;
import org.accessio.store.Store;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;

/** The names, barcodes and places that records hold, confidential ones too. Unlike a search, it may be asked inside a batch. */
public final class ValuesInUse {
    private final Register register;
    private final Store store;

    ValuesInUse(Register register, Store store) {
        this.register = register;
        this.store = store;
    }

    /** The name of each source that is linked to no agent. */
    public List<String> sourceNamesWithoutAgent() {
        return store.read(() -> store.registerGraph()
                .find(Node.ANY, Caais.SOURCE_NAME, Node.ANY)
                .filterDrop(it -> store.registerGraph().contains(it.getSubject(), Acc.AGENT, Node.ANY))
                .mapWith(it -> it.getObject().getLiteralLexicalForm())
                .toList());
    }

    public List<RecordId> withSourceNamed(String name) {
        return register.pointingTo(Caais.SOURCE_NAME, Literals.of(name));
    }

    public List<RecordId> withBarcode(String barcode) {
        return register.pointingTo(Acc.BARCODE, Literals.of(barcode));
    }

    /** The records that have, or have a box with, a location of some kind. */
    public List<RecordId> withLocation(Predicate<String> wanted) {
        return store.read(() -> {
            Graph graph = store.registerGraph();
            return Stream.concat(
                            graph.stream(Node.ANY, NodeFactory.createURI(Acc.NS + Keys.CONTAINER_LOCATION), Node.ANY),
                            graph.stream(Node.ANY, NodeFactory.createURI(Caais.NS + Keys.STORAGE_LOCATION), Node.ANY)
                                    .flatMap(it -> graph.stream(it.getObject(), RDF.Nodes.value, Node.ANY)))
                    .filter(it -> wanted.test(it.getObject().getLiteralLexicalForm()))
                    .flatMap(it -> register.baseUrl().ownerOf(it.getSubject()).stream())
                    .distinct()
                    .toList();
        });
    }

    /** Each name that some record gives as its repository. */
    public List<String> repositoriesNamed() {
        return store.read(() -> store.registerGraph().stream(Node.ANY, Caais.REPOSITORY, Node.ANY)
                .map(it -> it.getObject().getLiteralLexicalForm())
                .distinct()
                .toList());
    }
}
