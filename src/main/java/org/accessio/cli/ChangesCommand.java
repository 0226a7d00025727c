package org.accessio.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.Callable;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.changeset.Leftover;
import org.accessio.register.Register;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the change sets, and undoes one. */
@Command(name = "changes", description = "${bundle:change.command}")
final class ChangesCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Option(names = "--format", paramLabel = "text|json", description = "${bundle:import.option.format}")
    private String format = "";

    @Option(names = "--undo", paramLabel = "ID", description = "${bundle:change.option.undo}")
    private String undo = "";

    @Option(names = "--dry-run", description = "${bundle:change.option.dryRun}")
    private boolean dryRun;

    @Option(names = "--expect", paramLabel = "FINGERPRINT", description = "${bundle:change.option.expect}")
    private String expected = "";

    ChangesCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        boolean json = ImportFlags.oneOf("--format", format, "text", "json").equals("json");
        if (undo.isEmpty() && (dryRun || !expected.isEmpty())) {
            throw new UsageError(Messages.get("change.usage"));
        }
        ChangeSets changeSets = new ChangeSets(register());
        if (undo.isEmpty()) {
            list(changeSets.all(), json);
            return Main.DONE;
        }
        ChangeSets.Undoing undoing = dryRun
                ? changeSets.previewUndo(undo, invocation.author())
                : changeSets.undo(undo, invocation.author(), expected);
        if (json) {
            invocation.out().println(json(undoing).toPrettyString());
        } else if (dryRun) {
            PreviewPrinter.print(undoing.preview(), invocation);
            printLeft(undoing.left(), invocation);
            invocation.print(Messages.get("change.expect", undoing.preview().fingerprint()));
        } else {
            printLeft(undoing.left(), invocation);
            invocation.print(Messages.get("change.undone", undo));
        }
        return Main.DONE;
    }

    static void printLeft(List<Leftover> left, Invocation invocation) {
        Register register = invocation.archive().register();
        left.forEach(it -> invocation
                .out()
                .println(PreviewPrinter.oneLine(
                        Messages.get("change.leftLine", it.heading(register), it.why(register)), invocation)));
    }

    private void list(List<ChangeSet> sets, boolean json) {
        if (json) {
            ArrayNode list = JsonNodeFactory.instance.arrayNode();
            sets.forEach(it -> list.addObject()
                    .put("id", it.id())
                    .put("kind", it.kind().key())
                    .put("title", it.title(register()).in(invocation.language()))
                    .put("at", at(it))
                    .put("by", it.by())
                    .put("created", it.created())
                    .put("updated", it.updated())
                    .put("deleted", it.deleted())
                    .put("undone", it.undone())
                    .put("undoneBy", it.undone() ? it.undoneBy() : null));
            invocation.out().println(list.toPrettyString());
        } else if (sets.isEmpty()) {
            invocation.tell(Messages.get("change.none"));
        } else {
            Columns.print(
                    sets.stream()
                            .map(it -> List.of(
                                    it.id(),
                                    at(it),
                                    it.by(),
                                    (it.undone() ? Messages.get("import.past.undone") : it.counts())
                                            .in(invocation.language()),
                                    PreviewPrinter.oneLine(it.title(register()), invocation)))
                            .toList(),
                    invocation.out());
        }
    }

    private ObjectNode json(ChangeSets.Undoing undoing) {
        Language language = invocation.language();
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("id", undo).put("dryRun", dryRun);
        ArrayNode left = json.putArray("left");
        undoing.left()
                .forEach(it -> left.addObject()
                        .put("record", it.record().path())
                        .put("heading", it.heading(register()).in(language))
                        .put("reason", it.why(register()).in(language)));
        undoing.preview().writeJson(json, language);
        return json;
    }

    private static String at(ChangeSet set) {
        return set.at().truncatedTo(ChronoUnit.SECONDS).toString();
    }

    private Register register() {
        return invocation.archive().register();
    }
}
