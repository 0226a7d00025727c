package org.accessio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The words of this process's command line. */
final class Arguments {
    private static final char UNDECODABLE = '\uFFFD';

    private Arguments() {}

    /** Under cron and in containers the locale is often ASCII, and Java mangles accents. Linux keeps the real bytes. */
    static List<String> asTyped(String[] decoded) {
        List<String> given = List.of(decoded);
        if (given.stream().allMatch(word -> word.indexOf(UNDECODABLE) < 0)) {
            return given;
        }
        try {
            String line = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8);
            List<String> words = List.of(line.substring(0, line.length() - 1).split("\0", -1));
            return words.size() > given.size() ? words.subList(words.size() - given.size(), words.size()) : given;
        } catch (IOException notLinux) {
            return given;
        }
    }
}
