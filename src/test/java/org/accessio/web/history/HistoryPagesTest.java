package org.accessio.web.history;

import static org.accessio.testing.Samples.accession;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.UnaryOperator;
import org.accessio.account.Role;
import org.accessio.agent.Agents;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class HistoryPagesTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start(TestClock.at("2025-09-01T12:00:00Z"));

    private final Register register = SERVER.archive().register();
    private final TestClient staff = SERVER.as(Role.ARCHIVIST);

    @Test
    void theHistorySaysWhoChangedWhichFieldAndWhen() {
        StoredRecord record = save(accession("H-1"));
        amend(record, it -> it.mapEntries(Keys.EXTENT, one -> one.with(Keys.QUANTITY_AND_UNIT_OF_MEASURE, "7 m")));

        assertThat(history(record).html().select("#version-2").text())
                .contains("ben", "2025-09-01 12:00", "Measured again", "Quantity and unit of measure", "5 m", "7 m")
                .doesNotContain("Lighthouse");
    }

    @Test
    void anEarlierVersionComesBackAsANewOne() {
        StoredRecord record = save(accession("H-2").with(Keys.ACCESSION_TITLE, "Right"));
        amend(record, it -> it.with(Keys.ACCESSION_TITLE, "Wrong"));

        restoreFirst(history(record)).follow();

        assertThat(register.get(record.id()).title()).contains("Right");
        assertThat(register.history().earlierVersions(record.id()))
                .extracting(it -> it.title().orElseThrow())
                .containsExactly("Right", "Wrong");
    }

    @Test
    void goingBackNeverPublishesASourceWhoHasSinceAskedToBeAnonymous() {
        StoredRecord record = save(accession("H-3").with(Keys.PUBLIC, "true"));
        amend(
                record,
                it -> it.mapEntries(
                        Keys.SOURCE, one -> one.with("sourceConfidentiality", "Donor wishes to remain anonymous")));

        Reply page = restoreFirst(history(record)).follow();

        assertThat(page.text()).contains("The restored record is private");
        assertThat(register.publication().find(record.id())).isEmpty();
        assertThat(SERVER.as(Role.READER).get("/staff/" + record.id().path()).text())
                .contains("H-3")
                .doesNotContain("Lighthouse");
    }

    @Test
    void aVersionComesBackAfterItsAgentWasMergedAway() {
        StoredRecord duplicate = register.create("ann", RecordType.AGENT, Entry.of(Keys.NAME, "Invented Soc."));
        StoredRecord kept = register.create("ann", RecordType.AGENT, Entry.of(Keys.NAME, "Invented Society"));
        StoredRecord record =
                save(accession("H-6").mapEntries(Keys.SOURCE, it -> it.with(Keys.AGENT, duplicate.iri())));
        new Agents(register).merge("ann", duplicate.id(), kept.id());

        restoreFirst(history(record)).follow();

        assertThat(register.referrers(kept.id())).containsExactly(record.id());
    }

    @Test
    void aRestoreFromAStalePageChangesNothing() {
        StoredRecord record = save(accession("H-4"));
        amend(record, it -> it.with(Keys.ACCESSION_TITLE, "Second"));
        Reply stale = staff.submit(history(record), "#version-1 form", "version", "1");
        amend(record, it -> it.with(Keys.ACCESSION_TITLE, "Third"));

        assertThat(staff.submit(stale, "main form").status()).isEqualTo(409);
        assertThat(register.get(record.id()).title()).contains("Third");
    }

    @Test
    void aDeletedRecordIsListedAndComesBackUnlessItsNumberWasTaken() {
        StoredRecord record = save(accession("H-5"));
        register.change("ben", it -> it.delete(record.id(), 1, "Thought to be a duplicate"));
        StoredRecord usurper = save(accession("H-5"));
        assertThat(staff.get("/staff/deleted").text()).contains("H-5", "Thought to be a duplicate");
        Reply page = staff.get("/staff/" + record.id().path()).follow();

        assertThat(staff.submit(page, "#version-1 form", "version", "1").text()).contains("already used");
        register.change("ben", it -> it.delete(usurper.id(), 1, "The real duplicate"));
        restoreFirst(page).follow();

        assertThat(register.get(record.id()).number()).contains("H-5");
    }

    @Test
    void aRestoreFirstShowsTheFileAndTheLinkThatWouldLeave() {
        StoredRecord record = save(accession("H-7"));
        StoredRecord fonds = register.create("ann", RecordType.RESOURCE, Samples.resource("F-7"));
        staff.upload("/staff/" + record.id().path() + "/attachments", "file", "deed.txt", new byte[] {1});
        staff.post("/staff/" + record.id().path() + "/link", "other", fonds.iri());

        Reply preview = staff.submit(history(record), "#version-1 form", "version", "1");

        assertThat(preview.html().select("#preview").text()).contains("deed.txt", "F-7");
        assertThat(register.get(record.id()).version()).isEqualTo(3);
        assertThat(SERVER.as(Role.ARCHIVIST)
                        .inFrench()
                        .get("/staff/" + record.id().path() + "/history")
                        .text())
                .contains("deed.txt", "F-7")
                .doesNotContain("Linked to", "Attachment added");
    }

    @Test
    void aVersionThatNamesADeletedResourceSaysSoInWordsAndComesBackWithoutIt() {
        StoredRecord fonds = register.create("ann", RecordType.RESOURCE, Samples.resource("F-8"));
        StoredRecord record =
                save(accession("H-8").with(Keys.RESOURCE, fonds.iri()).with(Keys.ACCESSION_TITLE, "First"));
        amend(record, it -> it.without(Keys.RESOURCE).without(Keys.ACCESSION_TITLE));
        register.change("ben", it -> it.delete(fonds.id(), 1, "Made by mistake"));

        Reply preview = staff.submit(history(record), "#version-1 form", "version", "1");
        staff.submit(preview, "main form").follow();

        assertThat(preview.text()).contains("F-8").doesNotContain("http");
        assertThat(register.get(record.id()).title()).contains("First");
        assertThat(register.get(record.id()).content().has(Keys.RESOURCE)).isFalse();
    }

    private Reply restoreFirst(Reply history) {
        return staff.submit(staff.submit(history, "#version-1 form", "version", "1"), "main form");
    }

    private StoredRecord save(Entry content) {
        return register.create("ann", RecordType.ACCESSION, content);
    }

    private void amend(StoredRecord record, UnaryOperator<Entry> change) {
        register.change("ben", it -> it.amend(record.id(), "Measured again", change));
    }

    private Reply history(StoredRecord record) {
        return staff.get("/staff/" + record.id().path() + "/history");
    }
}
