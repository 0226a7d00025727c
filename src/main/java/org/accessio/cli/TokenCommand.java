package org.accessio.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.account.SecurityLog;
import org.accessio.account.Token;
import org.accessio.account.Tokens;
import org.accessio.text.Messages;
import org.accessio.text.Words;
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
                    String label,
            @Option(
                            names = "--expires",
                            paramLabel = "DATE",
                            defaultValue = "",
                            description = "${bundle:user.token.expires}")
                    String expires,
            @Option(
                            names = "--scope",
                            paramLabel = "all|metrics",
                            defaultValue = "all",
                            description = "${bundle:user.token.scope}")
                    Token.Scope scope) {
        String secret = tokens().create(user, label, expires, scope);
        tokens().find(secret)
                .ifPresent(it -> invocation.log(SecurityLog.Event.TOKEN_CREATED, it.user() + ": " + it.id()));
        invocation.out().println(secret);
    }

    @Command(name = "list", description = "${bundle:user.token.list.summary}")
    void list() {
        Columns.print(
                tokens().all().stream()
                        .map(token -> List.of(
                                token.id(), token.user(), token.created().toString(), token.label(), remarks(token)))
                        .toList(),
                invocation.out());
    }

    @Command(name = "revoke", description = "${bundle:user.token.revoke.summary}")
    void revoke(@Parameters(paramLabel = "ID", description = "${bundle:user.token.id}") String id) {
        tokens().revoke(id);
        invocation.log(SecurityLog.Event.TOKEN_REVOKED, id);
        invocation.print(Messages.get("signin.token.revoked"));
    }

    private String remarks(Token token) {
        return Words.join(
                        "; ",
                        Stream.of(
                                        Optional.of(token.scope())
                                                .filter(it -> it != Token.Scope.ALL)
                                                .map(Token.Scope::label),
                                        token.expires().map(it -> Messages.get("signin.token.until", it)),
                                        token.lastUsed().map(it -> Messages.get("user.token.used", it.toString())))
                                .flatMap(Optional::stream)
                                .toList())
                .in(invocation.language());
    }

    private Tokens tokens() {
        return invocation.archive().accounts().tokens();
    }
}
