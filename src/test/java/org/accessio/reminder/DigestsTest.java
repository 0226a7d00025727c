package org.accessio.reminder;

import static org.accessio.testing.Samples.accession;
import static org.accessio.testing.Samples.deaccession;
import static org.accessio.testing.Samples.resource;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.store.FolderException;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.accessio.account.Role;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every accession here is entered on 29 February 2024. */
class DigestsTest {
    private final TestClock clock = TestClock.at("2024-02-29T12:00:00Z");

    @AutoClose
    private final TestServer server = TestServer.start(clock);

    @AutoClose("stop")
    private final GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));

    private final Register register = server.archive().register();

    @BeforeEach
    void setUpMail() {
        mail.start();
        useMailServer();
        register.settings().set(ReminderSettings.TO, "intake@example.org");
    }

    @Test
    void oneDigestNamesWhatIsWaitingOnceAYearAndNeverATitle() throws Exception {
        save(accession("W-1").with(Keys.ACCESSION_TITLE, "Invented Donor papers"));
        save(accession("W-2\r\nBcc: other@example.org"));
        save(accession("CLOSED").with(Keys.STATUS, "Accession complete"));
        String fonds =
                register.create("ann", RecordType.RESOURCE, resource("F")).iri();
        save(accession("CATALOGUED").with(Keys.RESOURCE, fonds));
        Entry whole = deaccession(save(accession("GONE")).iri(), "2024").with("deaccessionScope", "Whole");
        register.create("ann", RecordType.DEACCESSION, whole);

        assertThat(sentOn("2024-02-29")).isEmpty();
        assertThat(sentOn("2025-02-27")).isEmpty();
        assertThat(sentOn("2025-02-28"))
                .singleElement()
                .asString()
                .startsWith("[intake@example.org] Accessio: 2 accessions")
                .contains("W-1: 1 year on 2025-02-28", "W-2")
                .doesNotContain("CLOSED", "CATALOGUED", "GONE", "Donor");
        assertThat(sentOn("2025-02-28")).isEmpty();
        assertThat(sentOn("2025-03-01")).isEmpty();

        assertThat(sentOn("2027-03-01")).singleElement().asString().contains("W-1: 3 years on 2027-02-28");
        assertThat(sentOn("2028-02-28")).isEmpty();
        assertThat(sentOn("2028-02-29")).singleElement().asString().contains("W-1: 4 years on 2028-02-29");
    }

    @Test
    void eachRecipientCatchesUpOnTheirOwnRepositoryAfterTheMailServerWasDown() throws Exception {
        register.settings().set(RegisterSettings.REPOSITORIES, "MUS=Invented Museum; LIB=Invented Library");
        register.settings().set(ReminderSettings.TO, "MUS=museum@example.org, all@example.org");
        save(accession("M-1").with(Keys.REPOSITORY, "Invented Museum"));
        save(accession("L-1").with(Keys.REPOSITORY, "LIB"));
        mail.setUser("accessio", "right");
        register.settings().set(ReminderSettings.USER, "accessio");
        register.settings().set(ReminderSettings.PASSWORD, "wrong");

        assertThat(sentOn("2025-02-28")).isEmpty();
        assertThat(sentOn("2025-03-03")).isEmpty();
        assertThat(homePage()).contains("M-1", "L-1");
        register.settings().set(ReminderSettings.PASSWORD, "right");

        assertThat(sentOn("2025-03-04"))
                .satisfiesExactlyInAnyOrder(
                        it -> assertThat(it)
                                .startsWith("[museum@")
                                .contains("M-1")
                                .doesNotContain("L-1"),
                        it -> assertThat(it).startsWith("[all@").contains("M-1", "L-1"));
    }

    @Test
    void withoutAMailServerThePagesShowThemUntilTheyAreDealtWith() throws Exception {
        register.settings().set(ReminderSettings.SERVER, "");
        StoredRecord waiting = save(accession("W-3"));

        assertThat(sentOn("2025-03-10")).isEmpty();
        assertThat(homePage()).contains("W-3");
        register.change("ann", it -> it.amend(waiting.id(), "", all -> all.with(Keys.STATUS, "Accession complete")));

        assertThat(homePage()).doesNotContain("W-3");
    }

    @Test
    void whatFallsDueIsMailedOnceByItsNumberAlone() throws Exception {
        save(accession("R-1")
                .with(Keys.ACCESSION_TITLE, "Invented Donor papers")
                .plus(Keys.RIGHTS, Entry.of("value", "Donor's diaries closed until 2024-06-30"))
                .plus(Keys.EVENT, Entry.of("eventType", "Deposit ends", "eventDate", "2024-07")));
        assertThat(sentOn("2024-06-30")).isEmpty();
        assertThat(sentOn("2024-08-02"))
                .singleElement()
                .asString()
                .contains(
                        "2 matters are due",
                        "2024-07-01: R-1, Restriction has ended",
                        "2024-08-01: R-1, Deposit has ended")
                .doesNotContain("Donor");
        assertThat(sentOn("2024-08-03")).isEmpty();
    }

    private void useMailServer() {
        register.settings()
                .set(
                        ReminderSettings.SERVER,
                        "smtp://127.0.0.1:" + mail.getSmtp().getPort());
    }

    private StoredRecord save(Entry content) {
        return register.create("ann", RecordType.ACCESSION, content);
    }

    private String homePage() {
        return server.as(Role.ARCHIVIST)
                .get("/staff")
                .html()
                .select("#reminders")
                .text();
    }

    /** Runs the job as a server that has just been started on that day would. */
    private List<String> sentOn(String day) throws IOException, MessagingException, FolderException {
        clock.advance(Duration.between(clock.instant(), Instant.parse(day + "T12:00:00Z")));
        new Digests(register, server.folder()).sendDue();
        List<String> messages = new ArrayList<>();
        for (MimeMessage message : mail.getReceivedMessages()) {
            messages.add(
                    List.of(message.getAllRecipients()) + " " + message.getSubject() + "\n" + message.getContent());
        }
        mail.purgeEmailFromAllMailboxes();
        return messages;
    }
}
