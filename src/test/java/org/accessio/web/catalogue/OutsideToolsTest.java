package org.accessio.web.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.accessio.demo.DemoRegister;
import org.accessio.schema.Acc;
import org.accessio.schema.RecordType;
import org.accessio.testing.Outside;
import org.accessio.testing.TestServer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.sparql.path.P_Link;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's programs read what we publish. Outside CI, a check whose program is missing is skipped aloud. */
class OutsideToolsTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final Path NODE = Path.of("src", "test", "node");

    @TempDir
    Path folder;

    @BeforeAll
    static void fill() {
        DemoRegister.fill(SERVER.archive().register());
    }

    @ParameterizedTest
    @CsvSource({
        "record, rdfxml",
        "record, turtle",
        "record, ntriples",
        "/void, turtle",
        "/ontology, rdfxml",
        "/ontology, turtle"
    })
    void rapperNegotiatesAndReadsTheSameStatements(String what, String syntax) throws Exception {
        String path = what.equals("record")
                ? "/"
                        + SERVER.archive()
                                .register()
                                .numbers()
                                .find(RecordType.ACCESSION, "H2022-01")
                                .getFirst()
                                .path()
                : what;
        String read = Outside.run("apt-get install raptor2-utils", "rapper", "-q", "-i", syntax, SERVER.url(path));
        assertThat(parse(read)
                        .isIsomorphicWith(
                                parse(SERVER.anonymous().get(path + ".nt").body())))
                .isTrue();
    }

    @Test
    void aSecondShaclEngineAgreesOnTheDemoAndOnBrokenCopiesOfIt() throws Exception {
        String remedy = "npm ci --prefix " + NODE;
        if (!Files.isDirectory(NODE.resolve("node_modules"))) {
            Outside.skip("rdf-validate-shacl", remedy);
        }
        Path shapes = Files.writeString(
                folder.resolve("shapes.ttl"),
                SERVER.anonymous().get("/ontology/shapes.ttl").body());
        Path demo = folder.resolve("demo.ttl");
        SERVER.run("export", "--format", "turtle", "--out", demo.toString()).succeeded();
        List<Path> files = List.of(
                demo,
                broken(demo, "missing", Graph::delete),
                broken(demo, "repeated", (graph, it) -> graph.add(it.getSubject(), it.getPredicate(), another(it))),
                broken(demo, "mislinked", OutsideToolsTest::pointToItself));

        List<String> command = new ArrayList<>(List.of("node", NODE + "/validate.js", shapes.toString()));
        files.forEach(it -> command.add(it.toString()));
        Set<String> theirs = new TreeSet<>(
                Outside.run(remedy, command.toArray(String[]::new)).lines().toList());

        Set<String> ours = brokenRules(Shapes.parse(RDFParser.source(shapes).toGraph()), files);
        assertThat(ours).hasSizeGreaterThan(300).noneMatch(it -> it.startsWith("demo.ttl"));
        assertThat(theirs).containsExactlyElementsOf(ours);
    }

    private static Set<String> brokenRules(Shapes shapes, List<Path> files) {
        Set<String> lines = new TreeSet<>();
        for (Path file : files) {
            ShaclValidator.get()
                    .validate(shapes, RDFParser.source(file).toGraph())
                    .getEntries()
                    .forEach(it -> lines.add(String.join(
                            " ",
                            file.getFileName().toString(),
                            it.focusNode().isURI()
                                    ? it.focusNode().getURI()
                                    : it.focusNode().getLiteralLexicalForm(),
                            it.resultPath() instanceof P_Link link
                                    ? link.getNode().getURI()
                                    : "-",
                            it.sourceConstraintComponent().getURI())));
        }
        return lines;
    }

    /** A copy with one statement in eight damaged, and every link that could close a loop. */
    private Path broken(Path sound, String name, BiConsumer<Graph, Triple> damage) throws IOException {
        Graph graph = RDFParser.source(sound).toGraph();
        Random random = new Random(4);
        graph.stream()
                .sorted(Comparator.comparing(Triple::toString))
                .filter(it -> random.nextInt(8) == 0
                        || Set.of(Acc.PART_OF, Acc.ACCRUAL_TO).contains(it.getPredicate()))
                .toList()
                .forEach(it -> damage.accept(graph, it));
        return Files.writeString(
                folder.resolve(name + ".ttl"),
                RDFWriter.source(graph).lang(Lang.NTRIPLES).asString());
    }

    private static Node another(Triple triple) {
        return triple.getObject().isURI()
                ? NodeFactory.createURI("https://example.org/nothing")
                : NodeFactory.createLiteralString("another");
    }

    private static void pointToItself(Graph graph, Triple triple) {
        graph.delete(triple);
        graph.add(triple.getSubject(), triple.getPredicate(), triple.getSubject());
    }

    private static Graph parse(String nTriples) {
        return RDFParser.fromString(nTriples, Lang.NTRIPLES).toGraph();
    }
}
