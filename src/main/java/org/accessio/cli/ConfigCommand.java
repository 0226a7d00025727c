package org.accessio.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.accessio.account.SecurityLog;
import org.accessio.app.Configuration;
import org.accessio.register.RegisterSettings;
import org.accessio.store.Setting;
import org.accessio.text.Messages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows and changes settings. */
@Command(name = "config", description = "${bundle:config.summary}")
final class ConfigCommand implements Callable<Integer> {
    private static final String HIDDEN = "********";

    private final Invocation invocation;

    @Parameters(index = "0", arity = "0..1", paramLabel = "KEY", description = "${bundle:config.option.key}")
    @Nullable
    String key;

    @Parameters(index = "1", arity = "0..1", paramLabel = "VALUE", description = "${bundle:config.option.value}")
    @Nullable
    String value;

    @Option(names = "--value-stdin", description = "${bundle:config.option.stdin}")
    boolean fromStdin;

    @Option(names = "--explain", description = "${bundle:config.option.explain}")
    boolean explain;

    ConfigCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        if (fromStdin && (key == null || value != null)) {
            throw new UsageError(Messages.get("config.stdinNeedsKey"));
        }
        Configuration configuration = invocation.archive().configuration();
        List<Setting<?>> settings = key == null ? configuration.all() : List.of(configuration.named(key));
        String newValue = fromStdin ? invocation.readLine() : value;
        if (newValue != null) {
            configuration.set(settings.getFirst(), newValue);
            invocation.log(
                    SecurityLog.Event.SETTING_CHANGED, settings.getFirst().key());
            configuration.doubts(settings.getFirst()).forEach(invocation::tell);
            if (settings.getFirst().equals(RegisterSettings.BASE_URL)
                    && invocation.archive().register().baseUrl().hasPath()) {
                invocation.tell(Messages.get("admin.settings.noPath"));
            }
        }
        if (explain) {
            settings.forEach(setting -> describe(setting, configuration));
        } else if (key != null && newValue == null) {
            invocation.out().println(shown(settings.getFirst(), configuration));
        } else {
            settings.forEach(setting -> printLine(setting, configuration));
        }
        return Main.DONE;
    }

    private void printLine(Setting<?> setting, Configuration configuration) {
        invocation.out().println((setting.key() + " = " + shown(setting, configuration)).strip());
    }

    private void describe(Setting<?> setting, Configuration configuration) {
        printLine(setting, configuration);
        invocation.out().println("    " + setting.help().in(invocation.language()));
        if (!setting.choices().isEmpty()) {
            invocation.out().println("    " + String.join(" | ", setting.choices()));
        }
    }

    private static String shown(Setting<?> setting, Configuration configuration) {
        String text = configuration.text(setting);
        return setting.secret() && !text.isEmpty() ? HIDDEN : text;
    }
}
