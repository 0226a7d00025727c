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

        staff.submit(history(record), "#version-1 form", "version", "1").follow();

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

        Reply page =
                staff.submit(history(record), "#version-1 form", "version", "1").follow();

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

        staff.submit(history(record), "#version-1 form", "version", "1").follow();

        assertThat(register.referrers(kept.id())).containsExactly(record.id());
    }

    @Test
    void aRestoreFromAStalePageChangesNothing() {
        StoredRecord record = save(accession("H-4"));
        amend(record, it -> it.with(Keys.ACCESSION_TITLE, "Second"));
        Reply stale = history(record);
        amend(record, it -> it.with(Keys.ACCESSION_TITLE, "Third"));

        assertThat(staff.submit(stale, "#version-1 form", "version", "1").status())
                .isEqualTo(409);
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
        staff.submit(page, "#version-1 form", "version", "1").follow();

        assertThat(register.get(record.id()).number()).contains("H-5");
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
