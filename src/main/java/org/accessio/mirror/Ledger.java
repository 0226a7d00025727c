package org.accessio.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accessio.store.SyncedFiles;

/**
 * What one store has been sent. Lines are added before and after each batch, so that after a crash the ledger still
 * names every subject that might be there. Losing the file loses nothing: the next run copies everything again.
 */
final class Ledger {
    private static final int LINES_BEFORE_TIDYING = 1000;

    private final Path file;
    private final Map<String, Copy> copies = new HashMap<>();
    private String graph = "";
    private long confirmed;
    private long attempted;
    private long lines;

    Ledger(Path file) {
        this.file = file;
        if (Files.exists(file)) {
            load();
        }
    }

    private void load() {
        try {
            String text = Files.readString(file);
            String whole = text.substring(0, text.lastIndexOf('\n') + 1);
            whole.lines().forEach(this::apply);
            if (whole.length() < text.length()) {
                rewrite();
            }
        } catch (CharacterCodingException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            restart("", 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String graph() {
        return graph;
    }

    /** Whether a store at this version holds what the ledger says. */
    boolean accounts(long version) {
        return confirmed <= version && version <= attempted;
    }

    long attempted() {
        return attempted;
    }

    Copy copyOf(String recordIri) {
        return copies.getOrDefault(recordIri, Copy.NONE);
    }

    Set<String> records() {
        return Collections.unmodifiableSet(copies.keySet());
    }

    long statements() {
        return copies.values().stream().mapToLong(Copy::statements).sum();
    }

    /** Forgets everything, because the graph is empty. */
    void restart(String newGraph, long version) {
        copies.clear();
        graph = newGraph;
        confirmed = version;
        attempted = version;
        rewrite();
    }

    /** Notes that records are about to be replaced, and gives the version that the store will then have. */
    long intend(Map<String, Copy> next) {
        List<String> more = new ArrayList<>();
        next.forEach((iri, copy) -> more.add(line(iri, copyOf(iri).becoming(copy))));
        more.add(versionLine(confirmed, attempted + 1));
        append(more);
        return attempted;
    }

    void confirm(Map<String, Copy> next) {
        List<String> more = new ArrayList<>();
        next.forEach((iri, copy) -> more.add(line(iri, copy)));
        more.add(versionLine(attempted, attempted));
        append(more);
        if (lines > 3L * copies.size() + LINES_BEFORE_TIDYING) {
            rewrite();
        }
    }

    private void apply(String line) {
        String[] fields = line.split("\t", -1);
        switch (fields[0]) {
            case "graph" -> graph = fields[1];
            case "version" -> {
                confirmed = Long.parseLong(fields[1]);
                attempted = Long.parseLong(fields[2]);
            }
            case "record" -> {
                var copy = new Copy(Long.parseLong(fields[2]), Integer.parseInt(fields[3]), fields[4]);
                copies.compute(fields[1], (iri, before) -> copy.equals(Copy.NONE) ? null : copy);
            }
            default -> throw new IllegalArgumentException("Not a line of a ledger");
        }
        lines++;
    }

    private static String line(String iri, Copy copy) {
        return "record\t" + iri + "\t" + copy.fingerprint() + "\t" + copy.statements() + "\t" + copy.fragments();
    }

    private static String versionLine(long confirmed, long attempted) {
        return "version\t" + confirmed + "\t" + attempted;
    }

    private void append(List<String> more) {
        write(file, more, StandardOpenOption.APPEND);
        more.forEach(this::apply);
    }

    private void rewrite() {
        List<String> all = new ArrayList<>(List.of("graph\t" + graph, versionLine(confirmed, attempted)));
        copies.forEach((iri, copy) -> all.add(line(iri, copy)));
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(".").normalize());
            SyncedFiles.write(file, (String.join("\n", all) + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        lines = all.size();
    }

    private static void write(Path to, List<String> text, StandardOpenOption how) {
        try {
            Files.createDirectories(to.toAbsolutePath().getParent());
            Files.writeString(
                    to,
                    String.join("\n", text) + "\n",
                    how,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DSYNC);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
