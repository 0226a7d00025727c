package org.accessio.exchange.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.accessio.schema.RecordType;
import org.accessio.text.Refusal;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Files in our own formats that a person or another program has written or edited. */
class OwnFilesTest {
    private static final String ACCESSION = """
            {"identifier": [{"identifierType": "Accession number", "identifierValue": "%s"}],
             "source": [{"sourceName": "Invented Ferry Company", "sourceRole": "Creator"}], "dateOfMaterial": "1950",
             "extent": [{"extentType": "Extent received", "quantityAndUnitOfMeasure": "5 m"}],
             "event": [{"eventType": "Physical transfer", "eventDate": "2024-03-05"}]}""";
    private static final String PREFIXES = """
            # Invented records
            @prefix caais: <https://w3id.org/accessio/caais#> .
            PREFIX acc: <https://w3id.org/accessio/ns#>
            @prefix term: <https://w3id.org/accessio/terms/> .
            @prefix : <https://example.org/own#> .
            """;
    private static final String TURTLE = PREFIXES + """
            :gone a acc:Deaccession ; acc:removedFrom :first ; acc:description "Copies" ; acc:date "2025" .
            :first a caais:Accession ; caais:dateOfMaterial "1950" ; caais:generalNote "A plain note" ;
                caais:identifier [ caais:identifierValue "T-1" ] ;
                caais:source [ acc:position 2 ; caais:sourceName "Later" ; %s ] , <https://example.org/elsewhere> ;
                caais:extent [ caais:extentType term:extent-received ; caais:quantityAndUnitOfMeasure "6 m" ;
                    acc:measure [ acc:quantity 5.0 ; acc:unit term:metre ] ] ;
                caais:event [ caais:eventType "Physical transfer" ; caais:eventDate "2024-03-05" ] .
            <https://example.org/elsewhere> acc:position 1 ; caais:sourceName "Earlier" ; caais:sourceRole term:creator .
            """;
    private static final String TABLE =
            "record type;identifier.identifierValue;source.sourceName;%s\naccessions;C-1;One|Two;%s\n";

    @AutoClose
    static final Shelf EMPTY = new Shelf();

    private static String stored(String file) {
        Shelf.Arrival arrival = EMPTY.tryOut(file);
        assertThat(arrival.records()).as("%s", arrival.problems()).isNotEmpty();
        return arrival.records().toString();
    }

    private static String refusal(String file) {
        Shelf.Arrival arrival = EMPTY.tryOut(file);
        assertThat(arrival.records()).isEmpty();
        return arrival.problems().toString();
    }

    @Test
    void jsonMayBeOneRecordAnArrayAPageOrOneRecordAfterAnother() {
        String two = ACCESSION.formatted("J-1") + "," + ACCESSION.formatted("J-2");
        assertThat(EMPTY.tryOut(ACCESSION.formatted("J-1")).records()).hasSize(1);
        assertThat(EMPTY.tryOut("[" + two + "]").records()).hasSize(2);
        assertThat(EMPTY.tryOut("{\"total\": 2, \"items\": [" + two + "]}").records())
                .hasSize(2);
        assertThat(EMPTY.tryOut(two.replace("},{", "}\n{").getBytes(StandardCharsets.UTF_16))
                        .records())
                .hasSize(2);
    }

    @Test
    void theTypeOfAJsonRecordComesFromItsIriOrItsKeys() {
        Shelf.Arrival arrival = EMPTY.tryOut("""
                [{"removedFrom": "F-1", "description": "Copies", "date": "2025"},
                 {"title": "Minutes", "partOf": "https://old.example.org/resources/abcd2"},
                 {"iri": "https://old.example.org/resources/abcd2", "referenceCode": "F-1", "title": "Fonds"},
                 {"title": "Scan", "location": "https://example.org/1"}, {"name": "Invented Person"}]""");
        assertThat(arrival.result().createdByType())
                .as("%s", arrival.problems())
                .hasSize(5)
                .doesNotContainKey(RecordType.ACCESSION);
        assertThat(arrival.records()).containsKey("resources/abcd2");
    }

