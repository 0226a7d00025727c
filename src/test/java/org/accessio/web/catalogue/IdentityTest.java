package org.accessio.web.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.agent.Agents;
import org.accessio.agent.NameGroups;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.holding.State;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.sparql.Example;
import org.accessio.testing.Questions;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.text.Messages;
import org.accessio.web.Addresses;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who is named in public, and by which IRI. */
class IdentityTest {
    private static final String AUTHORITY = "http://www.wikidata.org/entity/Q4115189";

    @AutoClose
    final TestServer server = TestServer.start();

    private final Register register = server.archive().register();
    private final TestClient visitor = server.anonymous();
    private final TestClient staff = server.as(Role.ARCHIVIST);
    private int numbers;

    @Test
    void eachRepositoryIsOneHolderHoweverItIsWritten() {
        server.run("config", "repository", "Invented Town Archives").succeeded();
        server.run("config", "repository-identifiers", "CA-INVENTED, https://www.wikidata.org/wiki/Q4115189")
                .succeeded();
        Stream.of("", "Invented Town Archives", "invented town  archives", "Musée inventé", "MUSEE INVENTE")
                .forEach(it -> publish(accession().with("repository", it)));

        assertThat(
                        ask(
                                "SELECT ?name (COUNT(*) AS ?n) { ?set rico:hasOrHadHolder ?holder . ?holder rico:name ?name } GROUP BY ?holder ?name ORDER BY ?name"))
                .containsExactly("Invented Town Archives,3", "Musée inventé,2");
        assertThat(visitor.get("/repositories/main.nt").body()).contains("CA-INVENTED", "sameAs> <" + AUTHORITY + ">");
        assertThat(visitor.get("/repositories/main").text()).contains("Invented Town Archives");
        assertThat(server.run("config", "repository-identifiers", "ftp://nowhere")
                        .code())
                .isNotZero();
    }

    @Test
    void anAgentHasAPageOnlyWhileAnArchivistSaysSo() {
        StoredRecord agent = register.create(
                "ann",
                RecordType.AGENT,
                Entry.of("name", "Quill, Invented", "authority", "https://www.wikidata.org/wiki/Q4115189"));
        publish(accession(source("I. Quill", "Creator").with("agent", agent.iri()))
                .with("accessionTitle", "Open gift"));
        publish(accession(source("Invented Quill", "Creator").with("agent", agent.iri())));
        publish(accession(source("Unknown", "Creator")));
        publish(accession(
                        source("Other Invented", "Creator"),
                        source("I. Quill", "Donor").with("agent", agent.iri()).with("confidential", "true"))
                .with("accessionTitle", "Quiet gift"));
        assertThat(visitor.get(agent.iri()).status()).isEqualTo(404);
        assertThat(dump()).doesNotContain(agent.iri());

        amend(agent, it -> it.with("public", "true"));
        assertThat(visitor.get(agent.iri()).text())
                .contains("Quill, Invented", "Open gift")
                .doesNotContain("Quiet gift");
        assertThat(visitor.get(agent.iri(), "Accept", "application/n-triples").body())
                .contains("sameAs> <" + AUTHORITY + ">");
        assertThat(ask(Example.CREATORS.query())).containsExactly("\"Quill, Invented\",2", "Other Invented,1");

        amend(agent, it -> it.with("anonymous", "true"));
        assertThat(visitor.get(agent.iri()).status()).isEqualTo(404);
        assertThat(dump()).doesNotContain("Quill", agent.iri());
        assertThat(server.as(Role.READER).get("/staff/search?q=Quill").text()).doesNotContain("Open gift");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Q42", "urn:isni:0000", "javascript:alert(1)"})
    void anAuthorityMustBeAWebAddress(String authority) {
        assertThatThrownBy(() ->
                        register.create("ann", RecordType.AGENT, Entry.of("name", "Invented", "authority", authority)))
                .hasMessageContaining("http");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Zélie Quarrenden|Creator",
                "QUARRENDEN, Zelie|Creator",
                "Quarrenden Zélie|Contact",
                "Quarrenden, Zélie, 1931-2019|Creator",
                "Dr. Zélie Quarrenden (painter)|Creator",
                "Estate of Zélie Quarrenden|Custodian"
            })
    void anonymityCoversEveryRoleAndSpelling(String name, String role) {
        StoredRecord gift = publish(accession(
                source("Invented Society", "Creator"),
                source(name, role),
                source("Zélie Quarrenden", "Donor").with("sourceConfidentiality", "Anonymous")));

        assertThat(dump()).contains("Invented Society").doesNotContainIgnoringCase("quarrenden");
        assertThat(server.as(Role.READER).get("/staff/" + gift.id().path()).body())
                .doesNotContainIgnoringCase("quarrenden");
        assertThat(visitor.get("/?q=quarrenden")
                        .html()
                        .select("a[href*=" + gift.id().id() + "]"))
                .isEmpty();
        assertThat(staff.get("/staff/" + gift.id().path()).text()).contains(name);
    }

