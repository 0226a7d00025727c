package org.accessio.cli;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.accessio.account.Links.Purpose;
import org.accessio.app.Archive;
import org.accessio.register.BaseUrl;
import org.accessio.text.Messages;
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

    @Option(names = "--trusted-proxy", paramLabel = "ADDRESS", description = "${bundle:serve.option.proxy}")
    List<InetAddress> trustedProxies = new ArrayList<>();

    ServeCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new UsageError(Messages.get("serve.badPort", port));
        }
        Listening listening = new Listening(host, port, trustedProxies).checkFree();
        try (StopSignal stop = new StopSignal();
                invocation) {
            Archive archive = invocation.archive();
            archive.register().upkeep().suggestBaseUrl(new BaseUrl(listening.address()));
            try (WebServer server = WebServer.start(archive, listening, Features.of(archive))) {
                announce(archive, server.address());
                server.startJobs();
                stop.await();
                invocation.tell(Messages.get("serve.stopping"));
            }
        }
        return Main.DONE;
    }

    private void announce(Archive archive, String address) {
        invocation.print(Messages.get("serve.ready", address, archive.folder()));
        if (!archive.accounts().hasAdministrator()) {
            invocation.print(Messages.get(
                    "serve.firstAdministrator",
                    address + SignInRoutes.link(archive.accounts(), Purpose.FIRST_ADMINISTRATOR, "")));
        }
        invocation.out().flush();
    }
}