    @Test
    void brokenJsonIsRefusedWithItsLineAndAMisspeltKeyWithTheNearestOne() {
        assertThatThrownBy(() -> EMPTY.tryOut("[" + ACCESSION.formatted("J-1") + ","))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("not valid JSON (line 4");
        assertThatThrownBy(() -> EMPTY.tryOut("{\"title\": \"a\", \"title\": \"b\"}"))
                .hasMessageContaining("Duplicate");
        assertThatThrownBy(() -> EMPTY.tryOut("{\"accessio\": 2}")).hasMessageContaining("newer Accessio");
        assertThat(refusal(ACCESSION.formatted("J-1").replace("dateOfMaterial", "dateOfMaterail")))
                .contains("dateOfMaterial");
        assertThat(refusal("{\"accessio\": 1, \"acessions\": [{}]}")).contains("not named after a type");
    }

    @Test
    void turtleMayUseBlankNodesAnyIrisAndLabelsAndItsMeasuresCannotFalsifyATotal() {
        assertThat(stored(TURTLE.formatted("")))
                .containsSubsequence(
                        "Earlier", "Later", "A plain note", "quantity=6,", "removedFrom=[Text[text=/accessions/");
    }

    @Test
    void aForeignPropertyIsKeptAsAConfidentialNoteButAMisspeltOneIsRefused() {
        assertThat(stored(TURTLE.formatted(":shoeSize 9"))).containsSubsequence("own#shoeSize: 9", "confidential");
        assertThat(refusal(TURTLE.formatted("acc:confidental true"))).contains("Did you mean acc:confidential?");
        assertThat(refusal(TURTLE.formatted("caais:sourceRole term:nobody"))).contains("Give its label");
    }

    @Test
    void namedGraphsAreReadAndSubjectsThatAreNoRecordsAreCounted() {
        Shelf.Arrival arrival = EMPTY.tryOut(
                PREFIXES + ":g { [] a acc:Agent ; acc:name \"A\" . <https://example.org/b> acc:name \"B\" }");
        assertThat(arrival.records()).hasSize(1);
        assertThat(arrival.problems()).anyMatch(it -> it.contains("example.org/b: This subject is not a record"));
    }

    @Test
    void brokenTurtleIsRefusedWithItsLine() {
        assertThatThrownBy(() -> EMPTY.tryOut(TURTLE.formatted("nowhere:x 1")))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("not valid Turtle", "line 9");
    }

    @Test
    void nestedJsonLdIsReadAndAKeyOutsideItsContextIsRefused() {
        String file = """
                {"@context": {"acc": "https://w3id.org/accessio/ns#", "note": "https://w3id.org/accessio/caais#generalNote"},
                 "@type": "acc:Agent", "acc:name": "Invented Person", "%s": {"http://www.w3.org/1999/02/22-rdf-syntax-ns#value": "Nested"}}""";
        assertThat(stored(file.formatted("note"))).contains("Nested");
        assertThat(refusal(file.formatted("noet"))).contains("noet", "does not belong here");
    }

    @Test
    void nothingThatAFileNamesIsFetchedOrOpened() throws IOException {
        String secret = EMPTY.save("SECRET".getBytes(UTF_8)).toUri().toString();
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            for (String address :
                    List.of(secret, "http://127.0.0.1:" + server.getAddress().getPort() + "/x")) {
                assertThatThrownBy(() -> EMPTY.tryOut("{\"@context\": \"" + address + "\", \"@id\": \"a\"}"))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining("Accessio fetches nothing");
                String xml = """
                        <!DOCTYPE rdf:RDF SYSTEM "%1$s" [<!ENTITY acc "https://w3id.org/accessio/ns#"><!ENTITY x SYSTEM "%1$s">]>
                        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:acc="&acc;">
                        <acc:Agent><acc:name>Invented &x;</acc:name></acc:Agent></rdf:RDF>""".formatted(address);
                assertThat(stored(xml)).contains("Invented").doesNotContain("SECRET");
            }
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }

    @Test
    void ourTableMayBeSavedAgainByAFrenchExcelWithFewerColumnsOrMore() {
        assertThat(stored(TABLE.formatted("source.confidential;public;Étagère", "|VRAI;FAUX;\\\\server\\share")))
                .containsSubsequence("One", "Two", "confidential=[Text[text=true]]", "Étagère: \\\\server\\share");
    }

    @Test
    void aMarkOfConfidentialityThatCannotBePlacedStopsItsRow() {
        assertThat(refusal(TABLE.formatted("source.confidential", "true"))).contains("cannot be paired");
        assertThat(refusal(TABLE.formatted("source.confidentail", "|true")))
                .contains("Did you mean “source.confidential”");
    }
}
