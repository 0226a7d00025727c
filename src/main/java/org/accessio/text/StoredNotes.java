package org.accessio.text;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The notes that the register writes into a record's history. They are stored in English, and shown in either language. */
public final class StoredNotes {
    private static final String ARGUMENT = "\0";
    private static final Map<String, Pattern> PATTERNS = Stream.of(
                    "record.linkedNote",
                    "record.unlinkedNote",
                    "attachment.addedNote",
                    "attachment.published",
                    "attachment.hidden",
                    "attachment.removed",
                    "history.restoredNote",
                    "import.stored.from",
                    "import.stored.undone",
                    "change.stored.undone",
                    "register.termMerged",
                    "agent.linkedNote",
                    "agent.mergedNote",
                    "agent.mergedInto",
                    "agent.erase.note",
                    "api.deleted",
                    "restriction.liftedNote")
            .collect(Collectors.toMap(
                    key -> key,
                    key -> Pattern.compile(
                            Stream.of(Messages.get(key, ARGUMENT, ARGUMENT)
                                            .english()
                                            .split(ARGUMENT, -1))
                                    .map(Pattern::quote)
                                    .collect(Collectors.joining("(.{1,600}?)")),
                            Pattern.DOTALL)));

    private StoredNotes() {}

    /** The note in both languages. One that somebody typed stays as it is. */
    public static Words read(String note) {
        for (Map.Entry<String, Pattern> known : PATTERNS.entrySet()) {
            Matcher matcher = known.getValue().matcher(note);
            if (matcher.matches()) {
                return Messages.get(
                        known.getKey(),
                        IntStream.rangeClosed(1, matcher.groupCount())
                                .mapToObj(matcher::group)
                                .toArray());
            }
        }
        return Words.same(note);
    }
}
