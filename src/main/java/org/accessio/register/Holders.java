package org.accessio.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.schema.Acc;
import org.accessio.schema.Keys;
import org.accessio.schema.Statements;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** The repositories as the public graph has them: one IRI each, whatever a record calls it. */
public final class Holders {
    public static final String PATH = "/repositories/";
    static final Node HOLDER = rico("hasOrHadHolder");
    private static final String OWN = "main";
    private static final int LONGEST_KEY = 40;

    /** An ISIL or a web address of a repository, which is named by its code, or is the archive itself. */
    public record Identifier(String repository, String value) {
        static List<Identifier> parse(String text) {
            return Stream.of(text.split("[,;]\\s+|[\\r\\n]+|,(?=[A-Z]|http)", -1))
                    .map(String::strip)
                    .filter(it -> !it.isEmpty())
                    .map(Identifier::of)
                    .toList();
        }

        private static Identifier of(String text) {
            int sign = text.startsWith("http") ? -1 : text.indexOf('=');
            String value = text.substring(sign + 1).strip();
            if (!value.matches(
                    "[A-Z]{1,4}-[A-Za-z0-9:/-]{1,11}|https?://[\\w.-]+(:\\d+)?([/?#][\\w.~/?#&=%:+()-]*)?")) {
                throw new Refusal(Messages.get("register.badIdentifier", value));
            }
            return new Identifier(text.substring(0, Math.max(0, sign)).strip(), value);
        }
    }

    private final Register register;

    Holders(Register register) {
        this.register = register;
    }

    /** The holder of a record: the repository that it names, or that of the public record that it is part of. */
    Node of(StoredRecord published) {
        return published
                .content()
                .text(Keys.PART_OF)
                .flatMap(it -> new Statements(register.store().publicGraph()).object(NodeFactory.createURI(it), HOLDER))
                .orElseGet(() -> node(published.content().text(Keys.REPOSITORY).orElse("")));
    }

    boolean isHolder(Node node) {
        return node.isURI() && node.getURI().startsWith(register.baseUrl().text() + PATH);
    }

    /** What is said of a holder, which has the name that the settings give it, or else that which its records do. */
    List<Triple> describe(Node holder, Optional<String> asRecorded) {
        Optional<String> known = Stream.concat(
                        Stream.of(""),
                        register.settings().get(RegisterSettings.REPOSITORIES).all().stream()
                                .map(Repositories.Repository::code))
                .filter(it -> node(it).equals(holder))
                .findFirst()
                .map(register.repositoryNames()::nameOf);
        List<Triple> triples = new ArrayList<>(List.of(
                Triple.create(holder, RDF.Nodes.type, rico("CorporateBody")),
                Triple.create(holder, RDF.Nodes.type, rico("Agent"))));
        known.or(() -> nameOf(holder))
                .or(() -> asRecorded)
                .filter(it -> !it.isEmpty())
                .ifPresent(it -> triples.add(Triple.create(holder, rico("name"), Literals.of(it))));
        for (Identifier identifier : register.settings().get(RegisterSettings.IDENTIFIERS)) {
            if (node(identifier.repository()).equals(holder)) {
                triples.addAll(
                        identifier.value().startsWith("http")
                                ? OutsideLinks.sameAs(holder, identifier.value())
                                : List.of(Triple.create(holder, rico("identifier"), Literals.of(identifier.value()))));
            }
        }
        return triples;
    }

    /** The holder of a public record, or of the one that a public deaccession is from.  */
    public Optional<Node> published(RecordId id) {
        Statements statements = new Statements(register.store().publicGraph());
        Node record = register.baseUrl().node(id);
        return register.read(() ->
                statements.object(statements.object(record, Acc.REMOVED_FROM).orElse(record), HOLDER));
    }

    /** Those that hold a public record. */
    public List<Node> all() {
        return register.read(() -> register
                .store()
                .publicGraph()
                .find(Node.ANY, RDF.Nodes.type, rico("CorporateBody"))
                .mapWith(Triple::getSubject)
                .filterKeep(this::isHolder)
                .toList()
                .stream()
                .sorted(Comparator.comparing(Node::getURI))
                .toList());
    }

    public Optional<String> nameOf(Node holder) {
        return register.read(() -> new Statements(register.store().publicGraph()).text(holder, rico("name")));
    }

    /** The last part of its IRI. */
    public static String key(Node holder) {
        return holder.getURI().substring(holder.getURI().lastIndexOf('/') + 1);
    }

    private Node node(String typed) {
        RepositoryNames names = register.repositoryNames();
        String key = names.listed(typed)
                .map(it -> slug(it.code(), false))
                .orElseGet(() -> Folding.key(names.nameOf(typed)).equals(Folding.key(names.nameOf("")))
                        ? OWN
                        : slug(typed, true));
        return NodeFactory.createURI(register.baseUrl().text() + PATH + key);
    }

    /** Spellings that count as one repository give one key. A digest keeps apart those that plain letters would not. */
    private static String slug(String text, boolean isName) {
        String key = Folding.key(text);
        String plain = key.replaceAll("[^a-z0-9]", "");
        return plain.equals(key) && !isName && !plain.equals(OWN) && !plain.isEmpty()
                ? plain
                : plain.substring(0, Math.min(plain.length(), LONGEST_KEY)) + "-"
                        + DigestUtils.sha256Hex(key).substring(0, 6);
    }

    static Node rico(String name) {
        return NodeFactory.createURI("https://www.ica.org/standards/RiC/ontology#" + name);
    }
}
