package org.accessio.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.accessio.account.Accounts;
import org.accessio.account.Links.Purpose;
import org.accessio.account.Role;
import org.accessio.account.User;
import org.accessio.app.Archive;
import org.accessio.register.BaseUrl;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.accessio.web.Listening;
import org.accessio.web.WebServer;
import org.accessio.web.account.SignInRoutes;
import org.accessio.web.server.Features;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the web server until the process is told to stop. */
@Command(name = "serve", description = "${bundle:serve.summary}")
final class ServeCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;

    private final Invocation invocation;

    @Option(names = "--port", paramLabel = "N", description = "${bundle:serve.option.port}")
    int port = 8080;

    @Option(names = "--host", paramLabel = "H", description = "${bundle:serve.option.host}")
    String host = "127.0.0.1";

    @Option(names = "--demo", description = "${bundle:serve.option.demo}")
    boolean demo;

    @Option(names = "--trusted-proxy", paramLabel = "ADDRESS", description = "${bundle:serve.option.proxy}")
    List<InetAddress> trustedProxies = new ArrayList<>();

    ServeCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new UsageError(Messages.get("serve.badPort", port));
        }
        Listening listening = new Listening(host, port, trustedProxies).checkFree();
        // The archive must be closed before the signal lets the process end.
        try (StopSignal stop = new StopSignal();
                invocation) {
            Optional<Words> wayIn = prepare(listening.address());
            Archive archive = invocation.archive();
            CommandSocket commands = CommandSocket.open(archive);
            try (commands;
                    WebServer server = WebServer.start(archive, listening, Features.of(archive))) {
                server.startJobs();
                if (!listening.isLoopback()
                        && !archive.register().baseUrl().text().startsWith("https:")) {
                    invocation.tell(Messages.get("serve.noTls"));
                }
                invocation.print(Messages.get("serve.ready", server.address(), archive.folder()));
                wayIn.ifPresent(invocation::print);
                invocation.out().flush();
                stop.await();
                invocation.tell(Messages.get("serve.stopping"));
            }
        }
        return Main.DONE;
    }

    /** Readies the register before the first request can come, and says how to get in if a password will not do. */
    private Optional<Words> prepare(String address) throws IOException {
        if (demo) {
            String link = Demo.open(invocation, new BaseUrl(address)).signInLink();
            return Optional.of(Messages.get("serve.demoLink", address + link));
        }
        invocation.archive().register().upkeep().suggestBaseUrl(new BaseUrl(address));
        Accounts accounts = invocation.archive().accounts();
        List<User> administrators = accounts.users().stream()
                .filter(user -> user.enabled() && user.is(Role.ADMIN))
                .toList();
        if (administrators.isEmpty()) {
            String link = SignInRoutes.link(accounts, Purpose.FIRST_ADMINISTRATOR, "");
            return Optional.of(Messages.get("serve.firstAdministrator", address + link));
        }
        return administrators.stream().anyMatch(it -> it.hasPassword() || it.origin() == User.Origin.PROVIDER)
                ? Optional.empty()
                : Optional.of(Messages.get(
                        "serve.noPassword", administrators.getFirst().name()));
    }
}
