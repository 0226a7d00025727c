package org.accessio.reminder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.KeyStore;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.Test;

/** A relay on this machine that takes mail only after STARTTLS, with a certificate of its own making. */
class StartTlsTest {
    @Test
    void aReminderGetsThroughAndNamesNoConfidentialNumber() throws Exception {
        try (ServerSocket relay = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                TestServer server = TestServer.start(TestClock.at("2026-03-05T12:00:00Z"))) {
            server.archive()
                    .register()
                    .create(
                            "test",
                            RecordType.ACCESSION,
                            Samples.accession("HUSHED-1")
                                    .mapEntries("identifier", it -> it.with("confidential", "true"))
                                    .plus("rights", Entry.of("value", "Closed until 2026-03-04")));
            server.run("config", "mail-server", "smtp://127.0.0.1:" + relay.getLocalPort())
                    .succeeded();
            server.run("config", "remind", "ann@example.org").succeeded();
            FutureTask<String> mail = new FutureTask<>(() -> converse(relay.accept(), false));
            new Thread(mail).start();

            new Digests(server.archive().register(), server.folder()).sendDue();

            assertThat(mail.get(1, TimeUnit.MINUTES))
                    .contains("/staff/accessions/")
                    .doesNotContain("HUSHED", "Lighthouse");
        }
    }

    private static String converse(Socket socket, boolean secure) throws Exception {
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        PrintStream out = new PrintStream(socket.getOutputStream(), true, UTF_8);
        out.print(secure ? "" : "220 relay\r\n");
        String mail = "";
        for (String line = in.readLine(); line != null && !line.equals("QUIT"); line = in.readLine()) {
            if (line.startsWith("EHLO")) {
                out.print("250-relay\r\n250 STARTTLS\r\n");
            } else if (line.equals("STARTTLS")) {
                out.print("220 go on\r\n");
                return converse(tls().getSocketFactory().createSocket(socket, null, true), true);
            } else if (line.equals("DATA")) {
                out.print("354 go on\r\n");
                mail = in.lines()
                        .takeWhile(it -> !it.equals("."))
                        .collect(Collectors.joining("\n"))
                        .replace("=\n", "");
                out.print("250 taken\r\n");
            } else {
                out.print(secure ? "250 fine\r\n" : "530 STARTTLS first\r\n");
            }
        }
        socket.close();
        return mail;
    }

    /** With the certificate that GreenMail ships for tests. */
    private static SSLContext tls() throws Exception {
        KeyStore store = KeyStore.getInstance("PKCS12");
        try (InputStream in = StartTlsTest.class.getResourceAsStream("/greenmail.p12")) {
            store.load(in, "changeit".toCharArray());
        }
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "changeit".toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }
}
