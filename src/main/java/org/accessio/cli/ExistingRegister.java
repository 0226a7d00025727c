package org.accessio.cli;

import java.nio.file.Files;
import org.accessio.app.Archive;
import org.accessio.store.DataFolder;
import org.accessio.store.Store;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** For commands that would report success on an empty register, and so hide a mistyped {@code --data}. */
final class ExistingRegister {
    private ExistingRegister() {}

    static Archive of(Invocation invocation) {
        if (!DataFolder.holdsRegister(invocation.folder())
                && !Files.exists(invocation.folder().resolve(DataFolder.RESTORING))
                && !Files.exists(invocation.folder().resolve(Store.FOLDER))) {
            throw new Refusal(Messages.get("upkeep.noRegister", invocation.folder()));
        }
        return invocation.archive();
    }
}
