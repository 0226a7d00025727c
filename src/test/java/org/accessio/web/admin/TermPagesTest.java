package org.accessio.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import org.accessio.account.Role;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Term;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TermPagesTest {
    private static final String STATUSES = "/staff/admin/terms/Status";

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private final TestClient admin = SERVER.as(Role.ADMIN);
    private final Register register = SERVER.archive().register();

    private String add(String english) {
        return linkTo(english, admin.post(STATUSES, "english", english).follow());
    }

    private static String linkTo(String label, Reply page) {
        return page.html().select("td a").stream()
                .filter(link -> link.text().equals(label))
                .findFirst()
                .orElseThrow()
                .attr("href");
    }

    private RecordId accessionWith(String status, String number) {
        return register.create(
                        "admin", RecordType.ACCESSION, Samples.accession(number).with(Keys.STATUS, status))
                .id();
    }

    private Term statusOf(RecordId id) {
        return register.get(id)
                .content()
                .text(Keys.STATUS)
                .flatMap(register.terms()::get)
                .orElseThrow();
    }

    @Test
    void aNewStatusIsRenamedMarkedAndRetiredWithoutLeavingItsRecords() {
        String page = add("Boxed <&> shelved");
        RecordId accession = accessionWith("boxed shelved", "2024-001");

        Reply list = admin.submit(admin.get(page), "#edit", "french", "Rangé", "processed", "yes", "retired", "yes")
                .follow();

        assertThat(list.html().select("tr:contains(Boxed)").text())
                .isEqualTo("Boxed <&> shelved Rangé 1 Means processed Your own Retired");
        assertThat(statusOf(accession).processed()).isTrue();
        assertThat(admin.post(page + "/delete").text()).contains("cannot be deleted");
    }

    @Test
    void aTakenNameIsRefusedAndTheRestOfTheFormIsKeptButNotStored() {
        String page = add("Waiting");

        Reply refused = admin.post(page, "english", "processed", "closed", "yes");

        assertThat(refused.html().select("#english-error").text()).contains("already names");
        assertThat(refused.html().select("[name=closed][checked]")).hasSize(1);
        assertThat(admin.get(page).html().select("[checked]")).isEmpty();
        assertThat(admin.post(STATUSES, "english", " ").status()).isEqualTo(422);
    }

    @Test
    void aMergeSaysWhatItWillChangeAndWaitsToBeConfirmed() {
        String page = add("Procesed");
        RecordId accession = accessionWith("Procesed", "2024-002");
        String into = admin.get(page)
                .html()
                .expectFirst("option:matches(^Processed$)")
                .val();

        Reply question = admin.get(page + "/merge?into=" + into);
        assertThat(question.text()).contains("1 record uses “Procesed” and will use “Processed”");
        assertThat(statusOf(accession).label().english()).isEqualTo("Procesed");

        assertThat(admin.submit(question, "main form").follow().text()).contains("1 record changed");
        assertThat(statusOf(accession).label().english()).isEqualTo("Processed");
        assertThat(admin.get(page).status()).isEqualTo(404);
    }

    @Test
    void anUnusedTermOfOnesOwnCanBeDeleted() {
        Reply list = admin.post(add("Mistake") + "/delete").follow();

        assertThat(list.html().select("table").text()).doesNotContain("Mistake");
    }

    @Test
    void aTermThatRulesNeedCannotBeRetired() {
        String roles = admin.get("/staff/admin/terms")
                .html()
                .expectFirst("td a:matches((?i)source role)")
                .attr("href");
        String creator = linkTo("Creator", admin.get(roles));

        assertThat(admin.get(creator).html().select("[name=retired], [name=into], [name=processed]"))
                .isEmpty();
        assertThat(admin.post(creator, "english", "Creator", "retired", "yes").status())
                .isEqualTo(422);
    }

    @Test
    void aMergeThatRevealsADateSaysSoFirstAndCanBeUndone() {
        RecordId id = register.create(
                        "ann",
                        RecordType.ACCESSION,
                        Samples.accession("2024-009")
                                .with(Keys.PUBLIC, "true")
                                .plus(
                                        Keys.EVENT,
                                        Entry.of("eventType", "Deed of Gift signed", "eventDate", "2024-04-17")))
                .id();
        String page = linkTo("Deed of Gift signed", admin.get("/staff/admin/terms/EventType"));

        Reply question = admin.get(page + "/merge?into="
                + admin.get(page)
                        .html()
                        .expectFirst("option:matches(^Legal transfer$)")
                        .val());

        assertThat(question.html().expectFirst("#preview tbody tr").text()).contains("2024-04-17", "Revealed");
        Reply undo = admin.get(admin.submit(question, "main form")
                .follow()
                .html()
                .expectFirst("a:contains(Undo change)")
                .attr("href"));
        assertThat(register.publication().triples(id).toString()).contains("2024-04-17");
        admin.submit(undo, "main form").follow();
        assertThat(register.publication().triples(id).toString()).doesNotContain("2024-04-17");
        assertThat(admin.get(page).status()).isEqualTo(200);
    }

    @Test
    void aPageThatWasOpenedEarlierKeepsAColleaguesMark() {
        String page = add("On the dock");
        Reply earlier = admin.get(page);
        admin.submit(earlier, "#edit", "closed", "yes").follow();

        admin.submit(earlier, "#edit", "french", "Au quai").follow();

        assertThat(admin.get(page).html().select("[name=closed][checked], [name=french][value=Au quai]"))
                .hasSize(2);
    }
}
