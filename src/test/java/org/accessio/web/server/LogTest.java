package org.accessio.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.Routes;
import org.junit.jupiter.api.Test;

/** The log is read by whoever runs the machine, and is often sent to strangers with a question. */
class LogTest {
    private static final String DONOR = "Invented-Donor-Zyx";
    private static final String PASSWORD = "invented-password-Zyx";

    private static List<Routes> withFaults(Archive archive) {
        List<Routes> routes = new ArrayList<>(Features.of(archive));
        routes.add(router -> router.get("/faulty/{name}", Access.OPEN, visit -> {
            throw new IllegalStateException("Cannot show " + visit.path("name"), new NumberFormatException(DONOR));
        }));
        return routes;
    }

    @Test
    void failuresAreLoggedWithoutSecretsOrDonorDetails() throws IOException {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        PrintStream usual = System.err;
        String token;
        System.setErr(new PrintStream(log, true, UTF_8));
        try (TestServer server = TestServer.start(Clock.systemUTC(), LogTest::withFaults)) {
            token = server.token(Role.ARCHIVIST);
            signInBadly(server);
            sendBadRecords(server.anonymous().withHeader("Authorization", "Bearer " + token));
            sendBadForms(server.as(Role.ADMIN));
            sendBrokenRequests(server, token);
        } finally {
            System.setErr(usual);
        }

        assertThat(log.toString(UTF_8))
                .contains("GET /faulty/{name} failed", "NumberFormatException")
                .doesNotContainIgnoringCase("Zyx")
                .doesNotContain(token);
    }

    private static void signInBadly(TestServer server) {
        server.anonymous().post("/sign-in", "username", PASSWORD, "password", PASSWORD);
        server.anonymous().get("/sign-in/first/" + PASSWORD);
        server.anonymous().get("/api/accessions", "Authorization", "Bearer " + PASSWORD);
    }

    private static void sendBadRecords(TestClient api) {
        assertThat(api.json("POST", "/api/agents", "{\"name\": \"" + DONOR + "\"}")
                        .status())
                .isEqualTo(201);
        for (String key : List.of("name", "authority", "agentType", DONOR)) {
            api.json("POST", "/api/agents", "{\"" + key + "\": " + DONOR);
            api.json("POST", "/api/agents", "{\"" + key + "\": \"https://example.org:/%7e/../" + DONOR + "\"}");
        }
        api.get("/api/accessions?q=" + DONOR + "&sort=" + DONOR);
        assertThat(api.get("/faulty/" + DONOR).status()).isEqualTo(500);
        for (String query : List.of(
                "SELECT * { ?s ?p " + DONOR,
                "SELECT * { ?s ?p <http://example.org:/%zz" + DONOR + "> }",
                "SELECT * { BIND('" + DONOR + "'^^<http://www.w3.org/2001/XMLSchema#date> AS ?d) FILTER(YEAR(?d)) }",
                "SELECT * { VALUES ?x { '" + DONOR + "' 1 } } ORDER BY (?x + 1)")) {
            api.get("/staff/sparql?query=" + Addresses.encode(query));
        }
    }

    private static void sendBadForms(TestClient admin) {
        admin.post("/staff/admin/settings", "group", "reminders", "mail-password", PASSWORD, "mail-server", "a b");
        admin.post("/staff/admin/settings", "group", "reminders", "mail-password", PASSWORD);
        admin.post("/staff/accessions/new", "_shown", "source", "source[0].sourceName", DONOR);
        admin.post("/staff/admin/erase", "words", DONOR);
        admin.send(
                "POST",
                "/staff/accessions/new",
                "multipart/form-data; boundary=" + DONOR,
                "--" + DONOR + "\r\n" + DONOR);
    }

    /** What an HTTP library will not send, and Jetty answers by itself. */
    private static void sendBrokenRequests(TestServer server, String token) throws IOException {
        String bearer = "\r\nAuthorization: Bearer " + token;
        for (String head : List.of(
                "GET /api/accessions?q=%zz" + DONOR + " HTTP/1.1" + bearer,
                "GET /%zz" + DONOR + " HTTP/1.1" + bearer,
                "GET /staff HTTP/1.1" + bearer + "\u0001\r\nCookie: accessio-session=" + PASSWORD,
                "GET /staff HTTP/1.1\r\nCookie: \"accessio-session=" + PASSWORD + "; $=;\"",
                "POST /api/agents HTTP/1.1" + bearer + "\r\nContent-Length: 999\r\nContent-Type: " + DONOR)) {
            try (Socket socket = new Socket(
                    InetAddress.getLoopbackAddress(), URI.create(server.url("")).getPort())) {
                socket.getOutputStream()
                        .write((head + "\r\nHost: localhost\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
                socket.shutdownOutput();
                assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                        .doesNotStartWith("HTTP/1.1 5");
            }
        }
    }
}
