package org.accessio.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.check.Outcome.Subject;
import org.accessio.register.Publication;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.text.Messages;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.tdb2.store.NodeId;

/** Works out what the public graph should hold, and finds what it has more or less. Run it in a read transaction. */
final class PublicGraphCheck {
    private final Register register;
    private final Publication publication;

    PublicGraphCheck(Register register) {
        this.register = register;
        this.publication = register.publication();
    }

    Outcome run() {
        Graph graph = register.store().publicGraph();
        List<Finding> findings = new ArrayList<>();
        Set<Node> pointedTo = new HashSet<>();
        long records = 0;
        long accountedFor = 0;
        for (RecordId id : register.ids()) {
            Set<Triple> held = publication.triples(id);
            accountedFor += held.size();
            if (publication.isPublic(id)) {
                records++;
                if (!matches(id, held)) {
                    findings.add(Finding.fault(id, Messages.get("check.publishedWrongly")));
                }
            } else if (!held.isEmpty()) {
                findings.add(Finding.fault(id, Messages.get("check.leaked")));
            }
            held.stream()
                    .map(Triple::getObject)
                    .filter(it -> it.isURI() && register.baseUrl().ownerOf(it).isEmpty())
                    .forEach(pointedTo::add);
        }
        Set<Triple> shared = new HashSet<>(publication.sharedTriples(pointedTo));
        long present = shared.stream().filter(graph::contains).count();
        if (present < shared.size()) {
            findings.add(Finding.fault(Messages.get("check.termsMissing")));
        }
        long strays = graph.size() - accountedFor - present;
        if (strays > 0) {
            findings.add(Finding.fault(Messages.count("check.strays", strays)));
        }
        return new Outcome(Subject.PUBLICATION, records, findings);
    }

    private boolean matches(RecordId id, Set<Triple> held) {
        try {
            return asStored(publication.previewTriples(register.get(id))).equals(asStored(held));
        } catch (RuntimeException unreadable) {
            return false;
        }
    }

    /** TDB2 keeps the value of a number or date and not its spelling, so 2.50 comes back as 2.5. */
    private static Set<Triple> asStored(Collection<Triple> triples) {
        return triples.stream()
                .map(triple -> {
                    NodeId value = NodeId.inline(triple.getObject());
                    return value == null
                            ? triple
                            : Triple.create(triple.getSubject(), triple.getPredicate(), NodeId.extract(value));
                })
                .collect(Collectors.toSet());
    }
}
