package org.accessio.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.text.Language;

/**
 * The surroundings in which a command was typed.
 *
 * @param directory the absolute path against which relative ones are read
 * @param interactive whether a person is at the keyboard, so that prompts and progress bars make sense
 */
public record Terminal(
        InputStream in,
        OutputStream out,
        OutputStream err,
        Path directory,
        Map<String, String> environment,
        boolean interactive) {

    static Terminal ofThisProcess() {
        // System.out hides a failed write, and an export cut short by a full disk must not look complete.
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                System.err,
                Path.of("").toAbsolutePath(),
                System.getenv(),
                Keyboard.isPresent());
    }

    /** A variable of the environment that is set and not empty. */
    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }

    /** The language of the first locale variable that is set, in the order of precedence that POSIX gives them. */
    Language language() {
        String locale = Stream.of("ACCESSIO_LANG", "LC_ALL", "LC_MESSAGES", "LANG")
                .flatMap(name -> variable(name).stream())
                .findFirst()
                .orElse(System.getProperty("user.language", "en"));
        return Language.ofTag(locale.replaceFirst("[_.@].*", "")).orElse(Language.ENGLISH);
    }
}
