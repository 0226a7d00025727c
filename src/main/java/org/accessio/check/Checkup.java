package org.accessio.check;

import java.nio.file.Path;
import java.util.List;
import org.accessio.backup.Backups;
import org.accessio.register.Register;
import org.accessio.search.Search;
import org.accessio.store.Damaged;

/** All the checks of one data folder. */
public final class Checkup {
    private final Register register;
    private final Search search;
    private final Path folder;

    public Checkup(Register register, Search search, Path folder) {
        this.register = register;
        this.search = search;
        this.folder = folder;
    }

    public List<Outcome> run() {
        Outcome store = store();
        if (store.faults() > 0) {
            // The other checks would read through the damage.
            return List.of(store);
        }
        RecordCheck records = new RecordCheck(register);
        return List.of(
                store,
                register.read(records::shapes),
                register.read(records::links),
                register.read(records::facts),
                register.read(new PublicGraphCheck(register)::run),
                index(),
                new AttachmentCheck(register, folder).run());
    }

    /** Makes the public graph and the search indexes afresh from the register. No record or file is changed. */
    public void rebuild() {
        register.store().verify();
        register.upkeep().republish();
        search.rebuild();
    }

    private Outcome store() {
        try {
            return new Outcome(Outcome.Subject.STORE, register.store().verify(), List.of());
        } catch (Damaged damaged) {
            return new Outcome(
                    Outcome.Subject.STORE,
                    0,
                    List.of(Finding.fault(Backups.newestOf(folder)
                            .map(damaged::curedBy)
                            .orElse(damaged)
                            .words())));
        }
    }

    private Outcome index() {
        return new Outcome(
                Outcome.Subject.INDEX,
                register.ids().size(),
                search.verify().stream().map(Finding::fault).toList());
    }
}
