package org.accessio.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.demo.DemoRegister;
import org.accessio.register.Register;
import org.accessio.testing.TestServer;
import org.accessio.text.Bundled;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The public graph, asked in RiC-O terms alone, and listed for search engines. */
class RicoTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final Register REGISTER = SERVER.archive().register();

    @BeforeAll
    static void fill() {
        DemoRegister.fill(REGISTER);
    }

    @Test
    void aRecordSetHasItsTitleCreatorDatesAndHolder() {
        assertThat(select("""
                ?title ?creator ?from ?to ?holder {
                  ?set a rico:RecordSet ; rico:identifier "2019-001" ; rico:title ?title ;
                    rico:hasCreator [ a rico:CorporateBody ; rico:name ?creator ] ;
                    rico:hasOrHadAllMembersWithCreationDate [ rico:beginningDate ?from ; rico:endDate ?to ] ;
                    rico:hasOrHadHolder/rico:name ?holder }"""))
                .containsExactly(
                        "Port Merrow Harbour Pilots' Association records|"
                                + "Port Merrow Harbour Pilots' Association|1890-01-01|1954-12-31|Port Merrow Archives (invented)");
    }

    @Test
    void extentsAreQuantitiesInBaseUnits() {
        assertThat(select("""
                (?quantity * 10000 = 24384 || ?quantity = 64 AS ?right) ?unit {
                  ?set rico:identifier "2021-002" ;
                    rico:hasExtent [ rico:quantity ?quantity ; rico:unitOfMeasurement ?unit ] }""")).containsExactlyInAnyOrder("true|m", "true|videocassette");
    }

    @Test
    void aDeaccessionIsAnActivityThatAffectsItsRecordSet() {
        assertThat(select("""
                ?what ?when ?metres {
                  ?removal a rico:Activity ; rico:affectsOrAffected/rico:identifier "P-10" ;
                    rico:generalDescription ?what ; rico:beginningDate ?when ; rico:hasExtent/rico:quantity ?metres }""")).containsExactly("Horaires imprimés en double|2025-06-30|0.45");
    }

    @Test
    void accessionsAndComponentsAreIncludedInTheirFonds() {
        assertThat(select("?part { [] rico:isOrWasIncludedIn/rico:identifier 'F-1' ; rico:identifier ?part }"))
                .containsExactlyInAnyOrder("2019-001", "2023-001", "F-1-1");
    }

    @Test
    void aNamedDonorTakesPartInTheTransferAndAnAnonymousOneDoesNot() {
        String donors = "DISTINCT ?name { [] rico:identifier '%s' ;"
                + " rico:isOrWasAffectedBy/rico:hasOrHadParticipant/rico:name ?name }";
        assertThat(select(donors.formatted("P2020-01"))).containsExactly("Fiducie du Vieux-Quai");
        assertThat(select(donors.formatted("2022-001"))).isEmpty();
    }

    @Test
    void whatBelongsOnARecordSetIsOnNothingElse() {
        assertThat(select("""
                ?thing { ?thing rico:hasCreator|rico:scopeAndContent|rico:isOrWasIncludedIn|rico:recordResourceExtent
                    |rico:allMembersWithCreationDate [] FILTER NOT EXISTS { ?thing a rico:RecordSet } }""")).isEmpty();
    }

    @Test
    void theAlignmentFileNamesEveryRicoTermThatIsPublished() {
        Graph alignment = RDFParser.fromString(Bundled.text("ontology/rico-alignment.ttl"), Lang.TURTLE)
                .toGraph();
        assertThat(REGISTER.read(() -> ricoTerms(REGISTER.store().publicGraph())))
                .hasSizeGreaterThan(30)
                .isSubsetOf(ricoTerms(alignment));
    }

    private static Set<String> ricoTerms(Graph graph) {
        return graph.stream()
                .flatMap(it -> Stream.of(it.getPredicate(), it.getObject()))
                .filter(Node::isURI)
                .map(Node::getURI)
                .filter(it -> it.startsWith(Prefixes.RICO))
                .collect(Collectors.toSet());
    }

    private static List<String> select(String rest) {
        return REGISTER.read(() -> {
            RowSet rows = QueryExec.graph(REGISTER.store().publicGraph())
                    .query("PREFIX rico: <" + Prefixes.RICO + "> SELECT " + rest)
                    .select();
            return rows.stream()
                    .map(row -> rows.getResultVars().stream()
                            .map(row::get)
                            .map(it -> it.isLiteral() ? it.getLiteralLexicalForm() : it.toString())
                            .collect(Collectors.joining("|")))
                    .toList();
        });
    }
}
