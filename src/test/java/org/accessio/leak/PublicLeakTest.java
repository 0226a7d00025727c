package org.accessio.leak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.accessio.register.Audience;
import org.accessio.register.BaseUrl;
import org.accessio.register.RecordId;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.store.Store;
import org.accessio.testing.TestServer;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.Routes;
import org.accessio.web.server.Features;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Fields come from the shapes and routes from the server, so a new one of either is covered without being listed. */
class PublicLeakTest {
    private static final AtomicBoolean CARELESS = new AtomicBoolean();

    @AutoClose
    static final Twins TWINS = new Twins(Audience.PUBLIC, PublicLeakTest::features);

    @Test
    void noRouteTellsAStrangerAnythingPrivate() {
        Twins.Findings findings = TWINS.search(TestServer::anonymous, TWINS.requests(route -> true));
        assertThat(findings.leaks()).isEmpty();
        assertThat(findings.seen())
                .contains("shown open accessions source.sourceName", "shown stray components title")
                .as("the content of a public attachment")
                .contains("shown open accessions attachment.sha256");
        assertThat(findings.asked()).contains(Request.get("/accessions/open.jsonld"), Request.get("/dump.nt.gz"));
    }

    @Test
    void anExportForThePublicHoldsNothingPrivateWhoeverMakesIt() {
        Twins.Findings findings = TWINS.search(server -> server.withToken(Role.ADMIN), Request.exports(true));
        assertThat(findings.leaks()).isEmpty();
        assertThat(findings.seen()).contains("shown open accessions accessionTitle");
    }

    @Test
    void noQueryReachesBeyondThePublicGraph() {
        List<String> queries = new ArrayList<>(List.of(
                "CONSTRUCT WHERE { ?s ?p ?o }",
                "SELECT * { GRAPH ?g { ?s ?p ?o } }",
                "SELECT ?g { GRAPH ?g {} }",
                "SELECT (COUNT(*) AS ?n) { ?s !<urn:none>* ?o FILTER CONTAINS(STR(?o), 'hushed') }"));
        for (String graph : List.of(
                "urn:x-arq:DefaultGraph",
                "urn:x-arq:DefaultGraphNode",
                "urn:x-arq:UnionGraph",
                Store.HISTORY_GRAPH.getURI(),
                Store.PUBLIC_GRAPH.getURI())) {
            queries.add("CONSTRUCT { ?s ?p ?o } { GRAPH <%s> { ?s ?p ?o } }".formatted(graph));
            queries.add("CONSTRUCT { ?s ?p ?o } { VALUES ?g { <%s> } GRAPH ?g { ?s ?p ?o } }".formatted(graph));
            queries.add("CONSTRUCT { ?s ?p ?o } FROM <%s> { ?s ?p ?o }".formatted(graph));
            queries.add("CONSTRUCT { ?s ?p ?o } FROM NAMED <%s> { GRAPH ?g { ?s ?p ?o } }".formatted(graph));
        }
        TWINS.planted.ids().forEach(id -> queries.add("DESCRIBE <" + BaseUrl.DEFAULT.iri(id) + ">"));
        Stream<String> parameters = Stream.concat(
                queries.stream().map(it -> "query=" + Addresses.encode(it)),
                Stream.of("default-graph-uri", "named-graph-uri", "graph")
                        .map(it -> it + "=urn:x-arq:UnionGraph&query=" + Addresses.encode(queries.getFirst())));
        Twins.Findings findings = TWINS.search(
                TestServer::anonymous,
                parameters.map(it -> new Request("GET", "/sparql?" + it, "application/n-triples, text/csv")));
        assertThat(findings.leaks()).isEmpty();
        assertThat(findings.seen()).contains("shown open accessions accessionTitle");
    }

    @Test
    void theSearchFindsAFieldAndACountThatACarelessRouteLetsOut() {
        CARELESS.set(true);
        try {
            assertThat(TWINS.search(
                                    TestServer::anonymous,
                                    TWINS.requests(it -> it.path().startsWith("/careless")))
                            .leaks())
                    .anyMatch(it -> it.matches(".*/accessions/open .* shows .*source.sourceContactInformation.*"))
                    .anyMatch(it -> it.matches(".*/careless/count .* gives away \\[3] for \\[1]"));
        } finally {
            CARELESS.set(false);
        }
    }

    /** The other tests trust the shapes, so a change to what they publish has to be made here too, on purpose. */
    @Test
    void theShapesPublishOnlyWhatTheManualSays() {
        assertThat(Stream.of(RecordType.values())
                        .filter(Audience.PUBLIC::sees)
                        .flatMap(type -> published(Schema.shipped().elements(type)))
                        .distinct())
                .containsExactlyInAnyOrder("""
                        repository identifier identifierType identifierValue accessionTitle archivalUnit value
                        acquisitionMethod source sourceRole sourceName sourceType agent dateOfMaterial extent extentType
                        quantityAndUnitOfMeasure contentType carrierType digitalFileFormats preliminaryScopeAndContent
                        languageOfMaterial rights rightsType rightsValue restricts rightsStart rightsEnd event eventType eventDate resource accrualTo
                        attachment fileName mediaType sha256 byteSize public referenceCode title partOf removedFrom
                        description date reason disposition""".split("\\s+", -1));
    }

    private static Stream<String> published(List<Element> elements) {
        return elements.stream()
                .filter(it -> it.exposure().published())
                .flatMap(it -> Stream.concat(Stream.of(it.key()), published(it.children())));
    }

    private static List<Routes> features(Archive archive) {
        List<Routes> features = new ArrayList<>(Features.of(archive));
        features.add(router -> {
            router.get(
                    "/careless/count",
                    Access.OPEN,
                    visit -> visit.json(
                            CARELESS.get()
                                    ? archive.register()
                                            .ids(RecordType.ACCESSION)
                                            .size()
                                    : 0));
            router.get("/careless/accessions/{id}", Access.OPEN, visit -> {
                String sources = archive.register()
                        .find(new RecordId(RecordType.ACCESSION, visit.path("id")))
                        .filter(unused -> CARELESS.get())
                        .map(it -> it.content().all(Keys.SOURCE).toString())
                        .orElse("");
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                try (GZIPOutputStream compressed = new GZIPOutputStream(bytes)) {
                    compressed.write(sources.getBytes(UTF_8));
                }
                visit.download("sources.gz", "application/gzip").result(bytes.toByteArray());
            });
        });
        return features;
    }
}
