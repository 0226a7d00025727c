package org.accessio.report;

import java.nio.file.Path;
import java.time.LocalDate;
import org.accessio.measure.UnitSystem;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * What every file that Accessio prints needs to know: for whom it is written, by which archive and when.
 *
 * @param fonts a folder of further TrueType fonts, which need not exist
 */
public record Paper(Language language, UnitSystem units, String repository, LocalDate today, Path fonts) {
    /** Paper as the settings of a data folder have it. */
    public static Paper of(Register register, Path folder, Language language) {
        return new Paper(
                language,
                register.settings().get(RegisterSettings.UNITS),
                register.settings().get(RegisterSettings.REPOSITORY),
                register.today(),
                folder.resolve("fonts"));
    }

    public String t(String key, Object... arguments) {
        return t(Messages.get(key, arguments));
    }

    public String t(Words words) {
        return words.in(language);
    }
}
