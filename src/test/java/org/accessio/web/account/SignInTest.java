package org.accessio.web.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.accessio.account.Accounts;
import org.accessio.account.Links.Purpose;
import org.accessio.account.Role;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.accessio.web.Access;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignInTest {
    private static final String PASSWORD = "boxes and folders";
    private static final TestClock CLOCK = TestClock.at("2024-03-01T12:00:00Z");
    private static final List<String> SAVED = new CopyOnWriteArrayList<>();

    @AutoClose
    static final TestServer SERVER = TestServer.start(
            CLOCK,
            archive -> List.of(
                    new SignInRoutes(archive.accounts()),
                    new AccountRoutes(archive.accounts()),
                    router -> router.post("/note", Access.ARCHIVIST, visit -> SAVED.add(visit.form("note")))
                            .redisplay(visit -> visit.context().result("form with " + visit.form("note")))));

    private static Accounts accounts() {
        return SERVER.archive().accounts();
    }

    @BeforeAll
    static void addClerk() {
        accounts().add("clerk", Role.ARCHIVIST, PASSWORD);
    }

    private static Reply signIn(TestClient visitor, String name, String password, String next) {
        return visitor.post("/sign-in", "username", name, "password", password, "next", next);
    }

    @Test
    void signingInLeadsToThePageThatWasWantedAndSigningOutEndsTheSession() {
        TestClient visitor = SERVER.anonymous();
        Reply form = visitor.get("/staff/account").follow();

        Reply signedIn = visitor.submit(form, "main form", "username", "Clerk", "password", PASSWORD);
        String cookie = signedIn.header("Set-Cookie");
        assertThat(cookie).contains("HttpOnly", "SameSite=Lax");
        assertThat(signedIn.follow().text()).contains("Your account");

        assertThat(visitor.post("/sign-out").follow().text()).contains("You are signed out.");
        assertThat(SERVER.anonymous()
                        .get("/staff/account", "Cookie", cookie.replaceFirst(";.*", ""))
                        .status())
                .isEqualTo(303);
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://elsewhere.invalid/", "//elsewhere.invalid", "/\\elsewhere.invalid", "/\t/x"})
    void signingInNeverLeadsToAnotherSite(String next) {
        assertThat(signIn(SERVER.anonymous(), "clerk", PASSWORD, next).header("Location"))
                .isEqualTo("/staff");
    }

    @Test
    void aWrongNameAndAWrongPasswordGetTheSameWords() {
        Reply wrongName = signIn(SERVER.anonymous(), "nobody", PASSWORD, "");
        Reply wrongPassword = signIn(SERVER.anonymous(), "clerk", "something else", "");

        assertThat(wrongName.status()).isEqualTo(401);
        assertThat(wrongName.text()).isEqualTo(wrongPassword.text()).contains("is not right");
        assertThat(wrongPassword.body()).doesNotContain("something else");
    }

    @Test
    void afterFiveWrongPasswordsEvenTheRightOneMustWait() {
        accounts().add("guessed", Role.READER, PASSWORD);
        TestClient visitor = SERVER.anonymous();
        for (int i = 0; i < 5; i++) {
            signIn(visitor.withHeader("X-Forwarded-For", "192.0.2." + i), "guessed", "guess " + i, "");
        }

        Reply paused = signIn(visitor, "guessed", PASSWORD, "");
        assertThat(paused.status()).isEqualTo(429);
        assertThat(paused.text()).contains("Try again in 10 minutes");
        CLOCK.advance(Duration.ofMinutes(10));
        assertThat(signIn(visitor, "guessed", PASSWORD, "").status()).isEqualTo(303);
    }

    @Test
    void theFirstAdministratorsLinkReportsEveryFaultAndWorksOnce() {
        String link = SignInRoutes.link(accounts(), Purpose.FIRST_ADMINISTRATOR, "");
        TestClient visitor = SERVER.anonymous();

        Reply refused = visitor.submit(visitor.get(link), "main form", "username", "<b>", "password", "short");
        assertThat(refused.html().select(".error-summary a").eachAttr("href"))
                .containsExactly("#username", "#password");
        assertThat(refused.html().expectFirst("#username").val()).isEqualTo("<b>");

        visitor.submit(refused, "main form", "username", "head", "password", PASSWORD, "password-again", PASSWORD);
        assertThat(visitor.get("/staff/account").text()).contains("head · Administrator");
        assertThat(SERVER.anonymous().get(link).status()).isEqualTo(410);
        assertThat(SERVER.anonymous().get("/sign-in/first/guess").status()).isEqualTo(410);
    }

    @Test
    void aPasswordLinkSurvivesAPreviewButNotItsUse() {
        accounts().add("newcomer", Role.READER);
        String link = SignInRoutes.link(accounts(), Purpose.SET_PASSWORD, "newcomer");
        SERVER.anonymous().get(link);
        TestClient visitor = SERVER.anonymous();

        visitor.submit(visitor.get(link), "main form", "password", PASSWORD, "password-again", PASSWORD);

        assertThat(visitor.get("/staff/account").text()).contains("newcomer · Reader");
        assertThat(SERVER.anonymous().get(link).status()).isEqualTo(410);
    }

    @Test
    void anExpiredFormComesBackUnsavedAfterItsAuthorSignsIn() {
        TestClient clerk = SERVER.as("clerk", Role.ARCHIVIST);
        String token = clerk.csrf();
        CLOCK.advance(Duration.ofHours(3));

        Reply asked = clerk.post("/note", "_csrf", token, "note", "Line one\r\n\"two\" <été>");
        Reply back = clerk.submit(asked, "main form", "_password", PASSWORD);

        assertThat(asked.status()).isEqualTo(401);
        assertThat(back.body()).isEqualTo("form with Line one\r\n\"two\" <été>");
        assertThat(SAVED).isEmpty();
        assertThat(clerk.get("/staff/account").status()).isEqualTo(200);
    }

    @Test
    void aFormThatThisServerNeverShowedIsNotKeptForSignIn() {
        Reply reply = SERVER.anonymous().post("/note", "_csrf", "Y2xlcms.0", "note", "planted");

        assertThat(reply.header("Location")).isEqualTo("/sign-in");
    }

    @Test
    void changingAPasswordNeedsTheOldOneAndKeepsOnlyThisSession() {
        accounts().add("changer", Role.READER, PASSWORD);
        TestClient here = SERVER.as("changer", Role.READER);
        TestClient elsewhere = SERVER.as("changer", Role.READER);
        String path = "/staff/account/password";
        String next = "a brand new one";

        assertThat(here.post(path, "current-password", "wrong", "password", next, "password-again", next)
                        .status())
                .isEqualTo(422);
        assertThat(here.post(path, "current-password", PASSWORD, "password", next, "password-again", next)
                        .follow()
                        .text())
                .contains("Your password is changed");
        assertThat(elsewhere.get("/staff/account").status()).isEqualTo(303);
    }

    @Test
    void aTokenIsShownOnceCannotMakeAnotherAndIsRevokedOnlyByItsOwner() {
        TestClient owner = SERVER.as("owner", Role.READER);
        String secret = owner.post("/staff/account/tokens", "label", "harvest")
                .html()
                .expectFirst(".secret")
                .text();
        String id = accounts().tokens().of("owner").getFirst().id();
        TestClient program = SERVER.anonymous().withHeader("Authorization", "Bearer " + secret);

        assertThat(owner.get("/staff/account").body()).contains("harvest").doesNotContain(secret);
        assertThat(program.post("/staff/account/tokens").status()).isEqualTo(403);
        assertThat(SERVER.as(Role.ARCHIVIST)
                        .post("/staff/account/tokens/revoke", "id", id)
                        .status())
                .isEqualTo(404);
        owner.post("/staff/account/tokens/revoke", "id", id);
        assertThat(program.get("/staff/account").status()).isEqualTo(401);
    }
}
