package org.accessio.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.accessio.app.Archive;
import org.accessio.bulk.BulkEdit;
import org.accessio.bulk.BulkEdit.Action;
import org.accessio.bulk.BulkEdit.Step;
import org.accessio.changeset.ChangeSet;
import org.accessio.register.Audience;
import org.accessio.schema.RecordType;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Makes the same edit to every record of a filtered list. */
@Command(name = "edit", description = "${bundle:edit.command}")
final class EditCommand implements Callable<Integer> {
    private static final int FAILURES_NAMED = 20;
    private static final int BETWEEN_REPORTS = 2000;

    private final Invocation invocation;

    @Option(names = "--type", paramLabel = "TYPE", description = "${bundle:edit.option.type}")
    private String type = RecordType.ACCESSION.path();

    @Mixin
    private FilterFlags filters = new FilterFlags();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "${bundle:edit.option.set}")
    private List<String> sets = new ArrayList<>();

    @Option(names = "--add", paramLabel = "KEY=VALUE", description = "${bundle:edit.option.add}")
    private List<String> adds = new ArrayList<>();

    @Option(names = "--clear", paramLabel = "KEY", description = "${bundle:edit.option.clear}")
    private List<String> clears = new ArrayList<>();

    @Option(names = "--copy", paramLabel = "FROM=TO", description = "${bundle:edit.option.copy}")
    private List<String> copies = new ArrayList<>();

    @Option(names = "--skip-problems", description = "${bundle:edit.option.skipProblems}")
    private boolean leaveOut;

    @Option(names = "--dry-run", description = "${bundle:change.option.dryRun}")
    private boolean dryRun;

    @Option(names = "--expect", paramLabel = "FINGERPRINT", description = "${bundle:change.option.expect}")
    private String expected = "";

    @Option(names = "--format", paramLabel = "text|json", description = "${bundle:import.option.format}")
    private String format = "";

    EditCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        boolean json = ImportFlags.oneOf("--format", format, "text", "json").equals("json");
        List<Step> steps = Stream.of(
                        sets.stream().map(EditCommand::sides).map(it -> new Step(Action.SET, it[0], it[1])),
                                adds.stream().map(EditCommand::sides).map(it -> new Step(Action.ADD, it[0], it[1])),
                        clears.stream().map(it -> new Step(Action.CLEAR, it, "")),
                                copies.stream().map(EditCommand::sides).map(it -> new Step(Action.COPY, it[1], it[0])))
                .flatMap(it -> it)
                .toList();
        if (steps.isEmpty()) {
            throw new UsageError(Messages.get("edit.usage"));
        }
        Selection selection = filters.selection(List.of(type));
        Archive archive = invocation.archive();
        BulkEdit edit = new BulkEdit(
                archive.register(),
                selection.types().getFirst(),
                archive.search().as(Audience.STAFF).ids(selection),
                steps);
        IntConsumer progress = done -> {
            if (done % BETWEEN_REPORTS == 0) {
                invocation.tell(Messages.get("edit.progress", done, edit.size()));
            }
        };
        BulkEdit.Outcome outcome = dryRun
                ? edit.preview(invocation.author(), progress)
                : edit.apply(invocation.author(), leaveOut, expected, progress);
        outcome.stored().ifPresent(unused -> archive.search().update());
        boolean refused = !leaveOut && !outcome.failures().isEmpty();
        if (json) {
            invocation.out().println(json(outcome, refused).toPrettyString());
        } else {
            print(outcome, refused);
        }
        if (refused) {
            invocation.tell(Messages.count("edit.refused", outcome.failures().size()));
        }
        return refused ? Main.REFUSED : Main.DONE;
    }

    private void print(BulkEdit.Outcome outcome, boolean refused) {
        if (dryRun) {
            PreviewPrinter.print(outcome.preview(), invocation);
        }
        outcome.failures().stream()
                .limit(FAILURES_NAMED)
                .forEach(it -> invocation
                        .out()
                        .println(PreviewPrinter.oneLine(
                                Messages.get("change.leftLine", it.heading(), it.why()), invocation)));
        if (outcome.failures().size() > FAILURES_NAMED) {
            invocation.print(
                    Messages.count("import.moreAlike", outcome.failures().size() - (long) FAILURES_NAMED));
        }
        if (dryRun && outcome.updated() > 0) {
            invocation.print(Messages.get("change.expect", outcome.preview().fingerprint()));
        } else if (!refused) {
            invocation.print(outcome.stored()
                    .map(it -> Words.join(
                            " ",
                            List.of(Messages.count("edit.done", it.updated()), Messages.get("edit.undoWith", it.id()))))
                    .orElse(Messages.get("edit.nothing")));
        }
    }

    private ObjectNode json(BulkEdit.Outcome outcome, boolean refused) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("id", outcome.stored().map(ChangeSet::id).orElse(null))
                .put("dryRun", dryRun)
                .put("updated", refused && !dryRun ? 0 : outcome.updated());
        ArrayNode problems = json.putArray("problems");
        outcome.failures()
                .forEach(it -> problems.addObject()
                        .put("record", it.id().path())
                        .put("heading", it.heading().in(invocation.language()))
                        .put("message", it.why().in(invocation.language())));
        if (dryRun) {
            outcome.preview().writeJson(json, invocation.language());
        }
        return json;
    }

    private static String[] sides(String text) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2) {
            throw new UsageError(Messages.get("edit.usage"));
        }
        return sides;
    }
}
