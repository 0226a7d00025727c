package org.accessio.changeset;

import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.accessio.register.Batch;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.apache.commons.codec.digest.DigestUtils;

/** Follows a batch, to preview what it does and to note it as a change set. */
public final class Recording {
    /** Of each reach. More would fill the memory, and the fingerprint covers them all the same. */
    private static final int MOST_LINES = 200_000;

    private final Register register;
    private final Batch batch;
    private final List<Step> steps = new ArrayList<>();
    private final Map<ChangePreview.Reach, List<ChangePreview.Line>> lines = new EnumMap<>(ChangePreview.Reach.class);
    private final Map<Words, Words> sameWords = new HashMap<>();
    private final MessageDigest digest = DigestUtils.getSha256Digest();
    private long unlisted;

    private Recording(Register register, Batch batch) {
        this.register = register;
        this.batch = batch;
    }

    /** Start it before the batch changes anything. */
    public static Recording of(Register register, Batch batch) {
        Recording recording = new Recording(register, batch);
        batch.announce(Messages.get("store.busy.change", batch.author()));
        batch.watch(recording::note);
        return recording;
    }

    /** What the batch did. Ask once, when it has done it all. */
    public ChangePreview preview() {
        return new ChangePreview(
                lines.values().stream().flatMap(List::stream).toList(),
                unlisted,
                HexFormat.of().formatHex(digest.digest(), 0, 8));
    }

    /** As {@link #preview}, but throws {@link ChangePreview.Outdated} unless that has the fingerprint. An empty one fits any. */
    public ChangePreview confirmed(String fingerprint) {
        ChangePreview preview = preview();
        if (!fingerprint.isEmpty() && !fingerprint.equals(preview.fingerprint())) {
            throw new ChangePreview.Outdated();
        }
        return preview;
    }

    /** Stores the change set, in the batch's own transaction. */
    public ChangeSet store(ChangeSet.Kind kind, List<String> subjects) {
        List<String> terms = batch.terms().added().stream()
                .map(it -> TermNames.of(it.iri(), register))
                .toList();
        ChangeLog log = new ChangeLog(register);
        return log.add(log.nextId(), kind, register.clock().instant(), batch.author(), subjects, terms, steps);
    }

    List<Step> steps() {
        return steps;
    }

    private void note(Optional<StoredRecord> before, Optional<StoredRecord> after) {
        Step step = new Step(
                after.or(() -> before).orElseThrow().id(),
                before.map(StoredRecord::version).orElse(0L),
                after.map(StoredRecord::version).orElse(0L));
        steps.add(step);
        DigestUtils.updateDigest(digest, step.line());
        for (ChangePreview.Line line : Comparison.of(before, after, register)) {
            DigestUtils.updateDigest(
                    digest,
                    String.join(
                            "\0",
                            line.heading().english(),
                            line.field().english(),
                            line.before().english(),
                            line.after().english(),
                            line.reach().name()));
            List<ChangePreview.Line> kept = lines.computeIfAbsent(line.reach(), unused -> new ArrayList<>());
            if (kept.size() < MOST_LINES) {
                kept.add(new ChangePreview.Line(
                        line.record(),
                        line.heading(),
                        sameWords.computeIfAbsent(line.field(), it -> it),
                        line.before(),
                        line.after(),
                        line.reach()));
            } else {
                unlisted++;
            }
        }
    }
}
