package org.accessio.exchange.validating;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.accessio.exchange.importing.ImportFile;
import org.accessio.exchange.importing.ImportOptions;
import org.accessio.exchange.importing.ImportProblem;
import org.accessio.exchange.importing.ImportResult;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.importing.Progress;
import org.accessio.exchange.incoming.Finding;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Each check hands over its faults as it finds them, and gives the number of records that it looked at. */
public final class Validation {
    private static final ImportOptions AS_WRITTEN = ImportOptions.NONE.with(ImportOptions.Choice.AS_WRITTEN);

    private Validation() {}

    /** Every save was checked, so a stored record can break only a rule that is newer than it is. */
    public static long ofRegister(Register register, Consumer<Fault> faults) {
        return register.read(() -> {
            long count = 0;
            for (RecordType type : RecordType.values()) {
                for (RecordId id : register.ids(type)) {
                    StoredRecord record = register.get(id);
                    Stream.concat(register.brokenRules(record).stream(), sharedNumber(register, record).stream())
                            .map(it -> new Fault(true, name(record), it.path(), it.element(), "", it.message()))
                            .forEach(faults);
                    count++;
                }
            }
            return count;
        });
    }

    /**
     * Goes through the import, which is then undone, so that links are followed within the file and into the register.
     * Unlike an import, it makes good nothing that is missing.
     */
    public static long ofFile(Register register, Path dataFolder, Path path, Consumer<Fault> faults) {
        Imports imports = new Imports(register, dataFolder);
        ImportFile file = imports.open(path, String.valueOf(path.getFileName()), AS_WRITTEN);
        ImportResult result = imports.preview(List.of(file), AS_WRITTEN, "validate", Progress.NONE);
        Stream.concat(result.remarks().stream(), result.problems().stream())
                .map(Validation::fault)
                .forEach(faults);
        for (ImportResult.NewTerm term : result.newTerms()) {
            faults.accept(new Fault(
                    false,
                    Words.same(file.name()),
                    "",
                    "",
                    term.label(),
                    Messages.get("validate.newTerm", term.list())));
        }
        if (result.unlisted() > 0) {
            faults.accept(new Fault(
                    false,
                    Words.same(file.name()),
                    "",
                    "",
                    "",
                    Messages.count("validate.unlisted", result.unlisted())));
        }
        return result.created() + result.updated() + result.skipped() + result.leftOutCount();
    }

    private static Fault fault(ImportProblem problem) {
        Finding finding = problem.finding();
        Words place = problem.place().isEmpty() ? Words.same(problem.file()) : problem.place();
        return new Fault(
                finding.blocking(), place, finding.column(), problem.element(), problem.value(), finding.message());
    }

    private static Words name(StoredRecord record) {
        return Words.join(
                " ",
                List.of(
                        record.type().label(),
                        record.heading(),
                        Words.same("(" + record.id().path() + ")")));
    }

    /** Two repositories' numbers can come to clash when the settings make them one. */
    private static Optional<Problem> sharedNumber(Register register, StoredRecord record) {
        String repository = record.content().text(Keys.REPOSITORY).orElse("");
        return record.number()
                .filter(unused -> record.type() == RecordType.ACCESSION)
                .map(number -> register.numbers().find(record.type(), number, repository))
                .filter(holders -> holders.contains(record.id()))
                .flatMap(holders ->
                        holders.stream().filter(it -> !it.equals(record.id())).findFirst())
                .map(other -> new Problem(
                        Keys.IDENTIFIER,
                        "1.2.2",
                        Messages.get(
                                "register.numberTaken.accessions",
                                register.get(other).heading())));
    }
}
