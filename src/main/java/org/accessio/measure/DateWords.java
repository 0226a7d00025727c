package org.accessio.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.accessio.measure.DateToken.Mark;
import org.accessio.measure.DateToken.Months;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The English and French words that may stand in a date statement. Any other word leaves the statement unread. */
final class DateWords {
    private static final List<String> MONTHS = List.of(
            "january jan janvier janv",
            "february feb febr fevrier fevr fev",
            "march mar mars",
            "april apr avril avr",
            "may mai",
            "june jun juin",
            "july jul juillet juil juill",
            "august aug aout",
            "september sept sep septembre",
            "october oct octobre",
            "november nov novembre",
            "december dec decembre");
    private static final Map<String, List<DateToken>> MEANINGS = meanings();

    private static final LevenshteinDistance ONE_EDIT = new LevenshteinDistance(1);
    private static final Pattern WORD = Pattern.compile("[a-z]{2,}");
    private static final Pattern OF_TIME =
            Pattern.compile("\\d{3}|\\d[-/]|[?~]|\\b(?:b\\.?c|av\\b|earlier|not\\b|cent|siecle)");

    private DateWords() {}

    static List<DateToken> meaning(String word) {
        List<DateToken> meaning = MEANINGS.get(word);
        if (meaning != null) {
            return meaning;
        }
        if (oneSlipApart(word, "undated") && word.startsWith("un")) {
            return List.of(Mark.UNKNOWN);
        }
        List<List<DateToken>> near = MEANINGS.entrySet().stream()
                .filter(it -> forgives(it.getKey(), it.getValue())
                        && word.length() > 3
                        && word.charAt(0) == it.getKey().charAt(0)
                        && (it.getKey().length() > 5 || word.length() < 5)
                        && oneSlipApart(word, it.getKey()))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        if (near.size() != 1) {
            throw NotRead.unread();
        }
        return near.getFirst();
    }

    static int month(String word) {
        List<DateToken> meaning = meaning(word);
        if (meaning.size() == 1 && meaning.getFirst() instanceof Months months) {
            return months.first();
        }
        throw NotRead.unread();
    }

    /** Whether the words in a bracket say nothing about time, as "scattered" and "2 of 3" do not. */
    static boolean isRemark(String text) {
        return !OF_TIME.matcher(text).find()
                && WORD.matcher(text)
                        .results()
                        .allMatch(it ->
                                MEANINGS.getOrDefault(it.group(), List.of()).isEmpty());
    }

    /** Only long month names and a few long words are forgiven a slip of the keyboard: short words are too like others. */
    private static boolean forgives(String word, List<DateToken> meaning) {
        return word.equals("circa")
                || word.equals("between")
                || (word.length() >= 5 && meaning.size() == 1 && meaning.getFirst() instanceof Months);
    }

    private static boolean oneSlipApart(String typed, String word) {
        for (int i = 1; i < word.length(); i++) {
            if (typed.equals(word.substring(0, i - 1) + word.charAt(i) + word.charAt(i - 1) + word.substring(i + 1))) {
                return true;
            }
        }
        return ONE_EDIT.apply(typed, word) >= 0;
    }

    private static Map<String, List<DateToken>> meanings() {
        Map<String, List<DateToken>> words = new HashMap<>();
        for (int month = 1; month <= MONTHS.size(); month++) {
            put(words, MONTHS.get(month - 1), new Months(month, month));
        }
        // Seasons are the northern ones. A winter may be at either end of its year.
        put(words, "spring printemps spr", new Months(3, 5), Mark.APPROXIMATE);
        put(words, "summer ete summ midsummer", new Months(6, 8), Mark.APPROXIMATE);
        put(words, "autumn fall automne aut", new Months(9, 11), Mark.APPROXIMATE);
        put(words, "winter hiver win", new Months(1, 12), Mark.APPROXIMATE);
        put(
                words,
                "c ca cir circa approx approximately about around probably possibly perhaps likely",
                Mark.APPROXIMATE);
        // A feast is somewhere in its year; the calendars that would place it differ.
        put(
                words,
                "candlemas christmas easter halloween thanksgiving noel paques",
                new Months(1, 12),
                Mark.APPROXIMATE);
        put(words, "vers v env environ probablement", Mark.APPROXIMATE);
        put(words, "to through thru a au", Mark.TO);
        put(words, "and or et ou", Mark.AND);
        put(
                words,
                "bulk predominant predominantly predominately mostly mainly primarily surtout principalement",
                Mark.AND);
        put(words, "before pre avant", Mark.BEFORE);
        put(words, "after post apres", Mark.AFTER);
        put(words, "until till jusqu jusque", Mark.UNTIL);
        put(words, "since depuis", Mark.SINCE);
        put(words, "present ongoing onward onwards current continuing aujourd'hui", Mark.ONGOING);
        put(words, "between from in on of the inclusive dated date dates year years copyright ad ce");
        put(words, "created published issued printed revised digitized received released written copied");
        put(words, "original originals originally copy copies photocopy reprint facsimile facsimiles scan");
        put(words, "either plus includes including material materials photograph photographs postcard letter");
        put(words, "with gaps scattered incomplete recu publie imprime copie originaux avec lacunes");
        put(
                words,
                "unlabeled unlabelled unidentified equinox solstice as annotated handwritten update very few issues pictures events one");
        put(words, "entre de du des d l le la les en annee annees");
        put(words, "monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thurs fri sat sun");
        put(words, "lundi mardi mercredi jeudi vendredi samedi dimanche");
        return Map.copyOf(words);
    }

    private static void put(Map<String, List<DateToken>> words, String spellings, DateToken... meaning) {
        for (String word : spellings.split(" ", -1)) {
            words.put(word, List.of(meaning));
        }
    }
}
