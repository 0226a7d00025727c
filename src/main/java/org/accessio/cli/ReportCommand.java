package org.accessio.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.account.SecurityLog;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.report.Listing;
import org.accessio.report.Movement;
import org.accessio.report.Narrowing;
import org.accessio.report.Paper;
import org.accessio.report.Period;
import org.accessio.report.RecordNames;
import org.accessio.report.Report;
import org.accessio.report.ReportFormat;
import org.accessio.report.ReportKind;
import org.accessio.report.ReportRequest;
import org.accessio.report.Reports;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a report to standard output. */
@Command(name = "report", description = "${bundle:report.command.summary}")
final class ReportCommand implements Callable<Integer> {
    private static final String TEXT = "text";

    private final Invocation invocation;

    @Parameters(paramLabel = "REPORT", description = "${bundle:report.command.name}")
    String name = "";

    @Option(names = "--from", paramLabel = "DATE", description = "${bundle:report.command.from}")
    String from = "";

    @Option(names = "--to", paramLabel = "DATE", description = "${bundle:report.command.to}")
    String to = "";

    @Option(names = "--record", paramLabel = "NUMBER", description = "${bundle:report.command.record}")
    @Nullable
    String record;

    @Option(names = "--format", paramLabel = "FORMAT", description = "${bundle:report.command.format}")
    String format = TEXT;

    @Mixin
    FilterFlags filters = new FilterFlags();

    @Option(names = "--figure", paramLabel = "FIGURE", description = "${bundle:report.command.figure}")
    String figure = "";

    ReportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        ReportKind kind = Arrays.stream(ReportKind.values())
                .filter(it -> it.key().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> notAmong(
                        name, "REPORT", Arrays.stream(ReportKind.values()).map(ReportKind::key)));
        Optional<ReportFormat> file = fileFormat();
        Period period = period(kind);
        Narrowing narrowing = new Narrowing(filters.selection(List.of()), Movement.named(figure), List.of());
        Register register = invocation.archive().register();

        RecordId id = record == null ? null : new RecordNames(register, Audience.STAFF).find(record);
        Report report = new Reports(register, invocation.archive().search())
                .run(new ReportRequest(kind, period, id, Audience.STAFF), narrowing);
        Paper paper = Paper.of(register, invocation.folder(), invocation.language());
        file.ifPresentOrElse(it -> it.write(report, paper, invocation.out()), () -> print(report, paper));
        file.ifPresent(it -> invocation.log(SecurityLog.Event.EXPORTED, it.extension() + ": " + kind.key()));
        return 0;
    }

    private Optional<ReportFormat> fileFormat() {
        Optional<ReportFormat> file = Arrays.stream(ReportFormat.values())
                .filter(it -> it.extension().equalsIgnoreCase(format))
                .findFirst();
        if (file.isEmpty() && !format.equalsIgnoreCase(TEXT)) {
            throw notAmong(
                    format,
                    "--format",
                    Stream.concat(
                            Stream.of(TEXT),
                            Arrays.stream(ReportFormat.values()).map(ReportFormat::extension)));
        }
        return file;
    }

    /** Mistakes in the options are found before the register is opened. */
    private Period period(ReportKind kind) {
        try {
            return new ReportRequest(kind, new Period(Period.start(from), Period.end(to)), null, Audience.STAFF)
                    .period();
        } catch (Refusal refusal) {
            throw new UsageError(refusal.words());
        }
    }

    private static UsageError notAmong(String typed, String option, Stream<String> choices) {
        return new UsageError(
                Messages.get("cli.usage.badChoice", typed, option, choices.collect(Collectors.joining(", "))));
    }

    private void print(Report report, Paper paper) {
        invocation.print(report.kind().title());
        invocation.print(report.scope());
        for (Listing listing : report.shown()) {
            invocation.out().println();
            Stream.of(listing.caption(), listing.note())
                    .filter(it -> !it.isEmpty())
                    .forEach(invocation::print);
            List<List<String>> rows = new ArrayList<>();
            rows.add(listing.columns().stream().map(it -> paper.t(it.label())).toList());
            Stream.concat(listing.rows().stream(), Stream.of(listing.total()))
                    .filter(row -> !row.isEmpty())
                    .forEach(row -> rows.add(row.stream()
                            .map(it -> oneLine(it.describe(paper.units()), it.remark()))
                            .toList()));
            Columns.print(rows, invocation.out());
        }
        invocation.out().println();
        Columns.print(
                report.headlines().stream()
                        .map(it -> List.of(
                                paper.t(it.label()),
                                oneLine(it.describe(paper.units()), it.figure().remark())))
                        .toList(),
                invocation.out());
    }

    private String oneLine(Words text, Words remark) {
        String line = text.in(invocation.language())
                + (remark.isEmpty() ? "" : " (" + remark.in(invocation.language()) + ")");
        return line.replaceAll("[\\p{Cc}\\s]+", " ").strip();
    }
}
