package org.accessio.bench;

import com.google.errorprone.annotations.FormatMethod;
import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The Markdown table. Each row is on disk as soon as it is known. */
final class Results {
    private final Path file;
    private final List<Integer> sizes;
    private final long started = System.nanoTime();
    private final Map<String, Double> atFirstSize = new HashMap<>();
    private boolean failures;

    Results(Path file, List<Integer> sizes, long seed) throws IOException {
        this.file = file;
        this.sizes = sizes;
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(file, "");
        var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        write(text(
                "%s. %d cores%s, %d GB of memory, %s %s, Java %s, 1 GB heap, seed %d."
                        + " Load average at the start: %.1f.%n",
                LocalDate.now(ZoneOffset.UTC),
                system.getAvailableProcessors(),
                processor(),
                system.getTotalMemorySize() >> 30,
                system.getName(),
                system.getArch(),
                Runtime.version().feature(),
                seed,
                system.getSystemLoadAverage()));
        write("| Accessions | Work | Accessio | Compared with | Ratio | Target | Verdict |");
        write("|---:|---|---:|---|---:|---|---|");
    }

    private static String processor() throws IOException {
        Path linux = Path.of("/proc/cpuinfo");
        return Files.notExists(linux)
                ? ""
                : Files.readAllLines(linux).stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> " of " + line.replaceFirst(".*?: ", ""))
                        .findFirst()
                        .orElse("");
    }

    @FormatMethod
    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    static String time(double milliseconds) {
        return milliseconds >= 1000 ? text("%.1f s", milliseconds / 1000) : text("%.1f ms", milliseconds);
    }

    /** A time that may be at most so many times a baseline's. */
    void atMost(int size, String work, double ours, String baseline, double theirs, double times) {
        row(
                size,
                work,
                time(ours),
                baseline + ": " + time(theirs),
                ratio(ours / theirs),
                text("≤ %.1f", times),
                verdict(ours <= times * theirs));
    }

    /** A rate that must be at least so many times a baseline's. */
    void atLeast(int size, String work, double ours, String baseline, double theirs, double times) {
        row(
                size,
                work,
                text("%.1f/s", ours),
                text("%s: %.1f/s", baseline, theirs),
                ratio(ours / theirs),
                text("≥ %.1f", times),
                verdict(ours >= times * theirs));
    }

    /** A comparison that has no target. */
    void beside(int size, String work, double ours, String baseline, double theirs) {
        row(size, work, time(ours), baseline + ": " + time(theirs), ratio(ours / theirs), "", "");
    }

    void figure(int size, String work, double ours) {
        row(size, work, time(ours), "", "", "", "");
    }

    void alone(int size, String work, String measured, String target, boolean met) {
        row(size, work, measured, "", "", target, verdict(met));
    }

    /** Compares a time with that of the same work at the first size. */
    void growth(int size, String work, double ours, double times) {
        Double first = atFirstSize.get(work);
        if (size == firstSize()) {
            atFirstSize.put(work, ours);
        } else if (first != null) {
            atMost(size, work + ", growth", ours, text("at %,d", firstSize()), first, times);
        }
    }

    int firstSize() {
        return sizes.getFirst();
    }

    void failed(int size, String work, Exception cause) {
        failures = true;
        String why = cause.toString().replaceAll("[\\s|]+", " ");
        row(size, work, "", why.substring(0, Math.min(why.length(), 400)), "", "", "**failed**");
    }

    boolean hasFailures() {
        return failures;
    }

    void finish() {
        write(text("%nThe run took %s.", time((System.nanoTime() - started) / 1e6)));
    }

    private static String ratio(double ratio) {
        return text(ratio < 0.1 ? "%.3f" : "%.2f", ratio);
    }

    private static String verdict(boolean met) {
        return met ? "met" : "**missed**";
    }

    private void row(int size, String... cells) {
        write(text("| %,d | %s |", size, String.join(" | ", cells)));
    }

    private void write(String line) {
        System.out.println(line);
        try {
            Files.writeString(file, line + "\n", StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
