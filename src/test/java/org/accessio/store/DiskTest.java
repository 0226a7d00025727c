package org.accessio.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
    @Test
    void aWriteThatFailedIsPutInWordsEvenWhenThereIsRoomAgain() {
        Disk roomy = new Disk(() -> 10 * Disk.RESERVE);

        assertThatThrownBy(() -> roomy.blamed(() -> {
                    throw new InternalError("a fault occurred in an unsafe memory access operation");
                }))
                .isInstanceOf(CannotSaveNow.class)
                .hasMessageContaining("refused a write");
        assertThatThrownBy(() -> roomy.blamed(() -> {
                    throw new IllegalStateException("Not the disk");
                }))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aStoreThatIsDeletedWhileOpenIsNamedBeforeTheNextSave(@TempDir Path folder) throws IOException {
        Path store = Files.createDirectory(folder.resolve("tdb"));
        Disk disk = Disk.of(store);
        Files.delete(store);

        assertThatThrownBy(() -> disk.require(0)).isInstanceOf(Damaged.class).hasMessageContaining("tdb is missing");
    }
}
