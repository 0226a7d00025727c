package org.accessio.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.accessio.store.SyncedFiles;

/**
 * The backups of the backup folder in the order in which they were made, which their dates do not tell once a clock has
 * been wrong. If the file is lost, it is made again from the backups themselves.
 */
final class BackupOrder {
    private static final Pattern LINE = Pattern.compile("(\\S+) (\\d{1,15}) (held|free)");

    private final Path file;

    /** A backup that is held was made before a {@link Loss}, and is not deleted until that is accepted. */
    record Line(String name, long records, boolean held) {
        Line holding(boolean now) {
            return new Line(name, records, now);
        }
    }

    BackupOrder(Path dataFolder) {
        file = dataFolder.resolve("backup-order");
    }

    /** Oldest first. */
    List<Line> lines() {
        try {
            return new String(Files.readAllBytes(file), UTF_8)
                    .lines()
                    .map(LINE::matcher)
                    .filter(Matcher::matches)
                    .map(it -> new Line(
                            it.group(1),
                            Long.parseLong(it.group(2)),
                            it.group(3).equals("held")))
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    /** Adds a backup after those that are still kept, which are given oldest first. */
    List<Line> add(Written written, List<Backups.Kept> kept) throws IOException {
        Map<String, Line> known = new HashMap<>();
        lines().forEach(it -> known.put(it.name(), it));
        Line last =
                new Line(written.file().toFile().getName(), written.manifest().records(), false);
        List<Line> lines = new ArrayList<>();
        for (Backups.Kept backup : kept) {
            if (!backup.name().equals(last.name())) {
                lines.add(Optional.ofNullable(known.get(backup.name()))
                        .orElseGet(() -> new Line(
                                backup.name(),
                                BackupFile.manifestOf(backup.file())
                                        .map(Manifest::records)
                                        .orElse(0L),
                                false)));
            }
        }
        if (!lines.isEmpty()
                && (Loss.isSuddenFall(lines.getLast().records(), last.records())
                        || Loss.since(
                                written.file().resolveSibling(lines.getLast().name()), written))) {
            lines.replaceAll(it -> it.holding(true));
        }
        lines.add(last);
        write(lines);
        return lines;
    }

    void release() throws IOException {
        write(lines().stream().map(it -> it.holding(false)).toList());
    }

    private void write(List<Line> lines) throws IOException {
        SyncedFiles.write(
                file,
                lines.stream()
                        .map(it -> it.name() + " " + it.records() + (it.held() ? " held\n" : " free\n"))
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
    }
}
