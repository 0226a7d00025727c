package org.accessio.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import org.accessio.account.Role;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserPagesTest {
    private static final String USERS = "/staff/admin/users";

    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private final TestClient admin = SERVER.as(Role.ADMIN);

    @Test
    void aNewColleagueChoosesAPasswordAtTheLinkTheyAreGiven() {
        String link = admin.submit(admin.get(USERS), "main form", "name", "Salle d’été + 1", "role", "reader")
                .html()
                .expectFirst(".secret")
                .text();
        TestClient colleague = SERVER.anonymous();

        colleague.post(link, "password", "boxes and folders", "password-again", "boxes and folders");

        assertThat(link).startsWith(SERVER.url("/sign-in/"));
        assertThat(colleague.get("/staff/account").text()).contains("Salle d’été + 1 · Reader");
        String page =
                admin.get(USERS).html().expectFirst("td a:contains(Salle)").attr("href");
        assertThat(admin.get(page).text()).contains("Reader · Active");
    }

    @Test
    void aTakenNameIsRefusedAtItsFieldAndTheFormIsKept() {
        Reply refused = admin.post(USERS, "name", "ADMIN", "role", "reader");

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().select("#name-error").text()).contains("already a user");
        assertThat(refused.html().select("#name").val()).isEqualTo("ADMIN");
        assertThat(refused.html().select("[name=role][checked]").val()).isEqualTo("reader");
    }

    @Test
    void aChangeOfRoleAndADisablingTakeEffectAtOnce() {
        TestClient student = SERVER.as("student", Role.READER);

        admin.post(USERS + "/student/role", "role", "archivist");
        assertThat(student.get("/staff/account").text()).contains("student · Archivist");

        admin.post(USERS + "/student/disable");
        assertThat(student.get("/staff/account").status()).isEqualTo(303);
        assertThat(admin.post(USERS + "/student/link").status()).isEqualTo(422);
        assertThat(admin.post(USERS + "/student/enable").follow().text()).contains("student is enabled");
    }

    @Test
    void theOnlyAdministratorCannotLockEveryoneOut() {
        assertThat(admin.post(USERS + "/admin/disable").text()).contains("only administrator");
        assertThat(admin.post(USERS + "/admin/role", "role", "reader").text()).contains("only administrator");
    }

    @Test
    void anAdministratorMakesAndRevokesAProgramsToken() {
        SERVER.archive().accounts().add("harvester", Role.READER);
        Reply made = admin.post("/staff/admin/tokens", "user", "harvester", "label", "union catalogue");
        TestClient program = SERVER.anonymous()
                .withHeader(
                        "Authorization",
                        "Bearer " + made.html().select(".secret").text());
        assertThat(program.get("/staff/account").status()).isEqualTo(200);

        admin.post(
                "/staff/admin/tokens/revoke",
                "id",
                made.html().expectFirst("tr:contains(union catalogue) button").val());

        assertThat(program.get("/staff/account").status()).isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource({"/staff/admin/users, name", "/staff/admin/tokens, label", "/staff/account, label"})
    void aDoubleClickOrAReloadShowsTheSameSecret(String page, String field) {
        Reply form = admin.get(page);
        String selector = "main form:has([name=_seen])";

        assertThat(admin.submit(form, selector, field, "twice")
                        .html()
                        .expectFirst(".secret")
                        .text())
                .isEqualTo(admin.submit(form, selector, field, "twice")
                        .html()
                        .expectFirst(".secret")
                        .text());
    }
}
