package org.accessio.cli;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.accessio.account.Accounts;
import org.accessio.account.Role;
import org.accessio.account.SecurityLog;
import org.accessio.account.User;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Manages users. It asks for no sign-in: whoever can write to the data folder already holds the register. */
@Command(name = "user", description = "${bundle:user.summary}")
final class UserCommand {
    private static final String NAME = "${bundle:user.option.name}";
    private static final String ROLE = "${bundle:user.option.role}";
    private static final String STDIN = "${bundle:user.option.passwordStdin}";

    private final Invocation invocation;

    UserCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "add", description = "${bundle:user.add.summary}")
    void add(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Option(names = "--role", paramLabel = "ROLE", required = true, description = ROLE) Role role,
            @Option(names = "--password-stdin", description = STDIN) boolean fromStdin)
            throws IOException {
        accounts().checkNewName(name);
        User user = newPassword(fromStdin)
                .map(password -> accounts().add(name, role, password))
                .orElseGet(() -> accounts().add(name, role));
        invocation.log(SecurityLog.Event.USER_ADDED, user.name() + ": " + role.key());
        invocation.print(Messages.get("user.added", user.name(), role.key()));
        if (!user.hasPassword()) {
            invocation.tell(Messages.get("user.addedWithoutPassword", user.name()));
        }
    }

    @Command(name = "list", description = "${bundle:user.list.summary}")
    void list() {
        List<User> users = accounts().users();
        if (users.isEmpty()) {
            invocation.tell(Messages.get("user.none"));
        }
        Columns.print(
                users.stream()
                        .map(user -> List.of(
                                user.name(),
                                user.role().key(),
                                user.state().in(invocation.language()),
                                user.lastSignIn().map(Instant::toString).orElse("")))
                        .toList(),
                invocation.out());
    }

    @Command(name = "password", description = "${bundle:user.password.summary}")
    void password(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Option(names = "--password-stdin", description = STDIN) boolean fromStdin)
            throws IOException {
        User user = accounts().get(name);
        String password = newPassword(fromStdin).orElseThrow(() -> new UsageError(Messages.get("user.needsStdin")));
        accounts().setPassword(name, password);
        invocation.log(SecurityLog.Event.PASSWORD_SET, user.name());
        invocation.print(Messages.get("user.passwordSet", user.name()));
    }

    @Command(name = "role", description = "${bundle:user.role.summary}")
    void role(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Parameters(paramLabel = "ROLE", description = ROLE) Role role) {
        accounts().setRole(name, role);
        invocation.log(SecurityLog.Event.ROLE_SET, name + ": " + role.key());
        invocation.print(Messages.get("user.roleSet", name, role.key()));
    }

    @Command(name = "disable", description = "${bundle:user.disable.summary}")
    void disable(@Parameters(paramLabel = "NAME", description = NAME) String name) {
        accounts().disable(name);
        invocation.log(SecurityLog.Event.USER_DISABLED, name);
        invocation.print(Messages.get("user.disabled", name));
    }

    @Command(name = "enable", description = "${bundle:user.enable.summary}")
    void enable(@Parameters(paramLabel = "NAME", description = NAME) String name) {
        accounts().enable(name);
        invocation.log(SecurityLog.Event.USER_ENABLED, name);
        invocation.print(Messages.get("user.enabled", name));
    }

    /** The password from standard input or the keyboard; nothing when a script gives none. */
    private Optional<String> newPassword(boolean fromStdin) throws IOException {
        if (fromStdin) {
            return Optional.of(invocation.readLine());
        }
        if (!invocation.isInteractive()) {
            return Optional.empty();
        }
        String typed = invocation.readPassword(Messages.get("user.prompt"));
        Accounts.checkNewPassword(typed);
        if (!typed.equals(invocation.readPassword(Messages.get("user.promptAgain")))) {
            throw new Refusal(Messages.get("user.passwordsDiffer"));
        }
        return Optional.of(typed);
    }

    private Accounts accounts() {
        return invocation.archive().accounts();
    }
}
