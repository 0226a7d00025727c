package org.accessio.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.register.Register;
import org.accessio.store.Damaged;
import org.accessio.store.Settings;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.apache.commons.io.function.Uncheck;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The backups of one data folder. Other files in the backup folder are neither listed nor deleted. */
public final class Backups {
    static final String USUAL_FOLDER = "backups";
    static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final Logger LOG = LoggerFactory.getLogger(Backups.class);
    private static final String LAST_SUCCESS = "last-backup";
    private static final String FAILING = "backup-failing";
    // A command beside the server has an instance of its own.
    private static final Object ONE_AT_A_TIME = new Object();

    private final Register register;
    private final Path dataFolder;
    private final BackupOrder order;

    /** A backup in the backup folder. */
    public record Kept(Path file, Instant made, long bytes) {
        public String name() {
            return file.getFileName().toString();
        }
    }

    public Backups(Register register, Path dataFolder) {
        this.register = register;
        this.dataFolder = dataFolder;
        this.order = new BackupOrder(dataFolder);
    }

    /** The latest backup of a data folder that cannot be opened. */
    public static Optional<Path> newestOf(Path data) {
        try {
            Path real = data.toRealPath();
            Properties settings = new Properties();
            if (Files.exists(real.resolve(Settings.FILE))) {
                settings.load(new StringReader(Files.readString(real.resolve(Settings.FILE))));
            }
            return kept(real, real.resolve(settings.getProperty(BackupSettings.FOLDER.key(), USUAL_FOLDER))).stream()
                    .findFirst()
                    .map(Kept::file);
        } catch (IOException | UncheckedIOException | IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** Refuses a folder in which no backup could be made. */
    public static void checkWritable(Path folder) {
        try {
            Files.delete(Files.createTempFile(SyncedFiles.privateFolder(folder), ".", BackupWriter.DRAFT));
        } catch (IOException e) {
            throw new Refusal(Messages.get("backup.folderUnwritable", folder), e);
        }
    }

    public Path folder() {
        return register.settings().get(BackupSettings.FOLDER).orElse(dataFolder.resolve(USUAL_FOLDER));
    }

    /** Whether one failed disk would take both the register and its backups. */
    public boolean sharesDisk() {
        try {
            return folder().startsWith(dataFolder)
                    || Files.getFileStore(folder()).equals(Files.getFileStore(dataFolder));
        } catch (IOException notYetMade) {
            return false;
        }
    }

    /** Backs up to a file, or under a dated name into a folder. The only file that it replaces is another backup. */
    public Written writeTo(Path target) {
        Path file = Files.isDirectory(target) ? target.resolve(nextName()) : target;
        boolean replaceable = Files.isRegularFile(file) && (file.toFile().length() == 0 || BackupFile.resembles(file));
        if (Files.exists(file) && !replaceable) {
            throw new Refusal(Messages.get("backup.wouldReplace", file));
        }
        return write(file, () -> false);
    }

    /** Adds a backup to the backup folder and, only if that succeeds, deletes those that are no longer kept. */
    public Written add(BooleanSupplier givingUp) {
        synchronized (ONE_AT_A_TIME) {
            Path folder = folder();
            boolean made = false;
            try {
                deleteDrafts(SyncedFiles.privateFolder(folder));
                Written written = write(folder.resolve(nextName()), givingUp);
                made = true;
                prune(written);
                return written;
            } catch (IOException e) {
                throw new Refusal(Messages.get("backup.unwritable", folder), e);
            } finally {
                noteFailing(!made && !givingUp.getAsBoolean());
            }
        }
    }

    private void noteFailing(boolean failing) {
        try {
            if (failing) {
                Files.write(dataFolder.resolve(FAILING), new byte[0]);
            } else {
                Files.deleteIfExists(dataFolder.resolve(FAILING));
            }
        } catch (IOException e) {
            LOG.warn("The outcome of a backup could not be noted: {}", e.toString());
        }
    }

    /** The last made first. */
    public List<Kept> kept() {
        return kept(dataFolder, folder());
    }

    private static List<Kept> kept(Path dataFolder, Path folder) {
        Optional<String> ending = Series.ending(dataFolder);
        if (ending.isEmpty() || !Files.isDirectory(folder) || !Files.isReadable(folder)) {
            return List.of();
        }
        Pattern ownName = Pattern.compile("accessio-(.+Z)" + Pattern.quote(ending.get()));
        List<String> made = new BackupOrder(dataFolder)
                .lines().stream().map(BackupOrder.Line::name).toList();
        try (Stream<Path> files = Files.list(folder)) {
            return files.flatMap(it -> asKept(it, ownName).stream())
                    .sorted(Comparator.comparingInt(
                                    (Kept it) -> made.contains(it.name()) ? made.indexOf(it.name()) : made.size())
                            .thenComparing(Kept::made)
                            .reversed())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** When the last backup was made, wherever it went. */
    public Optional<Instant> lastSuccess() {
        try {
            return Optional.of(Instant.parse(
                    Files.readString(dataFolder.resolve(LAST_SUCCESS)).strip()));
        } catch (IOException | DateTimeParseException none) {
            return kept().stream().map(Kept::made).findFirst();
        }
    }

    /** Whether the last backup into the backup folder failed. */
    boolean isFailing() {
        return Files.exists(dataFolder.resolve(FAILING));
    }

    /** The sudden fall in records, or the loss of files, for which older backups are being held. */
    public Optional<Words> fall() {
        List<BackupOrder.Line> lines = order.lines();
        return IntStream.range(1, lines.size())
                .filter(at -> lines.get(at - 1).held() && !lines.get(at).held())
                .mapToObj(at ->
                        lossInWords(lines.get(at - 1).records(), lines.get(at).records()))
                .findFirst();
    }

    private static Words lossInWords(long before, long now) {
        return Loss.isSuddenFall(before, now)
                ? Messages.get("backup.alarm.fall", before, now)
                : Messages.get("backup.alarm.files");
    }

    /** Lets the backups from before a fall be deleted in their turn. */
    public void acceptFall() {
        synchronized (ONE_AT_A_TIME) {
            Uncheck.run(order::release);
        }
    }

    LocalDate dayOf(Kept backup) {
        return LocalDate.ofInstant(backup.made(), register.clock().getZone());
    }

    private Written write(Path file, BooleanSupplier givingUp) {
        synchronized (ONE_AT_A_TIME) {
            Written written;
            try {
                written = new BackupWriter(dataFolder, register.store(), register.clock(), givingUp).write(file);
            } catch (Damaged damaged) {
                throw newestOf(dataFolder).map(damaged::curedBy).orElse(damaged);
            }
            try {
                SyncedFiles.write(
                        dataFolder.resolve(LAST_SUCCESS), (written.manifest().created() + "\n").getBytes(UTF_8));
            } catch (IOException e) {
                LOG.warn("The backup was made, but its time could not be noted: {}", e.toString());
            }
            return written;
        }
    }

    /** Days are counted, not files, so that a run of backups by hand cannot push out last week's. */
    private void prune(Written newest) {
        try {
            List<String> held = order.add(newest, kept().reversed()).stream()
                    .filter(BackupOrder.Line::held)
                    .map(BackupOrder.Line::name)
                    .toList();
            List<Kept> all = kept();
            List<LocalDate> days = all.stream()
                    .map(this::dayOf)
                    .distinct()
                    .limit(register.settings().get(BackupSettings.KEEP))
                    .toList();
            for (Kept backup : all) {
                if (!days.contains(dayOf(backup)) && !held.contains(backup.name())) {
                    Files.delete(backup.file());
                }
            }
        } catch (IOException e) {
            LOG.warn("Old backups could not be deleted: {}", e.toString());
        }
    }

    private void deleteDrafts(Path folder) throws IOException {
        String ending = Series.begin(dataFolder);
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".*" + ending + BackupWriter.DRAFT)) {
            for (Path draft : drafts) {
                Files.delete(draft);
            }
        }
    }

    private String nextName() {
        return "accessio-" + STAMP.format(register.clock().instant()) + Series.begin(dataFolder);
    }

    private static Optional<Kept> asKept(Path file, Pattern ownName) {
        Matcher name = ownName.matcher(file.getFileName().toString());
        try {
            return name.matches()
                    ? Optional.of(new Kept(
                            file,
                            STAMP.parse(name.group(1), Instant::from),
                            file.toFile().length()))
                    : Optional.empty();
        } catch (DateTimeParseException renamed) {
            return Optional.empty();
        }
    }
}
