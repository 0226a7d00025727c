package org.accessio.store;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** The values of settings, kept in a properties file in the data folder. */
public final class Settings {
    public static final String FILE = "settings.properties";

    private final Path file;
    private volatile Properties values = new Properties();

    public Settings(DataFolder folder) {
        file = folder.path().resolve(FILE);
        try {
            if (Files.exists(file)) {
                values.load(new StringReader(Files.readString(file)));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal(Messages.get("store.settingsUnreadable", file), e);
        }
    }

    public <T> T get(Setting<T> setting) {
        return setting.parser().apply(text(setting));
    }

    public String text(Setting<?> setting) {
        return values.getProperty(setting.key(), setting.fallback());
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
            changed.store(content, "Change these with: accessio config KEY VALUE");
            SyncedFiles.write(file, content.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new Refusal(Messages.get("store.settingsUnwritable", file), e);
        }
        values = changed;
    }
}
