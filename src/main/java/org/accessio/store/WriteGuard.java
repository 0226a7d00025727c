package org.accessio.store;

import java.util.function.BooleanSupplier;
import org.accessio.text.Messages;
import org.jspecify.annotations.Nullable;

/** Stops the open write transaction when the disk fills or its owner gives up. Only the writer's thread uses it. */
final class WriteGuard {
    // One change copies at most about 150 kB of blocks, so this many stay well within the reserve.
    private static final int CHANGES_BETWEEN_LOOKS = 256;

    private final Disk disk;
    private BooleanSupplier abandoned = () -> false;
    private int changes;
    private @Nullable CannotSaveNow refusal;

    WriteGuard(Disk disk) {
        this.disk = disk;
    }

    void start(BooleanSupplier isAbandoned) {
        abandoned = isAbandoned;
        changes = 0;
        refusal = null;
        disk.require(0);
    }

    void beforeChange() {
        if (refusal == null && ++changes % CHANGES_BETWEEN_LOOKS == 0) {
            try {
                refuseIfAbandoned();
                disk.require(0);
            } catch (CannotSaveNow e) {
                refusal = e;
            }
        }
        if (refusal != null) {
            throw refusal;
        }
    }

    /** An import goes on after a refused row. This refusal came half way through one, so it holds even if caught. */
    void beforeFinish() {
        if (refusal != null) {
            throw refusal;
        }
        refuseIfAbandoned();
    }

    boolean ranOutOfSpace() {
        return refusal instanceof DiskFull;
    }

    private void refuseIfAbandoned() {
        if (abandoned.getAsBoolean()) {
            throw new CannotSaveNow(Messages.get("store.abandoned"));
        }
    }
}
