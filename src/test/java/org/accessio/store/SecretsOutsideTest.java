package org.accessio.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretsOutsideTest {
    private static final Setting<String> PASSWORD = Setting.secret("mail-password", "reminder.setting.password");

    @Test
    void aSecretComesFromTheEnvironmentOrAFileAndIsNotStored(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("secret"), "from a file\n");
        try (DataFolder data = DataFolder.hold(folder.resolve("data"))) {
            Settings named = new Settings(data, Map.of("ACCESSIO_MAIL_PASSWORD_FILE", file.toString()));
            named.set(Setting.text("other", "", ""), "value");

            assertThat(named.get(PASSWORD)).isEqualTo("from a file");
            assertThat(new Settings(data, Map.of("ACCESSIO_MAIL_PASSWORD", "given")).get(PASSWORD))
                    .isEqualTo("given");
            assertThat(data.path().resolve(Settings.FILE)).content().doesNotContain("from a file");
            Files.delete(file);
            assertThatThrownBy(() -> named.get(PASSWORD)).hasMessageContaining("ACCESSIO_MAIL_PASSWORD_FILE");
        }
    }
}
