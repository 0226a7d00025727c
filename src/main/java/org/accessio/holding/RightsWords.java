package org.accessio.holding;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.measure.DateOrder;
import org.accessio.measure.Dates;
import org.accessio.text.Folding;

/** What the words of a rights entry say about closing, in English or French. In doubt, they give no end. */
final class RightsWords {
    private static final int LONGEST = 2000;
    private static final int WORDS_IN_A_DATE = 5;
    private static final String LIMITS = "restrictions?|restricted|limitations?|conditions?";
    private static final Pattern DENIED = words(
            "(?:no|not|without|sans|aucune?|pas d'?e?|non)[ -]?(?:\\w+ ){0,4}?(?:" + LIMITS
                    + "|restreinte?s?|closed|embargo)|unrestricted|restrictions?: ?(?:none|no|aucune|non)|restrictions? (?:lifted|levees?|expired)");
    private static final Pattern CLOSES = words(
            "closed|closure|restrict\\w*|embargo\\w*|sealed|confidenti\\w+|no (?:public )?access|not (?:\\w+ ){0,2}(?:open|available|accessible|consulted|published|copied|reproduced|used|quoted)|unavailable|no (?:publication|reproduction|copying|copies)|(?:permission|consent) (?:\\w+ ){0,4}required|ferme\\w*|restrein\\w+|interdi\\w+|scelle\\w*|(?:non|in)[ -]?(?:communicable|consultable|accessible)s?|(?:sur|avec) (?:autorisation|derogation)");
    private static final Pattern OPEN = words(
            "open(?:s|ed)?|public|free|none|n/a|non?|available|aucune?|neant|(?:libre|ouvert|communicable|consultable|accessible|immediat)\\w*");
    private static final Pattern BUT = words(
            "except\\w*|but|only|unless|some|part\\w*|subject|permission|consent|requir\\w+|not|no(?= )|until|after|once|when|pending|upon|sauf|mais|seul\\w*|uniquement|sous|certain\\w*|autorisation|pas|jusqu\\w*|apres|delai|\\d+");
    private static final Pattern ENDLESS = words(
            "life(?:time)?|lives|death|dies|decease\\w*|permanent\\w*|indefinite\\w*|perpetu\\w+|forever|whichever|at least|vivant|deces|mort|indetermine\\w*|au moins|further notice|nouvel ordre");
    private static final Pattern UNTIL = words(
            "(until|till?|through|thru|to|expir(?:es?|y|ation)|ends?|jusqu'(?:au|en|a)|au|before|avant)(?: on| in| the| le| en|:)*(?: (?:la )?(?:end of|fin(?: de)?))?");
    private static final Pattern OPENS = words(
            "(?:open(?:s|ed|ing)?|available|released?|(?:ouver|communicab|consultab|accessib|libre)\\w*) (?:[a-z]+ ){0,3}?(from|in|on|after|as of|en|le|des|apres|a (?:partir|compter) d[eu])(?: le)?");
    private static final Pattern FROM = words("from|starting|du|a (?:partir|compter) d[eu]");
    private static final List<String> SMALL = List.of(
            "one un",
            "two deux",
            "three trois",
            "four quatre",
            "five cinq",
            "six",
            "seven sept",
            "eight huit",
            "nine neuf",
            "ten dix",
            "eleven onze",
            "twelve douze",
            "thirteen treize",
            "fourteen quatorze",
            "fifteen quinze",
            "sixteen seize",
            "seventeen",
            "eighteen",
            "nineteen");
    private static final List<String> TENS = List.of(
            "twenty vingt",
            "thirty trente",
            "forty quarante",
            "fifty cinquante",
            "sixty soixante",
            "seventy",
            "eighty",
            "ninety",
            "hundred cent");
    private static final Map<String, Integer> NUMBERS = numbers();
    private static final Pattern LENGTH = words("(\\d{1,3}|(?:(?:" + String.join("|", NUMBERS.keySet())
            + ")[ -]?){1,4})(?: \\(\\d+\\))?[ -](years?|yrs?|ans?|annees?|months?|mois)");
    private static final Pattern COUNTED =
            Pattern.compile("^,? (?:from|after|following|apres|suivant|a (?:partir|compter) d[eu]) ");
    private static final Pattern OF_TITLE =
            words("legal transfer|deed|agreement|sign\\w+|contra[c]?t|convention|transfert legal");
    private static final Pattern OF_ARRIVAL = words(
            "transfert?|accession\\w*|acquisition|receipt|arriv\\w+|donation|gift|deposit|versement|reception|don|depot|entree");
    private static final Pattern OF_MATERIAL = words(
            "creation|(?:last|latest|most recent) \\w+|(?:records?|documents?|material|files?)|production|plus recente?");

    /** The dates from which a length of time can be counted. */
    record Anchors(Optional<LocalDate> arrival, Optional<LocalDate> title, Optional<LocalDate> material) {}

    private final String text;

    RightsWords(String typed) {
        text = typed.length() > LONGEST
                ? "closed"
                : Folding.plain(typed)
                        .replace('’', '\'')
                        .replaceAll("\\s+", " ")
                        .strip();
    }

    boolean closes() {
        return CLOSES.matcher(DENIED.matcher(text).replaceAll("")).find();
    }

    /** Whether they say that it is open and nothing against that, or say nothing. */
    boolean isPlainlyOpen() {
        String rest = DENIED.matcher(text).replaceAll("open");
        return text.isEmpty()
                || (OPEN.matcher(rest).find() && !BUT.matcher(rest).find() && !closes());
    }

