package org.accessio.web.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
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
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.accessio.demo.DemoRegister;
import org.accessio.register.Register;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.testing.Outside;
import org.accessio.testing.Samples;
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
import org.apache.jena.vocabulary.OWL;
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

        List<String> command = new ArrayList<>(List.of(shapes.toString()));
        files.forEach(it -> command.add(it.toString()));
        Set<String> theirs = new TreeSet<>(
                node("validate.js", command.toArray(String[]::new)).lines().toList());

        Set<String> ours = brokenRules(Shapes.parse(RDFParser.source(shapes).toGraph()), files);
        assertThat(ours).hasSizeGreaterThan(300).noneMatch(it -> it.startsWith("demo.ttl"));
        assertThat(theirs).containsExactlyElementsOf(ours);
    }

    @Test
    void theDumpConformsToThePublicProfileAndADamagedOneDoesNot() throws Exception {
        Path shapes = Files.writeString(
                folder.resolve("shapes.ttl"),
                SERVER.anonymous().get("/ontology/public-shapes.ttl").body());
        Path dump = Files.write(
                folder.resolve("dump.ttl"),
                new GZIPInputStream(new ByteArrayInputStream(
                                SERVER.anonymous().get("/dump.nt.gz").bytes()))
                        .readAllBytes());
        Path damaged = broken(dump, "missing", Graph::delete);

        assertThat(node("validate.js", shapes.toString(), dump.toString(), damaged.toString())
                        .lines())
                .isNotEmpty()
                .allMatch(it -> it.startsWith("missing.ttl"));
    }

    @Test
    void comunicaFindsOneCreatorInTwoRegisters() throws Exception {
        try (TestServer one = TestServer.start();
                TestServer other = TestServer.start()) {
            giveFrom(one, "https://www.wikidata.org/wiki/Q4115189", "Letters");
            giveFrom(other, "http://www.wikidata.org/entity/Q4115189", "Diaries");
            giveFrom(other, "http://www.wikidata.org/entity/Q13406268", "Someone else's");
            String query =
                    "PREFIX acc: <%s> SELECT DISTINCT ?title { ?known <%2$s> 'Letters' ; acc:createdBy ?person . ?person <%3$s> ?authority . ?same <%3$s> ?authority . ?record acc:createdBy ?same ; <%2$s> ?title }"
                            .formatted(Acc.NS, Caais.NS + "accessionTitle", OWL.sameAs.getURI());

            assertThat(node(
                                    "node_modules/@comunica/query-sparql/bin/query.js",
                                    "sparql@" + one.url("/sparql"),
                                    "sparql@" + other.url("/sparql"),
                                    "-t",
                                    "text/csv",
                                    "-q",
                                    query)
                            .lines()
                            .skip(1))
                    .containsExactlyInAnyOrder("Letters", "Diaries");
        }
    }

    private static void giveFrom(TestServer server, String authority, String title) {
        Register register = server.archive().register();
        String agent = register.create(
                        "ann",
                        RecordType.AGENT,
                        Entry.of("name", "Invented writer of " + title, "authority", authority, "public", "true"))
                .iri();
        register.create(
                "ann",
                RecordType.ACCESSION,
                Samples.accession(title)
                        .with("accessionTitle", title)
                        .with("public", "true")
                        .mapEntries("source", it -> it.with("agent", agent)));
    }

    private static String node(String script, String... arguments) throws Exception {
        String remedy = "npm ci --prefix " + NODE;
        if (!Files.isDirectory(NODE.resolve("node_modules"))) {
            Outside.skip(script, remedy);
        }
        return Outside.run(
                remedy,
                Stream.concat(Stream.of("node", NODE + "/" + script), Stream.of(arguments))
                        .toArray(String[]::new));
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
