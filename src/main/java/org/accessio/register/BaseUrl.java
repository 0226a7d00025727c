package org.accessio.register;

import java.util.Optional;
import java.util.regex.Pattern;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The address that every record's IRI starts with, without a slash at its end. */
public record BaseUrl(String text) {
    private static final Pattern WELL_FORMED =
            Pattern.compile("https?://([\\w.-]+|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(/[\\w.~-]+){0,10}");

    public static final BaseUrl DEFAULT = new BaseUrl("http://localhost:8080");

    public static BaseUrl parse(String typed) {
        String text = typed.strip().replaceFirst("/$", "");
        if (!WELL_FORMED.matcher(text).matches()) {
            throw new Refusal(Messages.get("register.badBaseUrl", typed));
        }
        return new BaseUrl(text);
    }

    /** Whether it goes on after the host, where no page can be served. */
    public boolean hasPath() {
        return text.matches("https?://[^/]+/.*");
    }

    public String iri(RecordId id) {
        return text + "/" + id.path();
    }

    /** The record that an IRI of this register names. */
    public Optional<RecordId> idOf(String iri) {
        return relative(iri).flatMap(RecordId::ofPath);
    }

    Node node(RecordId id) {
        return NodeFactory.createURI(iri(id));
    }

    /** The record that a node is, or is an entry of. */
    public Optional<RecordId> ownerOf(Node node) {
        if (!node.isURI()) {
            return Optional.empty();
        }
        int hash = node.getURI().indexOf('#');
        return idOf(hash < 0 ? node.getURI() : node.getURI().substring(0, hash));
    }

    /** The IRI under another base URL, if it names one of this register's records, entries or terms. */
    String move(String iri, BaseUrl to) {
        boolean own = iri.startsWith(localTerms())
                || ownerOf(NodeFactory.createURI(iri)).isPresent();
        return own ? to.text + iri.substring(text.length()) : iri;
    }

    private Optional<String> relative(String iri) {
        return iri.startsWith(text) && iri.startsWith("/", text.length())
                ? Optional.of(iri.substring(text.length() + 1))
                : Optional.empty();
    }

    String localTerms() {
        return text + "/terms/";
    }
}
