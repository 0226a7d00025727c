package org.accessio.web.record;

import static org.accessio.testing.Samples.accession;
import static org.accessio.testing.Samples.component;
import static org.accessio.testing.Samples.deaccession;
import static org.accessio.testing.Samples.resource;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.accessio.account.Role;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordPagesTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start(TestClock.at("2025-09-01T12:00:00Z"));

    private final Register register = SERVER.archive().register();
    private final TestClient staff = SERVER.as(Role.ARCHIVIST);

    @Test
    void aDeaccessionTakesItsSevenInputsAndCountsOnlyOnItsOwnRecord() {
        StoredRecord fonds = save(RecordType.RESOURCE, resource("F-1"));
        StoredRecord accession = save(RecordType.ACCESSION, accession("D-1").with(Keys.RESOURCE, fonds.iri()));

        Reply page = staff.submit(
                        deaccessionForm(accession),
                        "#record",
                        "description",
                        "Mouldy tide tables",
                        "date",
                        "2025-06-30",
                        "reason",
                        "Beyond repair",
                        "extent[0].quantityAndUnitOfMeasure",
                        "40",
                        "extent[0].quantityAndUnitOfMeasure~unit",
                        "cm",
                        "disposition",
                        "Destroyed",
                        "sourceNotified",
                        "true")
                .follow();

        assertThat(page.html().select("#deaccessions tbody td").eachText())
                .containsExactly("2025-06-30", "Mouldy tide tables", "40 cm", "Destroyed", "Yes");
        assertThat(balance(page)).containsExactly("5 m", "0.4 m", "4.6 m");
        assertThat(open(fonds).html().select("#removed").text()).isEqualTo("Nothing");
    }

    @Test
    void removingMoreThanWasReceivedIsSavedWithAWarning() {
        StoredRecord accession = save(RecordType.ACCESSION, accession("D-2"));
        save(RecordType.DEACCESSION, deaccession(accession.iri(), "2025", "5 m", "3 boxes"));
        assertThat(open(accession).html().select("#attention")).isEmpty();

        save(RecordType.DEACCESSION, deaccession(accession.iri(), "2025", "25 cm"));

        assertThat(open(accession).html().select("#attention").text()).contains("0.25 m");
    }

    @Test
    void aDeaccessionIsWithdrawnOnlyWithAReasonAndThenNoLongerCounts() {
        StoredRecord accession = save(RecordType.ACCESSION, accession("D-3"));
        StoredRecord removal = save(RecordType.DEACCESSION, deaccession(accession.iri(), "2025", "1 m"));
        Reply form = staff.get(RecordPaths.page(removal.id()) + "/delete");

        assertThat(staff.submit(form, "main form").status()).isEqualTo(422);
        Reply page =
                staff.submit(form, "main form", "reason", "Found in the annex").follow();

        assertThat(balance(page).getLast()).isEqualTo("5 m");
        assertThat(page.html().select("#deaccessions").text()).contains("Withdrawn", "Found in the annex");
    }

    @Test
    void aWhollyDeaccessionedRecordIsKeptAndMarked() {
        StoredRecord accession = save(RecordType.ACCESSION, accession("D-4"));
        save(RecordType.DEACCESSION, deaccession(accession.iri(), "2025").with("deaccessionScope", "Whole"));

        Reply page = open(accession);

        assertThat(page.html().select(".tags").text()).contains("Wholly deaccessioned");
        assertThat(balance(page)).startsWith("5 m").endsWith("Nothing");
    }

    @ParameterizedTest
    @CsvSource({
        "taxReceiptIssued, true, A tax receipt was issued",
        "certificationDate, 2015-09-01, ten years have not passed",
        "certifiedCulturalProperty, true, the date of certification is not recorded"
    })
    void aWarningMustBeAcknowledgedAlsoOnAResourceThatTheAccessionFeeds(String key, String value, String warning) {
        StoredRecord fonds = save(RecordType.RESOURCE, resource(key));
        String series = save(RecordType.COMPONENT, component(fonds.iri())).iri();
        StoredRecord accession =
                save(RecordType.ACCESSION, accession(key).with(key, value).with(Keys.RESOURCE, series));

        for (StoredRecord record : List.of(accession, fonds)) {
            Reply form = deaccessionForm(record);
            Reply refused = staff.submit(form, "#record", "description", "Duplicates");

            assertThat(form.text()).contains(warning);
            assertThat(refused.status()).isEqualTo(422);
            assertThat(staff.submit(refused, "#record", "warningAcknowledged", "true")
                            .status())
                    .isEqualTo(303);
        }
    }

    @Test
    void movingADeaccessionOrItsDateUnderAWarningNeedsAFreshAcknowledgement() {
        StoredRecord taxed = save(RecordType.ACCESSION, accession("W-1").with("taxReceiptIssued", "true"));
        StoredRecord certified = save(RecordType.ACCESSION, accession("W-2").with("certificationDate", "2010-01-01"));
        StoredRecord moved =
                save(RecordType.DEACCESSION, deaccession(taxed.iri(), "2019").with("warningAcknowledged", "true"));
        StoredRecord redated = save(RecordType.DEACCESSION, deaccession(certified.iri(), "2025"));

        Reply move = staff.submit(staff.get(RecordPaths.page(moved.id()) + "/edit"), "#record", "removedFrom", "W-2");
        Reply redate = staff.submit(staff.get(RecordPaths.page(redated.id()) + "/edit"), "#record", "date", "2019");

        for (Reply refused : List.of(move, redate)) {
            assertThat(refused.text()).contains("ten years have not passed");
            assertThat(staff.submit(refused, "#record").status()).isEqualTo(422);
            assertThat(staff.submit(refused, "#record", "warningAcknowledged", "true")
                            .status())
                    .isEqualTo(303);
        }
    }

    @Test
    void aCertificationOfMoreThanTenYearsAgoGivesNoWarning() {
        Entry certified =
                accession("D-5").with("certifiedCulturalProperty", "true").with("certificationDate", "2015-08-31");

        Reply form = deaccessionForm(save(RecordType.ACCESSION, certified));

        assertThat(staff.submit(form, "#record", "description", "Duplicates").status())
                .isEqualTo(303);
    }

    @Test
    void aLinkIsMadeFromEitherEndAndAWrongNumberIsExplained() {
        StoredRecord fonds = save(RecordType.RESOURCE, resource("F-2"));
        StoredRecord accession = save(RecordType.ACCESSION, accession("K-1"));
        String link = "form[action$=/link]";

        assertThat(staff.submit(open(fonds), link, "other", "K-9").follow().text())
                .contains("“K-9” is not an accession in this register");
        staff.submit(open(fonds), link, "other", "k-1");
        assertThat(register.referrers(fonds.id())).containsExactly(accession.id());
        assertThat(staff.get(RecordPaths.page(fonds.id()) + "/delete").text()).contains("K-1");

        staff.submit(open(accession), "form[action$=/unlink]", "other", fonds.iri());
        assertThat(register.referrers(fonds.id())).isEmpty();
    }

    private StoredRecord save(RecordType type, Entry content) {
        return register.create("ann", type, content);
    }

    private Reply open(StoredRecord record) {
        return staff.get(RecordPaths.page(record.id()));
    }

    private Reply deaccessionForm(StoredRecord from) {
        return staff.get(RecordPaths.add(RecordType.DEACCESSION, from.id()));
    }

    private static List<String> balance(Reply page) {
        return page.html().select("#received, #removed, #remaining").eachText();
    }
}
