package org.accessio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.sparql.AnswerFormat;
import org.accessio.sparql.FormatChoice;
import org.accessio.sparql.LimitSettings;
import org.accessio.sparql.QueryLimits;
import org.accessio.sparql.QueryRunner;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Answers one query, within the staff limits. */
@Command(name = "query", description = "${bundle:query.command}")
final class QueryCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(paramLabel = "SPARQL", description = "${bundle:query.command.query}")
    private String query = "";

    @Option(names = "--public", description = "${bundle:query.command.public}")
    private boolean publicOnly;

    @Option(names = "--format", paramLabel = "F", description = "${bundle:query.command.format}")
    private @Nullable String format;

    QueryCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws IOException {
        FormatChoice formats = formats();
        Register register = invocation.archive().register();
        QueryLimits limits = LimitSettings.STAFF
                .read(register.settings())
                .within(Runtime.getRuntime().maxMemory());
        // Enough to tell that a query is too long, however its characters are encoded.
        String text =
                query.equals("-") ? new String(invocation.in().readNBytes(4 * limits.queryLength()), UTF_8) : query;
        QueryRunner.of(register, invocation.archive().search(), publicOnly ? Audience.PUBLIC : Audience.STAFF)
                .answer(text, register.baseUrl().text() + "/", formats, limits)
                .writeTo(invocation.out());
        return 0;
    }

    private FormatChoice formats() {
        if (format == null) {
            return FormatChoice.of(AnswerFormat.CSV, AnswerFormat.TURTLE);
        }
        String known =
                Arrays.stream(AnswerFormat.values()).map(AnswerFormat::key).collect(Collectors.joining(", "));
        Words unknown = Messages.get("query.unknown-format", format, known);
        return FormatChoice.named(format).orElseThrow(() -> new UsageError(unknown));
    }
}
