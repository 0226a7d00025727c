package org.accessio.cli;

import java.util.List;
import org.accessio.account.Tokens;
import org.accessio.text.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Manages API tokens. */
@Command(name = "token", description = "${bundle:user.token.summary}")
final class TokenCommand {
    private final Invocation invocation;

    TokenCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "create", description = "${bundle:user.token.create.summary}")
    void create(
            @Parameters(paramLabel = "NAME", description = "${bundle:user.option.name}") String user,
            @Option(
                            names = "--label",
                            paramLabel = "TEXT",
                            defaultValue = "",
                            description = "${bundle:user.token.label}")
                    String label) {
        invocation.out().println(tokens().create(user, label));
    }

    @Command(name = "list", description = "${bundle:user.token.list.summary}")
    void list() {
        Columns.print(
                tokens().all().stream()
                        .map(token -> List.of(
                                token.id(), token.user(), token.created().toString(), token.label()))
                        .toList(),
                invocation.out());
    }

    @Command(name = "revoke", description = "${bundle:user.token.revoke.summary}")
    void revoke(@Parameters(paramLabel = "ID", description = "${bundle:user.token.id}") String id) {
        tokens().revoke(id);
        invocation.print(Messages.get("signin.token.revoked"));
    }

    private Tokens tokens() {
        return invocation.archive().accounts().tokens();
    }
}
