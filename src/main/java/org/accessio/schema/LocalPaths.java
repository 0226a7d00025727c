package org.accessio.schema;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;

/** The properties that the paths of a profile or of local shapes follow, in each direction. */
public record LocalPaths(Set<Node> forward, Set<Node> inverse) {
    static final LocalPaths NONE = new LocalPaths(Set.of(), Set.of());

    static LocalPaths of(Graph all, Graph shipped) {
        LocalPaths paths = new LocalPaths(new HashSet<>(), new HashSet<>());
        Stream.of(SHACL.path, SHACL.equals, SHACL.disjoint, SHACL.lessThan, SHACL.lessThanOrEquals)
                .flatMap(it -> all.stream(Node.ANY, it, Node.ANY))
                .filter(it -> !shipped.contains(it))
                .forEach(it -> paths.collect(it.getObject(), false, all));
        return new LocalPaths(Set.copyOf(paths.forward), Set.copyOf(paths.inverse));
    }

    private void collect(Node path, boolean backwards, Graph graph) {
        if (path.isBlank()) {
            graph.find(path, Node.ANY, Node.ANY)
                    .forEach(it -> collect(
                            it.getObject(), backwards != it.getPredicate().equals(SHACL.inversePath), graph));
        } else if (path.isURI() && !path.equals(RDF.Nodes.nil)) {
            (backwards ? inverse : forward).add(path);
        }
    }
}
