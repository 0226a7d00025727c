package org.accessio.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.accessio.web.Listening;
import org.accessio.web.Route;
import org.accessio.web.Routes;
import org.accessio.web.WebServer;
import org.accessio.web.server.Features;
import org.apache.commons.io.FileUtils;

/**
 * The real server on a free loopback port, with a temporary data folder. Share one per class: {@code @AutoClose static
 * final TestServer SERVER = TestServer.start();}. Background jobs run only after {@link #startJobs}.
 */
public final class TestServer implements AutoCloseable {
    private final Path root;
    private final Clock clock;
    private final Function<Archive, List<Routes>> features;
    private Archive archive;
    private WebServer server;

    private TestServer(Clock clock, Function<Archive, List<Routes>> features) {
        try {
            // Short, because the path of a Unix socket inside it is limited to about 100 bytes.
            this.root = Files.createTempDirectory("acc");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        this.clock = clock;
        this.features = features;
        open(0);
    }

    public static TestServer start() {
        return start(Clock.systemUTC());
    }

    public static TestServer start(Clock clock) {
        return start(clock, Features::of);
    }

    /** A server with routes of the test's choosing. */
    public static TestServer start(Clock clock, Function<Archive, List<Routes>> features) {
        return new TestServer(clock, features);
    }

    public Archive archive() {
        return archive;
    }

    public Path folder() {
        return root.resolve("data");
    }

    /** The full address of a path. */
    public String url(String path) {
        return server.address() + path;
    }

    public List<Route> routes() {
        return server.routes();
    }

    public void startJobs() {
        server.startJobs();
    }

    public TestClient anonymous() {
        return new TestClient(server.address());
    }

    /** A browser-like client signed in as the user {@code reader}, {@code archivist} or {@code admin}. */
    public TestClient as(Role role) {
        return as(role.key(), role);
    }

    public TestClient as(String name, Role role) {
        return anonymous().withCookie(sessionCookie(), session(name, role));
    }

    /** A program holding an API token of the user named after the role. */
    public TestClient withToken(Role role) {
        return anonymous().withHeader("Authorization", "Bearer " + token(role));
    }

    public String token(Role role) {
        return archive.accounts().tokens().create(user(role.key(), role), "");
    }

    /** Runs a command line on this server's archive. */
    public TestCommand.Result run(String... arguments) {
        return TestCommand.in(root).inside(archive).run(arguments);
    }

    /** Closes everything and opens it again on the same port. Sessions end, as they do in life. */
    public void restart() {
        restart(() -> {});
    }

    public void restart(Runnable whileStopped) {
        int port = server.port();
        stop();
        whileStopped.run();
        open(port);
    }

    @Override
    public void close() {
        stop();
        FileUtils.deleteQuietly(root.toFile());
    }

    String sessionCookie() {
        return (archive.register().baseUrl().text().startsWith("https:") ? "__Host-" : "") + "accessio-session";
    }

    String session(String name, Role role) {
        return archive.accounts().sessions().start(user(name, role));
    }

    /** Users have no password, since hashing one is slow on purpose. */
    private String user(String name, Role role) {
        return archive.accounts()
                .find(name)
                .orElseGet(() -> archive.accounts().add(name, role))
                .name();
    }

    private void open(int port) {
        archive = Archive.open(folder(), clock);
        server = WebServer.start(archive, Listening.onLoopback(port), features.apply(archive));
    }

    private void stop() {
        TestClient.hangUp(server.address());
        server.close();
        archive.close();
    }
}