    @Test
    void aWithheldNameInATitleIsWarnedOfBeforePublishing() {
        StoredRecord gift = register.create(
                "ann",
                RecordType.ACCESSION,
                accession(
                                source("Invented Society", "Creator"),
                                source("Zélie Quarrenden", "Donor").with("confidential", "true"))
                        .with("accessionTitle", "The Quarrenden letters"));

        assertThat(staff.get("/staff/" + gift.id().path() + "/preview").text()).contains("is withheld as a source");
        assertThat(staff.get("/staff/" + gift.id().path())
                        .html()
                        .select("#attention")
                        .text())
                .contains("is withheld as a source");
        assertThat(staff.get("/staff/accessions?list=attention").text()).contains("The Quarrenden letters");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Quarrenden, Zélie, 1931-2019 | Zélie Quarrenden fonds | true
            John Quarrenden Jr. | Quarrenden papers | true
            Zélie de Quarrenden | Fonds Quarrenden | true
            John and Zélie Quarrenden | Quarrenden's letters | true
            Famille Quarrenden | Quarrenden letters | true
            Ann Wu | Wu papers | true
            Invented Harbour Society | Papers of a choral society | false
            """)
    void aSurnameIsFoundHoweverTheNameIsDressed(String name, String title, boolean found) {
        assertThat(register.namesGivenAway(register.create(
                        "ann",
                        RecordType.ACCESSION,
                        accession(
                                        source("Unknown", "Creator"),
                                        source(name, "Donor").with("confidential", "true"))
                                .with("accessionTitle", title))))
                .hasSize(found ? 1 : 0);
    }

    @Test
    void aWishReachesTheAgentsOwnNameAndIsWarnedOfOnLinkedRecords() {
        StoredRecord agent =
                register.create("ann", RecordType.AGENT, Entry.of("name", "Quarrenden, Zélie", "anonymous", "true"));
        StoredRecord fonds = register.create(
                "ann", RecordType.RESOURCE, Entry.of("title", "Invented fonds", "referenceCode", "F-1"));
        publish(accession(
                        source("Zélie Quarrenden", "Creator"),
                        source("Mrs Q.", "Donor").with("agent", agent.iri()))
                .with("accessionTitle", "Linked gift")
                .with("resource", fonds.iri()));
        assertThat(dump()).doesNotContain("Quarrenden");
        assertThat(attention()).doesNotContain("Linked gift");

        StoredRecord series = register.create(
                "ann", RecordType.COMPONENT, Entry.of("title", "Quarrenden diaries", "partOf", fonds.iri()));
        assertThat(staff.get("/staff/" + series.id().path() + "/preview").text())
                .contains("is withheld as a source");
        register.create(
                "ann",
                RecordType.ACCESSION,
                accession(source("Zelie Quarrenden", "Creator")).with("accessionTitle", "Unlinked gift"));
        assertThat(attention()).contains("Linked gift", "Unlinked gift");
        assertThat(new Agents(register).unlinkedSources(agent)).hasSize(2);

        amend(agent, it -> it.without("anonymous"));
        assertThat(attention()).doesNotContain("Linked gift", "Unlinked gift");
    }

    @Test
    void onlyLiftingAMarkLiftsAWish() {
        Entry donor = source("Zélie Quarenden", "Donor").with("confidential", "true");
        Entry creator = source("Zélie Quarenden", "Creator");
        amend(
                publish(accession(creator, donor)),
                it -> it.mapEntries(
                        "source",
                        each -> each.flag("confidential") ? each.with("sourceName", "Zélie Quarrenden") : each));
        amend(
                publish(accession(creator, donor)),
                it -> it.with("source", it.entries("source").subList(0, 1)));
        assertThat(dump()).doesNotContain("Quarenden");

        publish(accession(source("Invented Hermit", "Creator")));
        RecordId agent = RecordId.fresh(RecordType.AGENT);
        ChangeSet linked = new ChangeSets(register)
                .apply(
                        "ann",
                        new NameGroups(register).linking(agent, "Invented Hermit", Set.of("Invented Hermit")),
                        "");
        amend(register.get(agent), it -> it.with("anonymous", "true"));
        server.run("changes", "--undo", linked.id());
        assertThat(register.read(register.inUse()::sourceNamesWithoutAgent)).contains("Invented Hermit");
        assertThat(dump()).doesNotContain("Hermit");

        amend(publish(accession(creator, donor)), it -> it.mapEntries("source", each -> each.without("confidential")));
        assertThat(ask("SELECT ?s { ?s caais:sourceName 'Zélie Quarenden' }")).hasSize(2);
    }

    private String attention() {
        return staff.get("/staff/accessions?list=attention")
                .html()
                .select("main")
                .text();
    }

    @ParameterizedTest
    @CsvSource({"all, true, true", "creators, true, false", "none, false, false"})
    void theArchiveChoosesWhichSourcesItPublishes(String setting, boolean creator, boolean donor) {
        publish(accession(source("Invented Maker", "Creator"), source("Invented Giver", "Donor")));
        server.run("config", "publish-sources", setting).succeeded();

        for (String answer : List.of(
                dump(),
                visitor.get("/?q=invented").body()
                        + visitor.get(register.baseUrl()
                                        .iri(register.ids(RecordType.ACCESSION).getFirst()))
                                .body())) {
            assertThat(List.of(answer.contains("Invented Maker"), answer.contains("Invented Giver")))
                    .containsExactly(creator, donor);
        }
    }

    @Test
    void oneConfirmationLinksAGroupOfNamesAndCanBeUndone() {
        Stream.of("Régie des eaux", "REGIE DES EAUX", "Régie des eaux", "Régie des eau", "District 1", "District 2")
                .forEach(it -> publish(accession(source(it, "Creator"))));
        Reply page = staff.get("/staff/names");
        assertThat(page.html().select("#group-0 [name=spelling]").eachAttr("value"))
                .containsExactly("Régie des eaux", "REGIE DES EAUX", "Régie des eau");
        assertThat(page.html().select("form[id^=group]")).hasSize(3);

        staff.submit(page, "#group-0").follow();
        assertThat(register.ids(RecordType.AGENT)).hasSize(1);
        assertThat(register.read(register.inUse()::sourceNamesWithoutAgent))
                .containsExactlyInAnyOrder("Régie des eau", "District 1", "District 2");

        server.run(
                        "changes",
                        "--undo",
                        new ChangeSets(register).all().getFirst().id())
                .succeeded();
        assertThat(register.ids(RecordType.AGENT)).isEmpty();
        assertThat(register.read(register.inUse()::sourceNamesWithoutAgent)).hasSize(6);
    }

    @Test
    void materialThatIsGoneSaysSoOnlyThroughAPublicDeaccession() {
        StoredRecord gift =
                publish(accession().plus("rights", Entry.of("rightsType", "Access", "rightsValue", "Open access")));
        StoredRecord removal = register.create(
                "ann",
                RecordType.DEACCESSION,
                Samples.deaccession(gift.iri(), "2025").with("deaccessionScope", "Whole"));
        String gone = Messages.get("catalogue.record.gone").english();
        assertThat(visitor.get(gift.iri()).text()).doesNotContain(gone).contains("Open access");

        amend(removal, it -> it.with("public", "true"));
        assertThat(visitor.get(gift.iri()).text()).contains(gone).doesNotContain("Open access");
        assertThat(visitor.get(gift.iri() + ".ead.xml").body()).contains(gone).doesNotContain("Open access");
        assertThat(ask("SELECT ?state { ?s acc:state ?state }")).containsExactly(State.GONE.iri());
        assertThat(ask(Example.STILL_HELD.query())).isEmpty();
        assertThat(ask("SELECT ?text { <%s> rico:occurredAtDate [ a rico:Date ; rico:expressedDate ?text ] }"
                        .formatted(removal.iri())))
                .containsExactly("2025");
        assertThat(ask("SELECT * { <%s> rico:beginningDate|rico:endDate ?day }".formatted(removal.iri())))
                .isEmpty();
    }

    @Test
    void aSourceKeepsItsIriWhenAnotherIsPutAboveIt() {
        StoredRecord gift = publish(accession(source("Invented First", "Creator")));
        String question = "SELECT ?source { ?source caais:sourceName 'Invented First' }";
        List<String> before = ask(question);
        amend(
                gift,
                it -> it.with(
                        "source",
                        List.of(
                                source("Invented Second", "Creator"),
                                it.entries("source").getFirst())));

        assertThat(ask(question)).hasSize(1).isEqualTo(before);
    }

    @Test
    void languagesUnitsAndRightsPointOutside() {
        publish(accession()
                .plus("languageOfMaterial", Entry.of("value", "Anglais et cree"))
                .plus(
                        "rights",
                        Entry.of(
                                "rightsType",
                                "Copyright",
                                "rightsValue",
                                "See https://rightsstatements.org/page/InC/1.0/?language=en")));

        assertThat(dump())
                .contains(
                        "iso639-2/eng>",
                        "iso639-2/cre>",
                        "<http://rightsstatements.org/vocab/InC/1.0/>",
                        "<http://qudt.org/vocab/unit/M>");
    }

    private Entry accession(Entry... sources) {
        Entry content = Samples.accession("I-" + ++numbers);
        return sources.length == 0 ? content : content.with("source", List.of(sources));
    }

    private static Entry source(String name, String role) {
        return Entry.of("sourceName", name, "sourceRole", role);
    }

    private StoredRecord publish(Entry content) {
        return register.create("ann", RecordType.ACCESSION, content.with("public", "true"));
    }

    private void amend(StoredRecord record, UnaryOperator<Entry> edit) {
        register.change("ann", it -> it.amend(record.id(), "", edit));
    }

    private String dump() {
        return visitor.get("/sparql?format=ntriples&query=" + Addresses.encode("CONSTRUCT WHERE { ?s ?p ?o }"))
                .body();
    }

    private List<String> ask(String query) {
        return Questions.rows(visitor, query);
    }
}
