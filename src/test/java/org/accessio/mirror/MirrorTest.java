package org.accessio.mirror;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.mirror.Mirror.Outcome;
import org.accessio.mirror.MirrorTarget.Credentials;
import org.accessio.text.Refusal;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MirrorTest {
    private static final String GRAPH = "https://one.example.org/public";
    private static final Node TITLE = NodeFactory.createURI("https://example.org/title");
    private static OtherStore other;

    @TempDir
    Path folder;

    private final DatasetGraph published = DatasetGraphFactory.createTxnMem();

    @BeforeAll
    static void start() {
        other = new OtherStore();
    }

    @AfterAll
    static void stop() {
        other.close();
    }

    @BeforeEach
    void reset() {
        other.data.executeWrite(other.data::clear);
        other.updates.clear();
        other.scheme = "";
        other.failing = update -> false;
        publish("a", "First");
        publish("b", "Second");
    }

    @Test
    void copiesEverythingOnceAndThenOnlyChanges() {
        assertThat(catchUp()).isEqualTo(new Outcome(true, 2, 0));
        other.updates.clear();
        assertThat(catchUp()).isEqualTo(new Outcome(false, 0, 0));
        assertThat(other.updates).isEmpty();

        publish("b", "Corrected");
        publish("c", "Third");
        assertThat(catchUp()).isEqualTo(new Outcome(false, 2, 0));
        withdraw("c");
        assertThat(catchUp()).isEqualTo(new Outcome(false, 0, 1));

        assertThat(other.updates).noneMatch(update -> update.contains("/records/a"));
        assertCopied(GRAPH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\" } } ; DROP ALL ; #", "C:\\users\\\\u0022 $graph \\", "Bélanger\n\t\r 𝄞 100% a+b"})
    void keepsTextAsText(String title) {
        publish("a", title);
        catchUp();

        assertCopied(GRAPH);
    }

    @Test
    void triesAgainWhenTheStoreStumbles() {
        other.failing = update -> update % 2 == 1;
        catchUp();

        assertCopied(GRAPH);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void leavesNothingBehindWhereverARunWasCutShort(int updatesThatSucceed) {
        IntStream.range(0, 400).forEach(i -> publish("r" + i, "Record " + i));
        other.failing = update -> update > updatesThatSucceed;
        assertThatThrownBy(this::catchUp).hasMessageContaining("503");

        other.failing = update -> false;
        IntStream.range(0, 399).forEach(i -> withdraw("r" + i));

        assertThat(catchUp().afresh()).isEqualTo(updatesThatSucceed < 2);
        assertCopied(GRAPH);
    }

    @Test
    void copiesAgainWhenTheStoreWasEmptiedOrWentBackOrLostAStatement() {
        catchUp();
        List<Quad> backup = other.data.calculateRead(() -> Iter.toList(other.data.find()));
        publish("a", "Corrected");
        catchUp();

        for (Runnable mishap : List.<Runnable>of(
                other.data::clear,
                () -> {
                    other.data.clear();
                    backup.forEach(other.data::add);
                },
                () -> other.data.deleteAny(Node.ANY, recordNode("b"), Node.ANY, Node.ANY))) {
            other.data.executeWrite(mishap);
            assertThat(catchUp().afresh()).isTrue();
            assertCopied(GRAPH);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "nonsense\n", "graph\t" + GRAPH + "\nversion\t1\t1\nrecord\thttps://"})
    void recoversFromALedgerThatIsLostOrOld(String ledger) throws IOException {
        catchUp();
        withdraw("a");
        try (Stream<Path> files = Files.list(folder)) {
            Files.writeString(files.findFirst().orElseThrow(), ledger);
        }

        assertThat(catchUp().afresh()).isTrue();
        assertCopied(GRAPH);
    }

    @Test
    void removesItsFormerGraphWhenTheNameChanges() {
        catchUp();
        catchUp("one", "https://moved.example.org/public", Optional.empty(), false);

        assertCopied("https://moved.example.org/public");
        assertThat(other.copy(GRAPH)).isEmpty();
    }

    @Test
    void leavesAnotherRegistersGraphAloneUnlessTold() {
        catchUp();

        assertThatThrownBy(() -> catchUp("two", GRAPH, Optional.empty(), false)).hasMessageContaining("--replace");
        assertCopied(GRAPH);
        assertThat(catchUp("two", GRAPH, Optional.empty(), true).afresh()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Basic", "Digest"})
    void signsIn(String scheme) {
        other.scheme = scheme;

        assertThatThrownBy(this::catchUp).hasMessageContaining("asks for a user");
        assertThatThrownBy(() -> catchUp("one", GRAPH, Optional.of(new Credentials("feeder", "wrong-guess")), false))
                .hasMessageContaining("did not accept")
                .hasMessageNotContaining("wrong-guess");
        catchUp("one", GRAPH, Optional.of(new Credentials("feeder", "sésame")), false);
        assertCopied(GRAPH);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"http://feeder:hunter2@127.0.0.1/update", "ftp://127.0.0.1/", "update", "http://a b/hunter2"})
    void refusesAnAddressWithoutRepeatingIt(String address) {
        assertThatThrownBy(() -> MirrorTarget.address(address))
                .isInstanceOf(Refusal.class)
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void sendsATokenAndQuotesAStoreThatRefusesWithoutAChallenge() {
        other.scheme = "Bearer";
        assertThatThrownBy(this::catchUp)
                .hasMessageContainingAll("Updates need an access token", "ACCESSIO_MIRROR_TOKEN")
                .hasMessageNotContaining("did not accept");
        assertThatThrownBy(() -> catchUp("one", GRAPH, MirrorSettings.token(Optional.of("wrong"), folder, true), false))
                .hasMessageContaining("did not accept the token");
        catchUp("one", GRAPH, MirrorSettings.token(Optional.of("open-sesame\n"), folder, true), false);
        assertCopied(GRAPH);
    }

    private Outcome catchUp() {
        return catchUp("one", GRAPH, Optional.empty(), false);
    }

    private Outcome catchUp(String register, String graph, Optional<Credentials> credentials, boolean takeOver) {
        var target = new MirrorTarget(other.update(), Optional.empty(), graph, credentials);
        try (var mirror = new Mirror(published, register, folder, target, List.of(Duration.ZERO))) {
            return mirror.catchUp(takeOver);
        }
    }

    private void assertCopied(String graph) {
        assertThat(other.copy(graph))
                .isEqualTo(published.calculateRead(
                        () -> published.getDefaultGraph().find().toSet()));
    }

    private static Node recordNode(String id) {
        return NodeFactory.createURI("https://one.example.org/records/" + id);
    }

    /** A record with one entry, whose IRI changes with its text. */
    private void publish(String id, String title) {
        withdraw(id);
        Node entry = recordNode(id + "#" + title.length());
        published.executeWrite(() -> {
            published.getDefaultGraph().add(recordNode(id), TITLE, entry);
            published.getDefaultGraph().add(entry, RDF.Nodes.value, NodeFactory.createLiteralString(title));
            published.getDefaultGraph().add(entry, RDF.Nodes.type, TITLE);
        });
    }

    private void withdraw(String id) {
        published.executeWrite(() -> {
            Graph graph = published.getDefaultGraph();
            graph.find(recordNode(id), TITLE, Node.ANY).toList().forEach(link -> {
                graph.remove(link.getObject(), Node.ANY, Node.ANY);
                graph.delete(link);
            });
        });
    }
}
