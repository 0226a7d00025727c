package org.accessio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the message files to each other and to the code, since a missing message would fail only when it is shown. */
class MessagesInUseTest {
    private static final Pattern CALL = Pattern.compile("\\b(?:Messages|page)\\s*\\.(get|t|count)\\(");
    private static final Pattern KEY = Pattern.compile("\"([a-z][\\w-]*\\.[\\w.-]*)\"(\\s*\\+)?");
    private static final Pattern HELP = Pattern.compile("\\$\\{bundle:([\\w.-]+)}");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    private static final Map<String, String> ENGLISH = new TreeMap<>();
    private static final Map<String, String> FRENCH = new TreeMap<>();
    private static final List<String> MISPLACED = new ArrayList<>();

    @BeforeAll
    static void readMessages() throws IOException {
        for (Path file : filesIn("src/main/resources/messages")) {
            String name = file.getFileName().toString();
            Map<String, String> messages = name.endsWith("_fr.properties") ? FRENCH : ENGLISH;
            Properties properties = new Properties() {
                @Override
                public synchronized Object put(Object key, Object text) {
                    boolean isNew = messages.put((String) key, (String) text) == null;
                    if (!isNew || !name.startsWith(((String) key).replaceFirst("\\..*", "_"))) {
                        MISPLACED.add(name + ": " + key);
                    }
                    return null;
                }
            };
            properties.load(new StringReader(Files.readString(file)));
        }
    }

    @Test
    void everyMessageIsGivenOnceInTheFileOfItsArea() {
        assertThat(MISPLACED).isEmpty();
    }

    @Test
    void everyMessageIsInBothLanguages() {
        assertThat(ENGLISH.keySet().stream().filter(key -> !FRENCH.containsKey(key)))
                .as("missing in French")
                .isEmpty();
        assertThat(FRENCH.keySet().stream().filter(key -> !ENGLISH.containsKey(key)))
                .as("missing in English")
                .isEmpty();
    }

    /** A singular may spell out its count in English and yet need it in French, where it also serves for zero. */
    @Test
    void bothLanguagesHaveTheSamePlaceholders() {
        assertThat(ENGLISH.keySet().stream().filter(FRENCH::containsKey).filter(key -> {
                    int first = key.endsWith(".one") ? 1 : 0;
                    return !placeholders(ENGLISH.get(key))
                            .tailSet(first)
                            .equals(placeholders(FRENCH.get(key)).tailSet(first));
                }))
                .isEmpty();
    }

    @Test
    void everyKeyInCodeAndTemplatesExistsAndIsGivenEnoughArguments() throws IOException {
        List<String> faults = new ArrayList<>();
        int calls = 0;
        for (Path file : filesIn("src/main/java", "src/main/jte")) {
            String source = Files.readString(file);
            List<String> found = new ArrayList<>();
            HELP.matcher(source).results().forEach(help -> check(help.group(1), 0, found));
            for (MatchResult call : CALL.matcher(source).results().toList()) {
                checkCall(call.group(1).equals("count"), arguments(source, call.end()), found);
                calls++;
            }
            found.forEach(fault -> faults.add(file.getFileName() + ": " + fault));
        }

        assertThat(calls).isGreaterThan(100);
        assertThat(faults).isEmpty();
    }

    private static void checkCall(boolean counted, List<String> arguments, List<String> faults) {
        // A call inside the first argument is found on its own.
        Matcher literal = KEY.matcher(arguments.getFirst().replaceFirst("(?s)Messages\\..*", ""));
        while (literal.find()) {
            String key = literal.group(1);
            if (literal.group(2) != null) {
                if (ENGLISH.keySet().stream().noneMatch(known -> known.startsWith(key))) {
                    faults.add("no message starts with " + key);
                }
            } else {
                (counted ? List.of(key + ".one", key + ".other") : List.of(key))
                        .forEach(whole -> check(whole, arguments.size() - 1, faults));
            }
        }
    }

    private static void check(String key, int arguments, List<String> faults) {
        if (!ENGLISH.containsKey(key)) {
            faults.add("no message " + key);
        } else if (!placeholders(ENGLISH.get(key)).tailSet(arguments).isEmpty()) {
            faults.add("too few arguments for " + key);
        }
    }

    /** The text of each argument of the call whose opening bracket is just before the index. */
    private static List<String> arguments(String source, int index) {
        Matcher token = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*\"|'\\\\?.'|[(){},]")
                .matcher(source)
                .region(index, source.length());
        List<String> arguments = new ArrayList<>();
        int start = index;
        int depth = 0;
        while (depth >= 0 && token.find()) {
            depth += switch (token.group()) {
                case "(", "{" -> 1;
                case ")", "}" -> -1;
                default -> 0;
            };
            if (depth < 0 || (depth == 0 && token.group().equals(","))) {
                arguments.add(source.substring(start, token.start()));
                start = token.end();
            }
        }
        return arguments;
    }

    private static SortedSet<Integer> placeholders(String message) {
        return new TreeSet<>(PLACEHOLDER
                .matcher(message)
                .results()
                .map(match -> Integer.valueOf(match.group(1)))
                .toList());
    }

    private static List<Path> filesIn(String... folders) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> walk = Files.walk(Path.of(folder))) {
                walk.filter(Files::isRegularFile).forEach(files::add);
            }
        }
        return files;
    }
}
