package org.accessio.cli;

import java.net.URI;
import java.util.Optional;
import org.accessio.mirror.Mirror;
import org.accessio.mirror.MirrorSettings;
import org.accessio.mirror.MirrorTarget;
import org.accessio.store.Setting;
import org.accessio.store.Settings;
import org.accessio.text.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Brings another store's copy of the public graph up to date. */
@Command(name = "mirror", description = "${bundle:mirror.command}")
final class MirrorCommand implements Runnable {
    private final Invocation invocation;

    @Parameters(paramLabel = "URL", arity = "0..1", description = "${bundle:mirror.command.url}")
    private @Nullable String address;

    @Option(names = "--query-url", paramLabel = "URL", description = "${bundle:mirror.setting.query-url}")
    private @Nullable String queryAddress;

    @Option(names = "--graph", paramLabel = "IRI", description = "${bundle:mirror.setting.graph}")
    private @Nullable String graph;

    @Option(names = "--user", paramLabel = "NAME", description = "${bundle:mirror.setting.user}")
    private @Nullable String user;

    @Option(names = "--replace", description = "${bundle:mirror.command.replace}")
    private boolean replace;

    MirrorCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        MirrorTarget target = target();
        try (Mirror mirror = Mirror.of(invocation.archive().register(), invocation.folder(), target)) {
            Mirror.Outcome outcome = mirror.catchUp(replace);
            invocation.print(
                    outcome.afresh()
                            ? Messages.get("mirror.done.afresh", target.graph(), outcome.sent())
                            : Messages.get("mirror.done", target.graph(), outcome.sent(), outcome.withdrawn()));
        }
    }

    private MirrorTarget target() {
        URI update = Optional.ofNullable(address)
                .map(MirrorTarget::address)
                .or(() -> invocation.archive().settings().get(MirrorSettings.URL))
                .orElseThrow(() -> new UsageError(Messages.get("mirror.address")));
        return new MirrorTarget(
                update,
                chosen(queryAddress, MirrorSettings.QUERY_URL, update),
                chosen(graph, MirrorSettings.GRAPH, update)
                        .orElseGet(() ->
                                MirrorSettings.usualGraph(invocation.archive().register())),
                chosen(user, MirrorSettings.USER, update)
                        .map(name -> MirrorSettings.credentials(
                                name, invocation.environment(MirrorSettings.PASSWORD_VARIABLE), invocation.folder()))
                        .or(() -> MirrorSettings.token(
                                invocation.environment(MirrorSettings.TOKEN_VARIABLE),
                                invocation.folder(),
                                invocation
                                        .archive()
                                        .settings()
                                        .get(MirrorSettings.URL)
                                        .equals(Optional.of(update)))));
    }

    /** The option, or else the setting, unless the settings are those of another store. */
    private <T> Optional<T> chosen(@Nullable String option, Setting<Optional<T>> setting, URI update) {
        if (option != null) {
            return setting.parser().apply(option);
        }
        Settings settings = invocation.archive().settings();
        return settings.get(MirrorSettings.URL).orElse(update).equals(update)
                ? settings.get(setting)
                : Optional.empty();
    }
}
