package org.accessio.exchange.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.accessio.catalogue.CatalogueSettings;
import org.accessio.changeset.ChangePreview;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.changeset.Recording;
import org.accessio.exchange.incoming.Document;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.exchange.table.Limits;
import org.accessio.measure.DateOrder;
import org.accessio.register.Batch;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.TermList;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** Brings files into a register, all or nothing, and takes them out again. */
public final class Imports {
    /** The folder inside the data folder. It belongs in every backup. */
    public static final String FOLDER = "imports";

    /** What an import did or would do, in figures and value by value. */
    public record Review(ImportResult result, ChangePreview preview) {}

    private final Register register;
    private final Path folder;
    private final ChangeSets changeSets;
    private final SavedMatchings matchings;

    public Imports(Register register, Path dataFolder) {
        this.register = register;
        this.folder = dataFolder.resolve(FOLDER);
        this.changeSets = new ChangeSets(register);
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
        TableChoices choices = new TableChoices(
                said.type(),
                said.columns(),
                said.sheet(),
                order,
                said.decimalMark(),
                options.has(ImportOptions.Choice.MERGE_DUPLICATES),
                register.settings().get(CatalogueSettings.CONTACT));
        return ImportFile.named(name, () -> {
            Limits.check(path);
            return new ImportFile(name, Formats.recognise(Document.at(path, options.encoding()), register, choices));
        });
    }

    /** Does all that {@link #run} does, and stores nothing. */
    public ImportResult preview(List<ImportFile> files, ImportOptions options, String author, Progress progress) {
        return rehearse(files, options, author, progress).result();
    }

    /** As {@link #preview}, with each value that would change. */
    public Review rehearse(List<ImportFile> files, ImportOptions options, String author, Progress progress) {
        Pipeline pipeline = new Pipeline(register, DerivedIds.in(folder), files, options, progress);
        return register.rehearse(author, batch -> {
            Recording recording = Recording.of(register, batch);
            Tally tally = pipeline.run(batch, author);
            return new Review(
                    tally.result(
                            "",
                            tally.blocks(options) ? ImportResult.Outcome.REFUSED : ImportResult.Outcome.READY,
                            newTerms(batch)),
                    recording.preview());
        });
    }

    /** Imports the files in one transaction. If the outcome is a refusal, the counts say what would have been done. */
    public ImportResult run(List<ImportFile> files, ImportOptions options, String author, Progress progress) {
        return confirm(files, options, author, progress, "").result();
    }

    /**
     * As {@link #run}, if the import still does what the preview with this fingerprint showed. If it does not, nothing is
     * stored, and the result is a new preview whose outcome is {@code READY}. An empty fingerprint fits any preview.
     */
    public Review confirm(
            List<ImportFile> files, ImportOptions options, String author, Progress progress, String fingerprint) {
        Pipeline pipeline = new Pipeline(register, DerivedIds.in(folder), files, options, progress);
        try {
            return register.batch(author, batch -> {
                Recording recording = Recording.of(register, batch);
                batch.announce(Messages.get("store.busy.import", author));
                Tally tally = pipeline.run(batch, author);
                ChangePreview preview = recording.preview();
                ImportResult.Outcome outcome = tally.blocks(options)
                        ? ImportResult.Outcome.REFUSED
                        : fingerprint.isEmpty() || fingerprint.equals(preview.fingerprint())
                                ? ImportResult.Outcome.IMPORTED
                                : ImportResult.Outcome.READY;
                if (outcome != ImportResult.Outcome.IMPORTED || !tally.hasSaved()) {
                    throw new NothingToStore(new Review(tally.result("", outcome, newTerms(batch)), preview));
                }
                ChangeSet set = recording.store(
                        ChangeSet.Kind.IMPORT,
                        files.stream().map(ImportFile::name).toList());
                return new Review(tally.result(set.id(), outcome, newTerms(batch)), preview);
            });
        } catch (NothingToStore e) {
            return e.result;
        }
    }

    /** The latest first. */
    public List<PastImport> past() {
        return changeSets.all().stream()
                .filter(Imports::isImport)
                .map(this::past)
                .toList();
    }

    public Optional<PastImport> past(String id) {
        return changeSets.find(id).filter(Imports::isImport).map(this::past);
    }

    /** Takes back an import's own edits and keeps later ones: see {@link ChangeSets#undo}. */
    public PastImport undo(String id, String author) {
        PastImport past = past(id).orElseThrow(() -> new Refusal(Messages.get("import.undo.noSuch", id)));
        changeSets.undo(id, author, "");
        return past;
    }

    private static boolean isImport(ChangeSet set) {
        return set.kind() == ChangeSet.Kind.IMPORT;
    }

    private PastImport past(ChangeSet set) {
        return new PastImport(
                set.id(),
                set.at(),
                set.by(),
                set.subjects(),
                set.created(),
                set.updated(),
                set.termIris(register),
                set.undoneBy());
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
        private final transient Review result;

        NothingToStore(Review result) {
            super(null, null, false, false);
            this.result = result;
        }
    }
}
