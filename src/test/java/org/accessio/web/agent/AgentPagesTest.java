package org.accessio.web.agent;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.accessio.testing.Samples.accession;
import static org.accessio.testing.Samples.deaccession;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.agent.Agents;
import org.accessio.holding.Extent;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.web.record.RecordPaths;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AgentPagesTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private final Register register = SERVER.archive().register();
    private final TestClient admin = SERVER.as(Role.ADMIN);

    @Test
    void sourcesOfTheSameNameAreOfferedAndKeepTheirOwnWording() {
        StoredRecord agent = save(RecordType.AGENT, Entry.of(Keys.NAME, "Société inventée"));
        StoredRecord gift = gift("G-1", Entry.of(Keys.SOURCE_NAME, "SOCIETE INVENTEE"));
        gift("G-2", Entry.of(Keys.SOURCE_NAME, "Société inventée du Nord"));

        Reply page =
                admin.submit(admin.get(page(agent) + "/sources"), "main form").follow();

        assertThat(page.text()).contains("G-1").doesNotContain("G-2");
        assertThat(donorOf(gift).text(Keys.SOURCE_NAME)).contains("SOCIETE INVENTEE");
    }

    @Test
    void aMergeMovesTheAccessionsAndLosesNoDetail() {
        StoredRecord kept =
                save(RecordType.AGENT, Entry.of(Keys.NAME, "Invented Mill", "contactInformation", "1 Weir Road"));
        StoredRecord duplicate = save(
                RecordType.AGENT,
                Entry.of(
                        Keys.NAME,
                        "Invented Mill Ltd",
                        "contactInformation",
                        "9 Race Street",
                        "authority",
                        "https://example.org/authority/7"));
        StoredRecord gift = gift("G-3", Entry.of(Keys.SOURCE_NAME, "The mill", Keys.AGENT, duplicate.iri()));
        Reply form = admin.get(page(duplicate) + "/merge");

        assertThat(admin.submit(form, "main form", "other", "Invented Mill Ltd").status())
                .isEqualTo(422);
        Reply page = admin.submit(admin.submit(form, "main form", "other", "Invented Mill"), "main form")
                .follow();

        assertThat(page.text()).contains("G-3", "1 Weir Road", "9 Race Street", "example.org/authority/7");
        assertThat(donorOf(gift).text(Keys.AGENT)).contains(kept.iri());
        assertThat(register.exists(duplicate.id())).isFalse();

        String undo = page.html().expectFirst("a[href^=/staff/changes/]").attr("href");
        admin.submit(admin.get(undo), "main form").follow();

        assertThat(donorOf(gift).text(Keys.AGENT)).contains(duplicate.iri());
        assertThat(register.get(kept.id()).content().toString()).doesNotContain("Race Street");
    }

    @Test
    void anErasureLeavesThePersonInNoFileAndKeepsTheEvidence() throws IOException {
        StoredRecord agent =
                save(RecordType.AGENT, Entry.of(Keys.NAME, "Inventa Zzyxwort", "contactInformation", "Qqvuld Lane"));
        StoredRecord gift = gift(
                "G-4",
                Entry.of(
                        Keys.SOURCE_NAME, "Zzyxwort, I.",
                        Keys.SOURCE_CONTACT_INFORMATION, "Qqvuld Lane",
                        Keys.AGENT, agent.iri()));
        for (String title : List.of("Diaries of INVENTA ZZYXWÖRT", "Inventa  Zzyxwort’s diaries")) {
            register.change(
                    "ann",
                    it -> it.amend(
                            gift.id(),
                            "As Inventa Zzyxwort asked",
                            all -> all.with(Keys.ACCESSION_TITLE, title).with(Keys.PUBLIC, "true")));
        }
        StoredRecord removal =
                save(RecordType.DEACCESSION, deaccession(gift.iri(), "2024").with("recipient", "Inventa Zzyxwort"));
        register.change("ann", it -> it.delete(removal.id(), 1, "Inventa Zzyxwort sent it back"));
        byte[] letter = "Signed, Zzyxwort".getBytes(UTF_8);
        admin.upload(page(gift) + "/attachments", "file", "letter.txt", letter);
        Stream.of(Audience.values()).forEach(SERVER.archive().search()::catchUp);
        assertThat(filesWith("zzyxw")).isNotEmpty();

        Reply form = admin.get("/staff/admin/erase?agent=" + agent.id().id());
        Reply preview = admin.submit(form, "main form");
        assertThat(preview.text()).contains("3 records have these words", "letter.txt");
        admin.submit(preview, "main form", "file", DigestUtils.sha256Hex(letter))
                .follow();

        assertThat(filesWith("zzyxw")).isEmpty();
        assertThat(filesWith("qqvuld")).isEmpty();
        StoredRecord after = register.publication().find(gift.id()).orElseThrow();
        assertThat(after.title()).contains("[erased]’s diaries");
        assertThat(Extent.of(after).totals()).hasToString("5 m");
        assertThat(after.content().toString()).contains("Invented Lighthouse Society");
        assertThat(admin.get(page(gift) + "/history").text()).contains("Diaries of [erased]");
    }

    @Test
    void anErasureReachesFormerNamesMergedDuplicatesAndExtentsButNotANamesake() throws IOException {
        StoredRecord kept = save(RecordType.AGENT, Entry.of(Keys.NAME, "Inventus Wrenqq"));
        StoredRecord duplicate =
                save(RecordType.AGENT, Entry.of(Keys.NAME, "I. Renqq", "contactInformation", "Xxmoor Close"));
        StoredRecord namesake = save(RecordType.AGENT, Entry.of(Keys.NAME, "Inventus Wrenqq Junior"));
        new Agents(register).merge("ann", duplicate.id(), kept.id());
        StoredRecord gift =
                gift("G-5", Entry.of(Keys.SOURCE_NAME, "Mr Jjrenk", Keys.SOURCE_CONTACT_INFORMATION, "Xxmoor Close"));
        register.change(
                "ann",
                it -> it.amend(
                        gift.id(),
                        "",
                        all -> all.mapEntries(
                                        Keys.SOURCE,
                                        one -> one.is(Keys.SOURCE_NAME, "Mr Jjrenk")
                                                ? one.with(Keys.SOURCE_NAME, "Inventus Wrenqq")
                                                : one)
                                .mapEntries(
                                        Keys.EXTENT,
                                        one -> one.with(
                                                Keys.QUANTITY_AND_UNIT_OF_MEASURE,
                                                "12 letters from Inventus Wrenqq"))));

        Reply preview =
                admin.submit(admin.get("/staff/admin/erase?agent=" + kept.id().id()), "main form");
        assertThat(preview.text()).contains("4 records have these words", "Inventus Wrenqq Junior");
        admin.submit(
                        preview,
                        "main form",
                        "record",
                        kept.id().path(),
                        "record",
                        duplicate.id().path(),
                        "record",
                        gift.id().path())
                .follow();

        assertThat(filesWith("xxmoor")).isEmpty();
        assertThat(filesWith("jjrenk")).isEmpty();
        assertThat(register.get(gift.id()).content().toString()).doesNotContain("Wrenqq");
        assertThat(Extent.of(register.get(gift.id())).totals()).hasToString("12 letters");
        assertThat(register.get(namesake.id())).isEqualTo(namesake);
    }

    @Test
    void wordsSoShortThatTheyWouldEraseOthersAreRefused() {
        Reply refused = admin.post("/staff/admin/erase/confirm", "words", "Inventa Longname\nde");

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().select("textarea").text()).contains("Inventa Longname");
    }

    /** TDB2 keeps all its text in the node table's data file; its indexes are large and hold only numbers. */
    private static List<Path> filesWith(String text) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(SERVER.folder())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.toString().matches(".*\\.(dat|idn|lock)")
                        && Files.readString(file, ISO_8859_1)
                                .toLowerCase(Locale.ROOT)
                                .contains(text)) {
                    found.add(file);
                }
            }
        }
        return found;
    }

    private StoredRecord save(RecordType type, Entry content) {
        return register.create("ann", type, content);
    }

    private StoredRecord gift(String number, Entry donor) {
        return save(RecordType.ACCESSION, accession(number).plus(Keys.SOURCE, donor.with(Keys.SOURCE_ROLE, "Donor")));
    }

    private Entry donorOf(StoredRecord gift) {
        return register.get(gift.id()).content().entries(Keys.SOURCE).getLast();
    }

    private static String page(StoredRecord record) {
        return RecordPaths.page(record.id());
    }
}
