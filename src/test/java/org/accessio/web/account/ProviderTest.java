package org.accessio.web.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.accessio.account.Accounts;
import org.accessio.account.Role;
import org.accessio.testing.Outside;
import org.accessio.testing.Reply;
import org.accessio.testing.TestBrowser;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Single sign-on against a real provider, and against one that lies. */
class ProviderTest {
    @AutoClose
    final TestServer server = TestServer.start();

    private HttpServer liar;
    private RSAKey key;
    private volatile String idToken = "";

    @AfterEach
    void stop() {
        if (liar != null) {
            liar.stop(0);
        }
    }

    private void configure(String issuer) {
        Map.of(
                        "base-url",
                        server.url(""),
                        "oidc-issuer",
                        issuer,
                        "oidc-client-id",
                        "accessio",
                        "oidc-client-secret",
                        "invented secret",
                        "oidc-roles",
                        "archives-staff=archivist; cn=heads,ou=groups=admin")
                .forEach((name, value) -> server.run("config", name, value).succeeded());
    }

    private String issuer() {
        return "http://127.0.0.1:" + liar.getAddress().getPort();
    }

    private void startLiar() throws Exception {
        key = new RSAKeyGenerator(2048).generate();
        liar = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        liar.createContext("/", exchange -> {
            byte[] body = (switch (exchange.getRequestURI().getPath()) {
                        case "/keys" -> new JWKSet(key).toString();
                        case "/token" -> "{'access_token': 'a', 'token_type': 'Bearer', 'id_token': '" + idToken + "'}";
                        default ->
                            ("{'issuer': '@', 'authorization_endpoint': '@/auth', 'token_endpoint': '@/token', 'jwks_uri': '@/keys',"
                                            + " 'subject_types_supported': ['public']}")
                                    .replace("@", issuer());
                    })
                    .replace('\'', '"')
                    .getBytes(UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        liar.start();
        configure(issuer());
    }

    /** Goes to the provider and comes back with a token that is right but for one fault. */
    private Reply signIn(TestClient browser, String fault, String... groups) throws Exception {
        Map<String, List<String>> asked = URLUtils.parseParameters(
                URI.create(browser.get("/sign-in/oidc").header("Location")).getRawQuery());
        assertThat(asked.get("code_challenge_method")).containsExactly("S256");
        Instant issued = Instant.now().minusSeconds(fault.equals("expired") ? 3600 : 0);
        JWTClaimsSet claims = new JWTClaimsSet.Builder()
                .issuer(fault.equals("issuer") ? "https://other.example" : issuer())
                .audience(fault.equals("audience") ? "other" : "accessio")
                .subject("subject-1")
                .issueTime(Date.from(issued))
                .expirationTime(Date.from(issued.plusSeconds(300)))
                .claim(
                        "nonce",
                        fault.equals("nonce") ? "other" : asked.get("nonce").getFirst())
                .claim("preferred_username", "admin")
                .claim("groups", List.of(groups))
                .build();
        SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims);
        token.sign(new RSASSASigner(fault.equals("key") ? new RSAKeyGenerator(2048).generate() : key));
        idToken = fault.equals("unsigned") ? new PlainJWT(claims).serialize() : token.serialize();
        return (fault.equals("browser") ? server.anonymous() : browser)
                .get("/sign-in/oidc/callback?code=c&state="
                        + (fault.equals("state") ? "other" : asked.get("state").getFirst()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"state", "browser", "nonce", "audience", "issuer", "expired", "key", "unsigned"})
    void aWrongAnswerIsRefused(String fault) throws Exception {
        startLiar();

        Reply reply = signIn(server.anonymous(), fault, "archives-staff");

        assertThat(reply.text()).contains("could not be verified");
        assertThat(reply.headers("Set-Cookie")).noneMatch(it -> it.contains("session"));
        assertThat(server.archive().accounts().users()).isEmpty();
    }

    @Test
    void aNamesakeIsAnotherUserWhoseRoleComesAndGoesWithTheGroup() throws Exception {
        startLiar();
        server.as(Role.ADMIN);
        Accounts accounts = server.archive().accounts();
        TestClient browser = server.anonymous();

        assertThat(signIn(browser, "", "archives-staff", "others").follow().status())
                .isEqualTo(200);
        assertThat(accounts.get("admin 2").role()).isEqualTo(Role.ARCHIVIST);
        assertThat(browser.post(
                                "/staff/account/password",
                                "password",
                                "a long password",
                                "password-again",
                                "a long password")
                        .text())
                .contains("no password here");
        String token = accounts.tokens().create("admin 2", "");

        assertThat(signIn(server.anonymous(), "").text()).contains("no role");
        assertThat(browser.get("/staff").status()).isEqualTo(303);
        assertThat(accounts.tokens().userOf(token)).isEmpty();
    }

    @Test
    void whatAnAdministratorDecidesStands() throws Exception {
        startLiar();
        assertThat(signIn(server.anonymous(), "").status()).isEqualTo(403);
        assertThat(server.run("user", "list").out()).contains("Waiting for a role");

        server.run("user", "role", "admin", "assistant").succeeded();
        server.restart();
        assertThat(signIn(server.anonymous(), "").status()).isEqualTo(303);
        server.run("user", "disable", "admin").succeeded();
        assertThat(signIn(server.anonymous(), "", "cn=heads,ou=groups").status())
                .isEqualTo(403);
    }

    @Test
    void isOffUntilConfiguredAndLocalAccountsOutliveTheProvider() throws Exception {
        TestClient browser = server.anonymous();
        assertThat(browser.get("/sign-in").html().select("#provider")).isEmpty();
        assertThat(browser.get("/sign-in/oidc").status()).isEqualTo(404);
        assertThat(server.run("config", "oidc-issuer", "http://login.example.edu")
                        .err())
                .contains("https");
        startLiar();
        liar.stop(0);
        server.archive().accounts().add("ann", Role.ADMIN, "a long password");

        Reply page = browser.get("/sign-in/oidc").follow();

        assertThat(page.text()).contains("did not answer");
        assertThat(browser.submit(page, "main form", "username", "ann", "password", "a long password")
                        .header("Location"))
                .isEqualTo("/staff");
    }

    @Test
    void signsInThroughARealProviderInABrowser() throws IOException {
        if (!Files.isDirectory(Path.of("src/test/node/node_modules/oidc-provider"))) {
            Outside.skip("oidc-provider", "npm ci --prefix src/test/node");
        }
        Process provider = new ProcessBuilder(
                        "node", "src/test/node/provider.mjs", server.url("/sign-in/oidc/callback"))
                .redirectErrorStream(true)
                .start();
        try (TestBrowser browser = TestBrowser.anonymous(server)) {
            configure(provider.inputReader(UTF_8)
                    .lines()
                    .filter(it -> it.startsWith("ready "))
                    .findFirst()
                    .orElseThrow()
                    .substring(6));
            var page = browser.open("/staff/reports");
            assertThat(browser.accessibilityViolations()).isEmpty();
            browser.screenshot("sign-in-provider");
            page.click("#provider");
            page.fill("[name=login]", "staff1");
            page.fill("[name=password]", "any");
            page.click("button[type=submit]");
            page.click("text=Continue");
            page.waitForURL("**/staff/reports");

            assertThat(server.archive().accounts().get("staff1").role()).isEqualTo(Role.ARCHIVIST);
        } finally {
            provider.destroy();
        }
    }
}
