package org.accessio.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accessio.measure.DateToken.Mark;
import org.accessio.measure.DateToken.Months;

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

    private DateWords() {}

    static List<DateToken> meaning(String word) {
        List<DateToken> meaning = MEANINGS.get(word);
        if (meaning == null) {
            throw NotRead.unread();
        }
        return meaning;
    }

    private static Map<String, List<DateToken>> meanings() {
        Map<String, List<DateToken>> words = new HashMap<>();
        for (int month = 1; month <= MONTHS.size(); month++) {
            put(words, MONTHS.get(month - 1), new Months(month, month));
        }
        // The months of a season depend on the hemisphere, so a season stands for its year.
        put(
                words,
                "spring summer autumn fall winter printemps ete automne hiver spr",
                new Months(1, 12),
                Mark.APPROXIMATE);
        put(
                words,
                "c ca cir circa approx approximately about around probably possibly perhaps likely",
                Mark.APPROXIMATE);
        put(words, "vers v env environ probablement early mid late debut milieu mi fin", Mark.APPROXIMATE);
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
