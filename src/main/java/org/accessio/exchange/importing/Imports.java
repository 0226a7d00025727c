package org.accessio.exchange.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.accessio.exchange.incoming.Document;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.exchange.table.Limits;
import org.accessio.measure.DateOrder;
import org.accessio.register.Batch;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.Term;
import org.accessio.register.TermList;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** Brings files into a register, all or nothing, and takes them out again. */
public final class Imports {
    /** The folder inside the data folder. It belongs in every backup. */
    public static final String FOLDER = "imports";

    private final Register register;
    private final ImportLog log;
    private final SavedMatchings matchings;

    public Imports(Register register, Path dataFolder) {
        this.register = register;
        this.log = new ImportLog(dataFolder.resolve(FOLDER), register);
        this.matchings = new SavedMatchings(dataFolder.resolve(FOLDER).resolve("matchings.json"));
    }

    public SavedMatchings matchings() {
        return matchings;
    }

    /** Recognises a file from its content. */
    public ImportFile open(Path path, String name, ImportOptions options) {
        TableChoices said = options.table();
        DateOrder order = said.dateOrder() == DateOrder.UNDECIDED
                ? register.settings().get(RegisterSettings.DATE_ORDER)
                : said.dateOrder();
        TableChoices choices = new TableChoices(said.type(), said.columns(), said.sheet(), order, said.decimalMark());
        return ImportFile.named(name, () -> {
            Limits.check(path);
            return new ImportFile(name, Formats.recognise(Document.at(path, options.encoding()), register, choices));
        });
    }

    /** Does all that {@link #run} does, and stores nothing. */
    public ImportResult preview(List<ImportFile> files, ImportOptions options, String author, Progress progress) {
        Pipeline pipeline = new Pipeline(register, new DerivedIds(log.key()), files, options, progress);
        return register.rehearse(author, batch -> {
            Tally tally = pipeline.run(batch, author);
            return tally.result(
                    "",
                    tally.blocks(options) ? ImportResult.Outcome.REFUSED : ImportResult.Outcome.READY,
                    newTerms(batch));
        });
    }

    /** Imports the files in one transaction. If the outcome is a refusal, the counts say what would have been done. */
    public ImportResult run(List<ImportFile> files, ImportOptions options, String author, Progress progress) {
        Pipeline pipeline = new Pipeline(register, new DerivedIds(log.key()), files, options, progress);
        try {
            ImportResult result = register.batch(author, batch -> {
                Tally tally = pipeline.run(batch, author);
                if (tally.blocks(options) || tally.changes().isEmpty()) {
                    throw new NothingToStore(tally.result(
                            "",
                            tally.blocks(options) ? ImportResult.Outcome.REFUSED : ImportResult.Outcome.IMPORTED,
                            newTerms(batch)));
                }
                String id = log.begin(
                        author,
                        files.stream().map(ImportFile::name).toList(),
                        tally,
                        batch.terms().added().stream().map(Term::iri).toList());
                return tally.result(id, ImportResult.Outcome.IMPORTED, newTerms(batch));
            });
            log.finish(result.id());
            return result;
        } catch (NothingToStore e) {
            return e.result;
        }
    }

    /** The latest first. */
    public List<PastImport> past() {
        return log.all();
    }

    public Optional<PastImport> past(String id) {
        return past().stream().filter(it -> it.id().equals(id)).findFirst();
    }

    /** Removes the records that an import created and restores those it updated, unless any has changed since. */
    public PastImport undo(String id, String author) {
        PastImport past = register.batch(author, batch -> {
            PastImport found = past(id).orElseThrow(() -> new Refusal(Messages.get("import.undo.noSuch", id)));
            if (found.undone()) {
                throw new Refusal(Messages.get("import.undo.already", id));
            }
            Undo.of(found, log.changes(id), register, batch);
            return found;
        });
        log.undone(past, author);
        return past;
    }

    private List<ImportResult.NewTerm> newTerms(Batch batch) {
        return batch.terms().added().stream()
                .map(term -> new ImportResult.NewTerm(
                        register.terms().list(term.list()).map(TermList::label).orElse(Words.NONE),
                        term.label().english()))
                .toList();
    }

    /** Leaves the batch without committing it. */
    private static final class NothingToStore extends RuntimeException {
        private final transient ImportResult result;

        NothingToStore(ImportResult result) {
            super(null, null, false, false);
            this.result = result;
        }
    }
}
