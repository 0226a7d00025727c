package org.accessio.register;

import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The names used in the history graph, which no query reaches. None depends on the base URL,
 * but the facts for readers hang from records' IRIs, and are written afresh when that changes. */
final class HistoryNames {
    private static final String VERSIONS = "urn:accessio:version:";
    private static final String RECORDS = "urn:accessio:record:";

    static final Node REGISTER = term("register");
    static final Node BASE_URL = term("baseUrl");
    static final Node BASE_URL_CHOSEN = term("baseUrlChosen");
    static final Node PUBLISHED_UNDER = term("publishedUnder");
    static final Node LOCAL_FIELD = term("localField");
    static final Node EPOCH = term("epoch");
    static final Node COMMIT = term("commit");
    static final Node CHANGED_IN = term("changedIn");
    static final Node READ_OTHERWISE = term("readOtherwise");
    static final Node PUBLIC_STAMP = term("publicStamp");
    static final Node LINKED_AT = term("linkedAt");
    static final Node GRAPH_STAMP = term("graphStamp");
    static final Node GRAPH_DIGEST = term("graphDigest");
    static final Node SEEDED = term("seeded");
    static final Node FORMAT = term("format");
    static final Node ERASED = term("erased");
    static final Node DELETION = term("deletion");
    static final Node WITHDRAWN_FROM = term("withdrawnFrom");
    static final Node HELD_NUMBER = term("heldNumber");
    static final Node HELD_IN = term("heldIn");

    /** The key of a reason for attention that a person has looked into. */
    static final Node CHECKED = term("checked");

    private HistoryNames() {}

    static Node node(RecordId id) {
        return NodeFactory.createURI(RECORDS + id.path());
    }

    /** Each version has a property of its own, so that finding one does not mean reading them all. */
    static Node version(long number) {
        return NodeFactory.createURI(VERSIONS + number);
    }

    static boolean isVersion(Node property) {
        return property.getURI().startsWith(VERSIONS);
    }

    static Optional<RecordId> idOf(Node node) {
        return node.getURI().startsWith(RECORDS)
                ? RecordId.ofPath(node.getURI().substring(RECORDS.length()))
                : Optional.empty();
    }

    /** Makes a value the only one of a property. */
    static void set(Graph graph, Node subject, Node property, Node value) {
        graph.remove(subject, property, Node.ANY);
        graph.add(subject, property, value);
    }

    private static Node term(String name) {
        return NodeFactory.createURI("urn:accessio:" + name);
    }
}
