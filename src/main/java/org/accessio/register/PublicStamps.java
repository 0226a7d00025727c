package org.accessio.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.schema.Statements;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * When the public statements last changed, for each record and for the whole graph. A stamp is kept with a digest of
 * what it covers, so that neither a private change nor filling the graph afresh moves it. Call it inside a transaction.
 */
public final class PublicStamps {
    /**
     * The last public change of a record.
     *
     * @param withdrawn whether that was its leaving the public graph
     * @param holder a digest of its holder's key, since the key may be a name that has been erased since
     */
    public record Stamp(RecordId id, Instant at, boolean withdrawn, String holder) {
        public boolean isHeldBy(String key) {
            return holder.equals(digest(key));
        }
    }

    private static final String WITHDRAWN = "-";

    private final Register register;

    PublicStamps(Register register) {
        this.register = register;
    }

    /** Empty if the record has never been public. */
    public Optional<Stamp> of(RecordId id) {
        return text(HistoryNames.node(id), HistoryNames.PUBLIC_STAMP).map(it -> stamp(id, it));
    }

    /** Of every record that is or was public. */
    public List<Stamp> all() {
        return graph().find(Node.ANY, HistoryNames.PUBLIC_STAMP, Node.ANY)
                .mapWith(it -> stamp(
                        HistoryNames.idOf(it.getSubject()).orElseThrow(),
                        it.getObject().getLiteralLexicalForm()))
                .toList();
    }

    /** The last change to a record or to one that links to it, which is also on its page. */
    public Instant ofPage(RecordId id) {
        return Stream.concat(
                        of(id).map(Stamp::at).stream(),
                        text(HistoryNames.node(id), HistoryNames.LINKED_AT).map(Instant::parse).stream())
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
    }

    public Instant ofGraph() {
        return text(HistoryNames.REGISTER, HistoryNames.GRAPH_STAMP)
                .map(it -> Instant.parse(it.split(" ", -1)[0]))
                .orElse(Instant.EPOCH);
    }

    /** Differs whenever the public graph does. */
    public String digestOfGraph() {
        return text(HistoryNames.REGISTER, HistoryNames.GRAPH_DIGEST).orElse("0");
    }

    /** Notes what is now public of a record, which is nothing if it is withdrawn, and tells whether that is a change. */
    boolean note(RecordId id, Collection<Triple> statements, Optional<String> holder) {
        String digest = statements.isEmpty() ? WITHDRAWN : Long.toHexString(sum(statements));
        String[] old = text(HistoryNames.node(id), HistoryNames.PUBLIC_STAMP)
                .orElse("- " + WITHDRAWN + " -")
                .split(" ", -1);
        if (old[1].equals(digest)) {
            return false;
        }
        HistoryNames.set(
                graph(),
                HistoryNames.node(id),
                HistoryNames.PUBLIC_STAMP,
                Literals.of(now() + " " + digest + " "
                        + holder.map(PublicStamps::digest).orElse(old[2])));
        long change = number(digest) - number(old[1]);
        HistoryNames.set(
                graph(),
                HistoryNames.REGISTER,
                HistoryNames.GRAPH_DIGEST,
                Literals.of(Long.toHexString(number(digestOfGraph()) + change)));
        return true;
    }

    void noteLinked(RecordId id) {
        Node now = Literals.of(now().toString());
        if (!graph().contains(HistoryNames.node(id), HistoryNames.LINKED_AT, now)) {
            HistoryNames.set(graph(), HistoryNames.node(id), HistoryNames.LINKED_AT, now);
        }
    }

    /** Ends a batch. */
    void settle() {
        if (!text(HistoryNames.REGISTER, HistoryNames.GRAPH_STAMP).orElse(" 0").endsWith(" " + digestOfGraph())) {
            HistoryNames.set(
                    graph(),
                    HistoryNames.REGISTER,
                    HistoryNames.GRAPH_STAMP,
                    Literals.of(now() + " " + digestOfGraph()));
        }
    }

    private static long number(String digest) {
        return digest.equals(WITHDRAWN) ? 0 : Long.parseUnsignedLong(digest, 16);
    }

    private static long sum(Collection<Triple> statements) {
        return statements.stream()
                .mapToLong(it -> MurmurHash3.hash128x64(
                        (it.getSubject() + " " + it.getPredicate() + " " + it.getObject()).getBytes(UTF_8))[0])
                .sum();
    }

    private static String digest(String key) {
        return Integer.toHexString(MurmurHash3.hash32x86(key.getBytes(UTF_8)));
    }

    private static Stamp stamp(RecordId id, String text) {
        String[] parts = text.split(" ", -1);
        return new Stamp(id, Instant.parse(parts[0]), parts[1].equals(WITHDRAWN), parts[2]);
    }

    private Instant now() {
        return register.clock().instant().truncatedTo(ChronoUnit.SECONDS);
    }

    private Optional<String> text(Node subject, Node property) {
        return new Statements(graph()).text(subject, property);
    }

    private Graph graph() {
        return register.store().historyGraph();
    }
}
