package org.accessio.web.api;

import static org.accessio.web.api.Bodies.accession;
import static org.accessio.web.api.Bodies.address;
import static org.accessio.web.api.Bodies.created;
import static org.accessio.web.api.Bodies.delete;
import static org.accessio.web.api.Bodies.iri;
import static org.accessio.web.api.Bodies.paths;
import static org.accessio.web.api.Bodies.post;
import static org.accessio.web.api.Bodies.put;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.accessio.account.Role;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecordApiTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start(TestClock.at("2025-09-01T12:00:00Z"));

    static final TestClient API = SERVER.withToken(Role.ARCHIVIST);

    private static Register register() {
        return SERVER.archive().register();
    }

    @Test
    void everyValueOfEveryElementComesBackInOrder() {
        ObjectNode sent = Bodies.everyElement();
        Reply answer = created(API, "accessions", sent);
        ObjectNode read = (ObjectNode) API.get(answer.header("Location")).json();

        assertThat(read).isEqualTo(answer.json());
        assertThat(iri(answer)).endsWith("/accessions/" + read.path("id").asText());
        assertThat(read.remove(List.of("id", "iri"))).isEqualTo(sent);
    }

    @ParameterizedTest
    @EnumSource
    void eachTypeIsCreatedReadPutBackListedAndDeleted(RecordType type) {
        Reply first = API.get(created(API, type.path(), Bodies.of(type, API)).header("Location"));
        Reply second = put(API, first, json -> {});

        assertThat(second.status()).as("%s", second).isEqualTo(200);
        assertThat(second.header("ETag"))
                .isNotEqualTo(first.header("ETag"))
                .isEqualTo(API.get(address(first)).header("ETag"));
        assertThat(second.json().path("creationOrRevision").findValuesAsText("creationOrRevisionType"))
                .containsExactly("Record created", "Record revised");
        assertThat(second.json()
                        .at("/creationOrRevision/1/creationOrRevisionAgent")
                        .asText())
                .isEqualTo("archivist");
        assertThat(API.get("/api/" + type.path()).json().path("items")).contains(second.json());
        assertThat(delete(API, second).status()).isEqualTo(204);
        assertThat(API.get(address(first)).status()).isEqualTo(404);
        assertThat(delete(API, second).status()).isEqualTo(404);
    }

    @Test
    void aChangeNeedsThePresentEntityTag() {
        Reply first = created(API, "accessions", accession());
        Reply second = put(API, first, json -> json.put("accessionTitle", "Kept"));

        assertThat(put(API, first, json -> json.put("accessionTitle", "Lost")).status())
                .isEqualTo(412);
        assertThat(delete(API, first).status()).isEqualTo(412);
        assertThat(API.json("PUT", address(first), first.body()).status()).isEqualTo(428);
        assertThat(API.json("DELETE", address(first), "").status()).isEqualTo(428);
        assertThat(API.get(address(first)).json()).isEqualTo(second.json());
        assertThat(API.get(address(first), "If-None-Match", second.header("ETag"))
                        .status())
                .isEqualTo(304);
        assertThat(API.json("PUT", address(first), second.body(), "If-Match", "\"0\", W/" + second.header("ETag"))
                        .status())
                .isEqualTo(200);
        assertThat(API.json("PUT", address(first), first.body(), "If-Match", "*")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void everyProblemIsToldAtOnceWithTheNearestKeyOrTermAndNothingIsStored() {
        ObjectNode json = accession().put("accesionTitle", "Logs").put("acquisitionMethod", "Donaton");
        json.remove("dateOfMaterial");
        json.withObject("/source/0").remove("sourceName");
        json.withObject("/event/0").put("eventDate", "2023-02-30");
        json.putArray("attachment").addObject().put("fileName", "deed.pdf").put("sha256", "0".repeat(64));
        int before = register().ids(RecordType.ACCESSION).size();

        Reply refusal = post(API, "accessions", json);

        assertThat(refusal.header("Content-Type")).startsWith("application/problem+json");
        assertThat(paths(refusal))
                .contains("accesionTitle", "acquisitionMethod", "source[0].sourceName", "dateOfMaterial")
                .contains("event[0].eventDate", "attachment[0].sha256");
        assertThat(refusal.json().findValuesAsText("element")).contains("1.5", "2.1.2", "3.1", "5.1.2");
        assertThat(refusal.body()).contains("Did you mean “accessionTitle”?", "Did you mean “Donation”?");
        assertThat(API.json("POST", "/api/accessions", json.toString(), "Accept-Language", "fr")
                        .body())
                .contains("Rien n’a été enregistré");
        assertThat(register().ids(RecordType.ACCESSION)).hasSize(before);
    }

    @Test
    void aNumberIsAllottedOnlyWhenAskedForAndNeverTwice() {
        ObjectNode json = accession();
        json.remove("identifier");

        assertThat(paths(post(API, "accessions", json))).containsExactly("identifier");
        Reply allotted = created(API, "accessions?number=next", json);
        assertThat(allotted.json().at("/identifier/0/identifierValue").asText()).isEqualTo("2025-001");
        assertThat(paths(post(API, "accessions", allotted.json()))).containsExactly("identifier[0].identifierValue");
        assertThat(post(API, "accessions?number=7", json).status()).isEqualTo(400);
    }

    @Test
    void aRecordSentToAnotherRecordsAddressIsRefused() {
        Reply one = created(API, "resources", Bodies.resource());

        assertThat(paths(put(API, one, json -> json.put("id", "another").put("title", "Lost"))))
                .containsExactly("id");
        assertThat(API.get(address(one)).json()).isEqualTo(one.json());
    }

    @Test
    void aRecordThatOthersPointToStaysAndADeletionKeepsItsReason() {
        Reply accession = created(API, "accessions", accession());
        Reply deaccession = created(API, "deaccessions", Bodies.deaccession(iri(accession)));

        assertThat(delete(API, accession).status()).isEqualTo(409);
        API.json("DELETE", address(deaccession) + "?reason=Entered%20twice", "", "If-Match", "*");
        RecordId id = register().baseUrl().idOf(iri(deaccession)).orElseThrow();
        assertThat(register().history().deletion(id).orElseThrow().reason()).isEqualTo("Entered twice");
        assertThat(delete(API, accession).status()).isEqualTo(204);
    }

    @Test
    void aWarningAboutATaxReceiptHasToBeAcknowledged() {
        ObjectNode json =
                Bodies.deaccession(iri(created(API, "accessions", accession().put("taxReceiptIssued", true))));

        Reply refusal = post(API, "deaccessions", json);

        assertThat(paths(refusal)).containsExactly("warningAcknowledged");
        assertThat(refusal.body()).contains("A tax receipt was issued");
        created(API, "deaccessions", json.put("warningAcknowledged", true));
    }

    @Test
    void attachmentsStayUnlessTheChangeNamesThem() {
        Reply record = created(API, "accessions", accession());
        SERVER.as(Role.ARCHIVIST)
                .upload(address(record).replace("/api", "/staff") + "/attachments", "file", "deed.txt", new byte[] {1});

        Reply same = put(API, API.get(address(record)), json -> {});
        Reply silent = put(API, same, json -> json.remove("attachment"));
        Reply emptied = put(API, silent, json -> json.putArray("attachment"));

        assertThat(silent.json().at("/attachment/0/fileName").asText()).isEqualTo("deed.txt");
        assertThat(emptied.status()).isEqualTo(200);
        assertThat(emptied.json().has("attachment")).isFalse();
    }

    @Test
    void aReaderGetsNoPrivateDetailFromARecordAListOrASearch() {
        Reply record = created(API, "accessions", Bodies.everyElement());
        TestClient reader = SERVER.withToken(Role.READER);

        for (String address : List.of(address(record), "/api/accessions?q=pomiculteurs")) {
            assertThat(reader.get(address).body())
                    .contains("Cold room, shelf 2")
                    .doesNotContain("trust@example.org", "Cider", "$3,000", "films back", "creationOrRevision");
        }
        assertThat(API.get("/api/accessions?q=cider").json().path("total").asInt())
                .isPositive();
        assertThat(reader.get("/api/accessions?q=cider").json().path("total").asInt())
                .isZero();
        assertThat(reader.get("/api/agents").status()).isEqualTo(403);
        assertThat(put(reader, record, json -> {}).status()).isEqualTo(403);
        assertThat(SERVER.anonymous().get(address(record)).status()).isEqualTo(401);
    }

    @Test
    void aListIsSearchedFilteredSortedAndPaged() {
        for (String number : List.of("L-10", "L-2", "L-6a", "L-6")) {
            ObjectNode json = accession().put("accessionTitle", "Forêt").put("public", !number.equals("L-6"));
            json.withObject("/identifier/0").put("identifierValue", number);
            created(API, "accessions", json);
        }
        String list = "/api/accessions?q=foret&sort=number";

        assertThat(API.get(list).json().findValuesAsText("identifierValue"))
                .containsExactly("L-2", "L-6", "L-6a", "L-10");
        JsonNode second =
                API.get(list + "&visibility=public&year=2024&pageSize=2&page=2").json();
        assertThat(second.path("total").asInt()).isEqualTo(3);
        assertThat(second.findValuesAsText("identifierValue")).containsExactly("L-10");
        assertThat(API.get(list + "&page=9999999").json().path("items")).isEmpty();
        assertThat(API.get(list + "&yaer=2024").body()).contains("Did you mean “year”?");
        assertThat(List.of("page=0", "page=x", "pageSize=501", "sort=colour", "visibility=some", "yaer=2024"))
                .allSatisfy(it ->
                        assertThat(API.get("/api/accessions?" + it).status()).isEqualTo(400));
    }
}