    /** Whether they tie it to something that has no date, such as a death. */
    boolean isEndless() {
        return ENDLESS.matcher(text).find();
    }

    /** Only right after the word for closing, since "letters from 2030" may be what is closed. */
    Optional<LocalDate> start() {
        return FROM.matcher(text)
                .results()
                .filter(it -> text.substring(0, it.start())
                        .matches("(?:\\w+ )?(?:closed|restricted|embargo\\w*|ferme\\w*|restrein\\w+) "))
                .flatMap(it -> dateAt(it.end()).stream())
                .map(Span::first)
                .findFirst();
    }

    /** The last closed day. Of several it is the latest, and there is none if one of them cannot be read. */
    Optional<LocalDate> end(Anchors anchors) {
        List<Optional<LocalDate>> ends = new ArrayList<>();
        date(text).ifPresent(it -> ends.add(Optional.of(it.last())));
        LENGTH.matcher(text).results().forEach(it -> ends.add(counted(it, anchors)));
        for (MatchResult until : UNTIL.matcher(text).results().toList()) {
            Optional<Span> date = dateAt(until.end());
            boolean certain = until.group(1).matches("until|till?|jusqu.*");
            // "Files from 1950 to 1960 are closed" dates the files, and not the closing.
            boolean ofClosing = certain
                    || until.group(1).matches("expir.*|ends?")
                    || start().isPresent()
                    || text.substring(0, until.start())
                            .matches(".*(?:closed|restricted|access|open|communicables?|consultables?) ");
            if (date.isPresent() && ofClosing) {
                ends.add(date.map(it ->
                        until.group(1).matches("before|avant") ? it.first().minusDays(1) : it.last()));
            } else if (certain
                    && !LENGTH.matcher(text.substring(until.end()).strip()).lookingAt()) {
                ends.add(Optional.empty());
            }
        }
        OPENS.matcher(text)
                .results()
                .forEach(opens -> dateAt(opens.end())
                        .ifPresent(it -> ends.add(Optional.of(
                                opens.group(1).matches("after|apres")
                                        ? it.last()
                                        : it.first().minusDays(1)))));
        return isEndless() || ends.contains(Optional.<LocalDate>empty())
                ? Optional.empty()
                : ends.stream().flatMap(Optional::stream).max(Comparator.naturalOrder());
    }

    private Optional<LocalDate> counted(MatchResult length, Anchors anchors) {
        Matcher from = COUNTED.matcher(text.substring(length.end()));
        if (!from.find()) {
            return Optional.empty();
        }
        int at = length.end() + from.end();
        String what = text.substring(at).split("[.;,]", 2)[0];
        Optional<LocalDate> anchor = dateAt(at)
                .map(Span::last)
                .or(() -> OF_TITLE.matcher(what).find()
                        ? anchors.title()
                        : OF_ARRIVAL.matcher(what).find()
                                ? anchors.arrival()
                                : anchors.material()
                                        .filter(unused ->
                                                OF_MATERIAL.matcher(what).find()));
        int count = Stream.of(length.group(1).split("[ -]"))
                .mapToInt(it -> it.matches("\\d+") ? Integer.parseInt(it) : NUMBERS.getOrDefault(it, 0))
                .reduce(
                        0,
                        (sum, next) -> next == 100 || (sum == 4 && next == 20) ? Math.max(1, sum) * next : sum + next);
        return anchor.map(it -> it.plusMonths(length.group(2).startsWith("m") ? count : 12L * count))
                .filter(it -> count > 0 && !it.isAfter(Span.UNKNOWN.last()));
    }

    /** The longest run of words from a place that is a day, month or year. */
    private Optional<Span> dateAt(int place) {
        List<String> words = List.of(text.substring(place).strip().split(" ", WORDS_IN_A_DATE + 1));
        for (int count = Math.min(words.size(), WORDS_IN_A_DATE); count > 0; count--) {
            Optional<Span> date = date(String.join(" ", words.subList(0, count)).replaceFirst("[.,;:)]+$", ""));
            if (date.isPresent()) {
                return date.filter(unused -> !text.substring(place).matches(" ?\\d{4} ?(?:-|or|ou) ?\\d{4}.*"));
            }
        }
        return Optional.empty();
    }

    private static Optional<Span> date(String words) {
        return words.matches("[\\w ,./-]{0,30}")
                        && words.matches(".*\\d{4}.*")
                        && words.matches(
                                "(?:\\d|(?:jan|fe[bv]|ma[riy]|a[pv]r|ju[nli]|aug|aou|sep|oct|nov|dec)).*(?:\\d)")
                ? Dates.read(words, DateOrder.UNDECIDED)
                        .understood()
                        .filter(it -> it.precision().isPresent() && !it.approximate())
                        .map(it -> Span.of(Optional.of(it)))
                : Optional.empty();
    }

    private static Map<String, Integer> numbers() {
        Map<String, Integer> numbers = new TreeMap<>(Comparator.reverseOrder());
        IntStream.range(0, SMALL.size())
                .forEach(at -> Stream.of(SMALL.get(at).split(" ")).forEach(it -> numbers.put(it, at + 1)));
        IntStream.range(0, TENS.size())
                .forEach(at -> Stream.of(TENS.get(at).split(" ")).forEach(it -> numbers.put(it, 10 * (at + 2))));
        numbers.putAll(Map.of("vingts", 20, "and", 0, "et", 0));
        return numbers;
    }

    private static Pattern words(String pattern) {
        return Pattern.compile("(?<!\\w)(?:" + pattern + ")(?!\\w)");
    }
}
