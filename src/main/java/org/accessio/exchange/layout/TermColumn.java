package org.accessio.exchange.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accessio.register.Readings;
import org.accessio.schema.Keys;
import org.accessio.text.Folding;
import org.accessio.text.Words;

/** Keeps a column of sentences or placeholders from filling a list of terms, and applies the user's corrections. */
final class TermColumn implements ColumnReading {
    private static final int MOST_NEW = 30;
    private static final int WORDS_IN_A_TERM = 4;

    private final Column column;
    private final Function<String, Optional<Words>> known;
    private final Map<String, String> corrections = new HashMap<>();
    private final boolean guessed;
    private final Set<String> unknown = new HashSet<>();
    private int sentences;

    /** A correction is chosen under {@code heading::value}, and is another term's name or {@code note}. */
    TermColumn(Column column, Function<String, Optional<Words>> known, Map<String, String> chosen, boolean guessed) {
        this.column = column;
        this.known = known;
        this.guessed = guessed;
        chosen.forEach((key, term) -> {
            String[] sides = key.split(Sheet.OF_A_VALUE, 2);
            if (sides.length == 2 && column.isCalled(sides[0])) {
                corrections.put(Folding.key(sides[1]), term);
            }
        });
    }

    @Override
    public void see(String cell) {
        String text = CellText.clean(cell);
        if (unknown.size() <= MOST_NEW
                && !text.isEmpty()
                && known.apply(text).isEmpty()
                && !text.contains("|")
                && unknown.add(Folding.key(text))) {
            sentences += isSentence(text) ? 1 : 0;
        }
    }

    /** Empty for a value that is kept as a note. */
    @Override
    public String read(Piece piece, Remarks remarks) {
        String text = corrections.getOrDefault(Folding.key(piece.text()), piece.text());
        boolean corrected = corrections.containsKey(Folding.key(piece.text()));
        if (corrected
                ? text.equals(Target.NOTE.element())
                : known.apply(text).isEmpty()
                        && (takesNoNewTerms()
                                || (guessed
                                        && isSentence(text)
                                        && column.target().is(Keys.EXTENT))
                                || Readings.statesUnknown(text))) {
            remarks.keep(piece);
            return "";
        }
        return text;
    }

    private static boolean isSentence(String text) {
        return text.split(" ", -1).length > WORDS_IN_A_TERM;
    }

    boolean takesNoNewTerms() {
        return guessed
                && !unknown.isEmpty()
                && (column.is(Rule.Option.DOUBTFUL)
                        || unknown.size() > MOST_NEW
                        || (sentences > 1 && sentences * 2 > unknown.size()));
    }

    /** The first values that are read as a term of another name, each with that name. */
    Map<String, Words> renamed() {
        Map<String, Words> renamed = new LinkedHashMap<>();
        column.samples().stream()
                .distinct()
                .forEach(value -> known.apply(value)
                        .filter(it -> Stream.of(it.english(), it.french())
                                .noneMatch(label -> Folding.key(label).equals(Folding.key(value))))
                        .ifPresent(it -> renamed.put(value, it)));
        return renamed;
    }

    String correction(String value) {
        return corrections.getOrDefault(Folding.key(value), "");
    }
}
