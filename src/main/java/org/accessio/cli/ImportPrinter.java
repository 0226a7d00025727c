package org.accessio.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.exchange.importing.AlikeProblems;
import org.accessio.exchange.importing.ImportFile;
import org.accessio.exchange.importing.ImportProblem;
import org.accessio.exchange.importing.ImportResult;
import org.accessio.exchange.importing.ImportSummary;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.importing.PastImport;
import org.accessio.exchange.importing.Progress;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.layout.Sheet;
import org.accessio.exchange.layout.Target;
import org.accessio.measure.UnitSystem;
import org.accessio.register.RegisterSettings;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** What {@code import} prints: progress on standard error, and the result on standard output. */
final class ImportPrinter implements Progress {
    private static final int MOST_KINDS = 50;

    private static final int MOST_COLUMNS = 500;

    private final Invocation invocation;
    private final boolean json;
    private final boolean dryRun;
    private Instant lastShown = Instant.MIN;

    ImportPrinter(Invocation invocation, boolean json, boolean dryRun) {
        this.invocation = invocation;
        this.json = json;
        this.dryRun = dryRun;
    }

    @Override
    public void at(long done, long total) {
        Instant now = invocation.clock().instant();
        boolean due =
                lastShown.plusMillis(invocation.isInteractive() ? 200 : 5000).isBefore(now);
        if (done > 0 && (due || done == total)) {
            lastShown = now;
            String line = Messages.count("import.progress", done, Messages.count("import.number", total))
                    .in(invocation.language());
            invocation.err().print(line + (invocation.isInteractive() && done < total ? "\r" : System.lineSeparator()));
        }
    }

    void result(Imports.Review review, List<ImportFile> files) throws JsonProcessingException {
        ImportResult result = review.result();
        boolean refused = result.outcome() == ImportResult.Outcome.REFUSED;
        if (json) {
            ObjectNode summary = ImportSummary.json(result, files, dryRun, invocation.language());
            if (dryRun) {
                review.preview().writeJson(summary, invocation.language());
            }
            invocation
                    .out()
                    .println(new ObjectMapper()
                            .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                            .writerWithDefaultPrettyPrinter()
                            .writeValueAsString(summary));
        } else {
            files.forEach(this::describe);
            problems(result.remarks(), 0);
            if (dryRun) {
                PreviewPrinter.print(review.preview(), invocation);
            }
            problems(result.problems(), result.unlisted());
            if (dryRun || !refused) {
                invocation.out().println();
                UnitSystem units = invocation.archive().register().settings().get(RegisterSettings.UNITS);
                Columns.print(
                        ImportSummary.facts(result, units).stream()
                                .map(fact -> List.of(text(fact.label()), text(fact.value())))
                                .toList(),
                        invocation.out());
                invocation.out().println();
            }
        }
        if (refused) {
            invocation.tell(Messages.count("import.refused", result.leftOutCount()));
            invocation.err().println(text(line(result.problems().getFirst())));
        } else if (!json) {
            if (dryRun && !review.preview().lines().isEmpty()) {
                print(Messages.get("change.expect", review.preview().fingerprint()));
            }
            print(
                    dryRun
                            ? Messages.get("import.dryRun")
                            : result.id().isEmpty()
                                    ? Messages.get("import.nothingNew")
                                    : Messages.get("import.done", result.id()));
        }
    }

    void past(List<PastImport> past) {
        if (past.isEmpty()) {
            invocation.tell(Messages.get("import.past.none"));
            return;
        }
        Columns.print(
                past.stream()
                        .map(it -> List.of(
                                it.id(),
                                it.at().truncatedTo(ChronoUnit.SECONDS).toString(),
                                it.by(),
                                text(
                                        it.undone()
                                                ? Messages.get("import.past.undone")
                                                : Messages.get("import.past.counts", it.created(), it.updated())),
                                text(Words.same(String.join(", ", it.files())))))
                        .toList(),
                invocation.out());
    }

    /** A dry run shows where every column goes. An import names only the doubtful ones, and those that found no element. */
    private void describe(ImportFile file) {
        print(Messages.get("import.inFile", file.name(), file.source().format()));
        for (Sheet sheet : file.sheets()) {
            Map<Target, Words> names = sheet.choices();
            List<String> noted = sheet.matches().stream()
                    .filter(it -> it.target().equals(Target.NOTE))
                    .map(Sheet.Match::heading)
                    .toList();
            sheet.matches().stream()
                    .filter(it -> dryRun || it.doubtful())
                    .sorted(Comparator.comparing(it -> !it.doubtful()))
                    .limit(MOST_COLUMNS)
                    .forEach(it -> explain(it, names.getOrDefault(it.target(), Words.NONE)));
            sheet.matches().stream()
                    .filter(unused -> dryRun)
                    .forEach(match -> match.renamed().stream()
                            .filter(it -> it.correction().isEmpty())
                            .forEach(it -> print(Messages.get(
                                    "import.renamed",
                                    it.value(),
                                    it.term(),
                                    match.heading() + Sheet.OF_A_VALUE + it.value()))));
            if (!dryRun && !noted.isEmpty()) {
                print(Messages.get("import.keptAsNotes", String.join(", ", noted)));
            }
        }
    }

    private void problems(List<ImportProblem> problems, long unlisted) {
        List<AlikeProblems> kinds = AlikeProblems.of(problems);
        for (AlikeProblems kind : kinds.subList(0, Math.min(MOST_KINDS, kinds.size()))) {
            kind.examples().stream().map(ImportPrinter::line).forEach(this::print);
            if (kind.more() > 0) {
                print(Messages.count("import.moreAlike", kind.more()));
            }
        }
        long more = unlisted
                + kinds.stream()
                        .skip(MOST_KINDS)
                        .mapToLong(it -> it.examples().size() + it.more())
                        .sum();
        if (more > 0) {
            print(Messages.count("import.moreProblems", more));
        }
    }

    private void explain(Sheet.Match match, Words element) {
        invocation
                .out()
                .println((match.doubtful() ? "? " : "  ")
                        + text(Words.join(" → ", List.of(Words.same(match.heading()), element))) + "  ("
                        + text(match.why()) + ")");
        if (!match.read().isEmpty()) {
            invocation.out().println("      " + text(Words.join(" · ", match.read())));
        }
    }

    private static Words line(ImportProblem problem) {
        Finding finding = problem.finding();
        Words value = problem.value().isEmpty() ? Words.NONE : Messages.get("import.quoted", problem.value());
        Words where = Words.join(
                ", ",
                Stream.of(Words.same(problem.file()), problem.place(), Words.same(finding.column()), value)
                        .filter(it -> !it.isEmpty())
                        .toList());
        return Messages.get(
                "import.problemLine",
                Messages.get(finding.blocking() ? "import.error" : "import.warning"),
                where,
                finding.message());
    }

    private void print(Words words) {
        invocation.out().println(text(words));
    }

    private String text(Words words) {
        return PreviewPrinter.oneLine(words, invocation);
    }
}
