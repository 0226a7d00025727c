package org.accessio.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Clock;
import java.util.List;
import org.accessio.account.Role;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.accessio.web.account.AccountRoutes;
import org.accessio.web.account.SignInRoutes;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GateTest {
    private static final String FORM = "application/x-www-form-urlencoded";

    @AutoClose
    static final TestServer SERVER = TestServer.start(
            Clock.systemUTC(),
            archive -> List.of(
                    new SignInRoutes(archive.accounts()), new AccountRoutes(archive.accounts()), GateTest::declare));

    private static void declare(Router router) {
        Action echo = visit -> visit.context().result(visit.form("note"));
        Action measure = visit ->
                visit.context().result("" + visit.context().bodyInputStream().readAllBytes().length);
        Action refuse = visit -> {
            throw new Refusal(new Words("Not <that>.", "Pas cela."));
        };
        router.get("/things/{id}", Access.OPEN, visit -> {
            throw HttpRefusal.notFound();
        });
        router.get("/things/new", Access.ARCHIVIST, visit -> visit.context().result("form"));
        router.post("/things", Access.ARCHIVIST, echo);
        router.post("/small", Access.ARCHIVIST, echo).limit(2048);
        router.post("/large", Access.ARCHIVIST, echo).limit(4 * Route.USUAL_LIMIT);
        router.post("/lookup", Access.OPEN, measure).reads().cors().limit(2048);
        router.post("/refuse", Access.READER, refuse);
        router.get("/api/refuse", Access.READER, refuse);
        router.get("/wide", Access.OPEN, echo).allow("worker-src", "blob:");
        router.get(
                "/file",
                Access.OPEN,
                visit -> visit.download(visit.query("name"), "text/csv").result("a"));
        router.get("/half", Access.OPEN, visit -> {
            visit.context().outputStream().write(new byte[100_000]);
            refuse.handle(visit);
        });
    }

    @Test
    void aFixedPathWinsAndSendsStrangersToSignIn() {
        assertThat(SERVER.anonymous().get("/things/new?a=1").header("Location"))
                .isEqualTo("/sign-in?next=%2Fthings%2Fnew%3Fa%3D1");
        assertThat(SERVER.as(Role.READER).get("/things/new").status()).isEqualTo(403);
        assertThat(SERVER.as(Role.ARCHIVIST).get("/things/new").body()).isEqualTo("form");
    }

    @Test
    void headIsGuardedLikeGet() {
        assertThat(SERVER.anonymous().send("HEAD", "/things/new", FORM, "").status())
                .isEqualTo(303);
        assertThat(SERVER.anonymous().send("HEAD", "/things/1", FORM, "").status())
                .isEqualTo(404);
    }

    @Test
    void aChangeNeedsTheTokenOfThisBrowserAndThisUser() {
        TestClient archivist = SERVER.as(Role.ARCHIVIST);
        String own = archivist.csrf();
        String ofAnotherBrowser = SERVER.as(Role.ARCHIVIST).csrf();

        assertThat(archivist.post("/things", "note", "été").body()).isEqualTo("été");
        assertThat(archivist.post("/things", "_csrf", "").status()).isEqualTo(403);
        assertThat(archivist.post("/things", "_csrf", ofAnotherBrowser).status())
                .isEqualTo(403);
        assertThat(archivist.json("POST", "/things", "{}").status()).isEqualTo(403);
        assertThat(archivist.json("POST", "/things", "{}", "X-CSRF-Token", own).status())
                .isEqualTo(200);
        assertThat(archivist
                        .send("POST", "/things", FORM, "_csrf=" + own, "Sec-Fetch-Site", "same-site")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void anUploadNeedsTheTokenToo() {
        TestClient archivist = SERVER.as(Role.ARCHIVIST);

        assertThat(archivist
                        .upload("/things", "file", "a.csv", new byte[9], "note", "été")
                        .body())
                .isEqualTo("été");
        assertThat(archivist
                        .upload("/things", "file", "a.csv", new byte[9], "_csrf", "x")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void anApiTokenNeedsNoFormTokenAndAWrongOneIsNeverTakenForAStranger() {
        assertThat(SERVER.withToken(Role.ARCHIVIST)
                        .send("POST", "/things", FORM, "note=a")
                        .body())
                .isEqualTo("a");
        Reply wrong = SERVER.anonymous().get("/health", "Authorization", "Bearer acc_wrong");
        assertThat(wrong.status()).isEqualTo(401);
        assertThat(wrong.header("WWW-Authenticate")).startsWith("Bearer");
    }

    @Test
    void eachRouteHasItsOwnLimitWhetherOrNotTheLengthIsAnnounced() {
        TestClient archivist = SERVER.as(Role.ARCHIVIST);
        String token = archivist.csrf();
        byte[] form = ("_csrf=" + token + "&note=" + "a".repeat(3000)).getBytes(UTF_8);
        BodyPublisher unannounced = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(form));

        assertThat(archivist.post("/small", "note", "a".repeat(3000)).text()).contains("more than the 2 KB");
        assertThat(archivist
                        .send("POST", "/small", unannounced, "Content-Type", FORM)
                        .status())
                .isEqualTo(413);
        assertThat(archivist.send("POST", "/lookup", unannounced).status()).isEqualTo(413);
        assertThat(archivist
                        .upload("/large", "file", "a.csv", new byte[3_000_000])
                        .status())
                .isEqualTo(200);
        assertThat(archivist.post("/large", "note", "a".repeat(3_000_000)).body())
                .hasSize(3_000_000);
    }

    @Test
    void aDeclaredReadKeepsItsBodyAndOnlyItIsOpenToOtherSites() {
        Reply read = SERVER.anonymous().send("POST", "/lookup", FORM, "query=x");

        assertThat(read.body()).isEqualTo("7");
        assertThat(read.header("Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(SERVER.anonymous().send("OPTIONS", "/lookup", FORM, "").status())
                .isEqualTo(204);
        assertThat(SERVER.anonymous().get("/sign-in").header("Access-Control-Allow-Origin"))
                .isEmpty();
        assertThatThrownBy(
                        () -> new Router().get("/x", Access.READER, visit -> {}).cors())
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aRefusalIsAPageForPeopleAndAProblemForPrograms() {
        Reply page = SERVER.as(Role.READER).post("/refuse");
        Reply problem = SERVER.withToken(Role.READER).inFrench().get("/api/refuse");

        assertThat(page.status()).isEqualTo(422);
        assertThat(page.text()).contains("Not <that>.");
        assertThat(problem.status()).isEqualTo(400);
        assertThat(problem.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(problem.json().get("detail").asText()).isEqualTo("Pas cela.");
        assertThat(SERVER.anonymous().get("/api/refuse").status()).isEqualTo(401);
        assertThat(SERVER.anonymous().get("/api/nothing").json().get("status").asInt())
                .isEqualTo(404);
    }

    @Test
    void everyMissingThingGetsTheSameAnswer() {
        Reply hidden = SERVER.anonymous().get("/things/1");
        Reply unknown = SERVER.anonymous().get("/nothing/at/all?x=1");

        assertThat(List.of(hidden.status(), unknown.status())).containsOnly(404);
        assertThat(hidden.body()).isEqualTo(unknown.body());
    }

    @Test
    void aWrongMethodNamesTheRightOnes() {
        Reply reply = SERVER.anonymous().send("DELETE", "/health", FORM, "");

        assertThat(reply.status()).isEqualTo(405);
        assertThat(reply.header("Allow")).contains("GET");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                FORM + "; charset=nonsense",
                FORM + "; charset=\"\"",
                FORM,
                "multipart/form-data",
                "multipart/form-data; boundary=x",
                ";"
            })
    void aMalformedBodyIsTheClientsFault(String contentType) {
        assertThat(SERVER.as(Role.ARCHIVIST)
                        .send("POST", "/things", contentType, "note=%zz&%=%", "Accept-Language", "-;q=x")
                        .status())
                .isIn(400, 403);
    }

    @Test
    void anAnswerThatFailsHalfwayNeverLooksWhole() {
        assertThatThrownBy(() -> SERVER.anonymous().get("/half")).isInstanceOf(UncheckedIOException.class);
        assertThatThrownBy(() -> SERVER.anonymous().get("/half", "Accept-Encoding", "gzip"))
                .isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void thePolicyIsStrictUnlessARouteWidensItsOwn() {
        Reply staff = SERVER.as(Role.READER).get("/staff/account");

        assertThat(staff.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'")
                .doesNotContain("unsafe", "blob:");
        assertThat(staff.header("Cache-Control")).isEqualTo("no-store");
        assertThat(SERVER.anonymous().get("/wide").header("Content-Security-Policy"))
                .contains("worker-src blob:");
    }

    @Test
    void aFileNameCannotBreakOutOfItsHeader() {
        Reply reply = SERVER.anonymous().get("/file?name=" + Addresses.encode("dépôt\"\r\n/a.csv"));

        assertThat(reply.header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"depot____a.csv\"; filename*=UTF-8''d%C3%A9p%C3%B4t%22___a.csv");
    }

    @Test
    void theChosenLanguageOutranksTheBrowsersAndIsRemembered() {
        TestClient visitor = SERVER.anonymous().withHeader("Accept-Language", "de, fr-CA;q=0.8, en;q=0.5");

        assertThat(visitor.get("/sign-in").text()).contains("Se connecter");
        assertThat(visitor.get("/sign-in?lang=en").text()).contains("Sign in");
        assertThat(visitor.get("/sign-in").html().select("html").attr("lang")).isEqualTo("en");
    }

    @Test
    void onlyTheAssetFoldersAreServed() {
        Reply style = SERVER.anonymous().get("/static/base.css");

        assertThat(style.header("Content-Type")).startsWith("text/css");
        assertThat(SERVER.anonymous()
                        .get("/static/base.css", "If-None-Match", style.header("ETag"))
                        .status())
                .isEqualTo(304);
        assertThat(SERVER.anonymous().get("/static/../simplelogger.properties").status())
                .isIn(400, 404);
    }
}
