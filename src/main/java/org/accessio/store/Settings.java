package org.accessio.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** The values of settings, kept in a properties file in the data folder. */
public final class Settings {
    public static final String FILE = "settings.properties";

    private static final String HEADING = "Change these with: accessio config KEY VALUE";
    private static final String END = "#End of the settings";

    private final Path file;
    private final Map<String, String> environment;
    private volatile Properties values = new Properties();

    public Settings(DataFolder folder) {
        this(folder, System.getenv());
    }

    Settings(DataFolder folder, Map<String, String> environment) {
        this.environment = environment;
        file = folder.path().resolve(FILE);
        try {
            if (Files.exists(file)) {
                values.load(new StringReader(Files.readString(file)));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(Messages.get("store.settingsUnreadable", file), e);
        }
    }

    /**
     * Lost settings would pass for the defaults, which may publish more. So a folder that has been opened always has the
     * file, and one that Accessio wrote has a last line.
     */
    static void prepare(Path folder, boolean sealed) throws IOException {
        Path file = folder.resolve(FILE);
        String text = Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
        if (text.contains(END) || !(text.startsWith("#" + HEADING) || ("#" + HEADING).startsWith(text))) {
            return;
        }
        if (sealed) {
            throw Damaged.cutShort(file);
        }
        SyncedFiles.write(
                file, ((text.isEmpty() ? "#" + HEADING : text.stripTrailing()) + "\n" + END + "\n").getBytes(UTF_8));
    }

    public <T> T get(Setting<T> setting) {
        return setting.parser().apply(text(setting));
    }

    public String text(Setting<?> setting) {
        return fromOutside(setting).orElseGet(() -> values.getProperty(setting.key(), setting.fallback()));
    }

    /** A secret that the environment holds, or names a file for, stays out of the data folder and so out of backups. */
    private Optional<String> fromOutside(Setting<?> setting) {
        if (!setting.secret()) {
            return Optional.empty();
        }
        String variable = "ACCESSIO_" + setting.key().toUpperCase(Locale.ROOT).replace('-', '_');
        String path = environment.getOrDefault(variable + "_FILE", "");
        try {
            return Optional.of(
                            path.isEmpty() ? environment.getOrDefault(variable, "") : Files.readString(Path.of(path)))
                    .map(String::strip)
                    .filter(it -> !it.isEmpty());
        } catch (IOException e) {
            throw new Refusal(Messages.get("store.secretUnreadable", variable + "_FILE", path), e);
        }
    }

    /** Checks and keeps a value. An empty text brings back the fallback. */
    public synchronized void set(Setting<?> setting, String text) {
        Properties changed = new Properties();
        changed.putAll(values);
        if (text.isBlank()) {
            changed.remove(setting.key());
        } else {
            Object unused = setting.parser().apply(text.strip());
            changed.setProperty(setting.key(), text.strip());
        }
        try {
            StringWriter content = new StringWriter();
            changed.store(content, HEADING);
            content.append(END + "\n");
            SyncedFiles.write(file, content.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new Refusal(Messages.get("store.settingsUnwritable", file), e);
        }
        values = changed;
    }
}
