package org.accessio.exchange.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Basis;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.layout.TabularFile;
import org.accessio.exchange.table.Limits;
import org.accessio.register.Batch;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;

/**
 * One run over the files. They are read again for each type of record, so that what is linked to comes first and no
 * file is ever held in memory.
 */
final class Pipeline {

    /** Accessions without a number come last, so that none is given a number that a later row has. */
    private record Pass(ImportFile file, RecordType type, boolean unnumbered) {
        static Pass of(Candidate candidate) {
            return new Pass(
                    candidate.file(),
                    candidate.type(),
                    candidate.type() == RecordType.ACCESSION && candidate.lacksNumber());
        }
    }

    private final Register register;
    private final List<ImportFile> files;
    private final ImportOptions options;
    private final Progress progress;
    private final Tally tally = new Tally();
    private final RecordIdentities identities;
    private final IncomingLinks links;
    private final Set<Pass> passes = new LinkedHashSet<>();
    private final Set<String> originals = new HashSet<>();
    private final Set<String> copies = new HashSet<>();
    private long total;
    private long done;

    /** Reads the files through once, which refuses an unreadable one before the register is locked. */
    Pipeline(Register register, DerivedIds ids, List<ImportFile> files, ImportOptions options, Progress progress) {
        this.register = register;
        this.files = files;
        this.options = options;
        this.progress = progress;
        this.identities =
                new RecordIdentities(register, ids, options.has(ImportOptions.Choice.SUFFIX_DUPLICATES), tally);
        this.links = new IncomingLinks(register);
        files.forEach(this::survey);
    }

    private void survey(ImportFile file) {
        long before = total;
        file.outline(incoming -> {
            if (++total - before > Limits.ROWS) {
                throw Limits.tooManyRows();
            }
            Candidate candidate = Candidate.of(file, incoming, Basis.FOREIGN, register);
            identities.see(candidate);
            links.see(candidate);
            if (!incoming.copy()) {
                originals.add(incoming.handle());
            }
            passes.add(Pass.of(candidate));
            progress.at(0, total);
        });
        Stream.concat(
                        file.source().findings().stream(),
                        Stream.of(Finding.warning("", "", Messages.get("import.noRecords")))
                                .filter(it -> total == before))
                .forEach(finding -> tally.note(new ImportProblem(file.name(), Origin.FILE, "", finding)));
    }

    Tally run(Batch batch, String author) {
        files.forEach(file -> file.source().addTerms(batch));
        Saver saver = new Saver(register, batch, author, options, identities, tally);
        for (RecordType type : RecordType.TARGETS_FIRST) {
            List<RecordIdentities.Identity> waiting = new ArrayList<>();
            for (boolean unnumbered : List.of(false, true)) {
                files.stream()
                        .map(file -> new Pass(file, type, unnumbered))
                        .filter(passes::contains)
                        .forEach(pass -> read(pass, batch, saver, waiting));
            }
            boolean moved = true;
            while (moved) {
                List<RecordIdentities.Identity> still =
                        waiting.stream().filter(it -> !settle(it, saver, true)).toList();
                moved = still.size() < waiting.size();
                waiting.clear();
                waiting.addAll(still.reversed());
            }
            waiting.forEach(it -> settle(it, saver, false));
        }
        return tally;
    }

    private void read(Pass pass, Batch batch, Saver saver, List<RecordIdentities.Identity> waiting) {
        boolean linksToItsOwnType = pass.type() == RecordType.ACCESSION || pass.type() == RecordType.COMPONENT;
        BiConsumer<Incoming, Basis> save = (incoming, basis) -> {
            Candidate candidate =
                    incoming.type() == pass.type() ? Candidate.of(pass.file(), incoming, basis, register) : null;
            if (candidate != null && Pass.of(candidate).equals(pass)) {
                if (incoming.copy() && (originals.contains(incoming.handle()) || !copies.add(incoming.handle()))) {
                    progress.at(++done, total);
                    return;
                }
                if (BoxRows.isOne(candidate) && !options.has(ImportOptions.Choice.AS_WRITTEN)) {
                    BoxRows.update(candidate, register, batch, options, tally);
                    progress.at(++done, total);
                    return;
                }
                Optional<RecordIdentities.Identity> identity = identities.of(candidate);
                if (identity.isEmpty()) {
                    incoming.findings().stream()
                            .filter(Finding::blocking)
                            .map(candidate::problem)
                            .forEach(tally::note);
                }
                identity.filter(it -> !settle(it, saver, linksToItsOwnType)).ifPresent(waiting::add);
                progress.at(++done, total);
            }
        };
        if (pass.file().source() instanceof TabularFile table) {
            ReadAhead.of(table, save);
        } else {
            pass.file().source().readWithBasis(save);
        }
    }

    /** Gives false for a record that may wait, and links to one that is not there yet. */
    private boolean settle(RecordIdentities.Identity identity, Saver saver, boolean mayWait) {
        Candidate candidate = identity.candidate();
        if (saver.skipsAsDeleted(candidate, identity.id())) {
            links.saved(candidate, identity.id());
            return true;
        }
        IncomingLinks.Linked linked = links.resolve(candidate);
        if (mayWait && linked.problems().stream().anyMatch(it -> it.finding().blocking())) {
            return false;
        }
        List<ImportProblem> problems = Stream.concat(
                        candidate.incoming().findings().stream().map(candidate::problem), linked.problems().stream())
                .toList();
        if (problems.stream().anyMatch(it -> it.finding().blocking())) {
            problems.forEach(tally::note);
            return true;
        }
        Candidate resolved = candidate.with(linked.content());
        RecordId id = identities.sameRemoval(resolved, identity.id());
        if (saver.save(resolved, id, problems)) {
            links.saved(candidate, id);
        }
        return true;
    }
}
