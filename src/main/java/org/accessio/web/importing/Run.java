package org.accessio.web.importing;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.accessio.exchange.importing.ImportResult;
import org.accessio.exchange.importing.Imports;
import org.accessio.exchange.importing.Progress;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Unquoted;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A preview or an import, on a thread of its own. It is stopped by a flag, since an interrupt would close the store. */
final class Run {
    private static final Logger LOG = LoggerFactory.getLogger(Run.class);

    private final String id = UUID.randomUUID().toString();
    private final boolean preview;
    private final Thread thread;
    private volatile long done;
    private volatile long total;
    private volatile boolean stopped;
    private volatile Imports.@Nullable Review result;
    private volatile @Nullable Words failure;

    private Run(boolean preview, Function<Progress, Imports.Review> work) {
        this.preview = preview;
        this.thread = Thread.ofPlatform().name("import").unstarted(() -> perform(work));
    }

    static Run start(boolean preview, Function<Progress, Imports.Review> work) {
        Run run = new Run(preview, work);
        run.thread.start();
        return run;
    }

    private void perform(Function<Progress, Imports.Review> work) {
        try {
            result = work.apply((now, all) -> {
                if (stopped) {
                    throw new Refusal(Messages.get("import.stopped"));
                }
                total = all;
                done = now;
            });
        } catch (Refusal e) {
            failure = e.words();
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("An import failed", Unquoted.of(e));
            failure = Messages.get("import.failed");
        }
    }

    String id() {
        return id;
    }

    boolean isPreview() {
        return preview;
    }

    boolean isRunning() {
        return thread.isAlive();
    }

    long done() {
        return done;
    }

    long total() {
        return total;
    }

    Optional<ImportResult> result() {
        return review().map(Imports.Review::result);
    }

    Optional<Imports.Review> review() {
        return Optional.ofNullable(result);
    }

    Words failure() {
        return Objects.requireNonNullElseGet(failure, () -> Messages.get("import.failed"));
    }

    void stop() {
        stopped = true;
    }

    /** Gives whether the work ended within the time. */
    boolean await(Duration patience) {
        try {
            return thread.join(patience);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
