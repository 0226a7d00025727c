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
    private static final Pattern DENIED = words(
            "(?:no|not|without|free (?:of|from)|sans|aucune?|pas d'?e?|non)[ -]?(?:(?:known|access|use|or|and|any|other|special|legal|donor|current|currently|longer|further|subject to|autre) ){0,4}"
                    + "(?:restrictions?|restricted|limitations?|conditions?|restreinte?s?|closed|embargo)"
                    + "|unrestricted|restrictions?: ?(?:none|no|aucune|non)(?=\\.?$)|restrictions? (?:lifted|levees?|expired)");
    private static final Pattern CLOSES = words(
            "closed|closure|restrict\\w*|embargo\\w*|sealed|confidenti\\w+|withheld|non[ -]?public|no (?:public )?access|access (?:\\w+ )?(?:denied|prohibited|forbidden)"
                    + "|(?:can)?not (?:\\w+ ){0,2}(?:open|opened|public|available|accessible|accessed|consulted|published|copied|reproduced|used|quoted)|unavailable"
                    + "|no (?:publication|reproduction|(?:photo)?copying|(?:photo)?copies)|(?:permission|consent) (?:\\w+ ){0,4}(?:required|needed|only)|(?:by|requires?) (?:\\w+ )?(?:permission|consent)"
                    + "|ferme\\w*|restrein\\w+|interdi\\w+|scelle\\w*|(?:non|in|pas)[ -]?(?:communicable|consultable|accessible)s?|(?:sur|avec) (?:autorisation|derogation)"
                    + "|acces reserve|aucune? (?:acces|consultation|communication)|ne peu\\w+ (?:pas )?etre (?:consult|communiqu)\\w+|delai de communicabilite");
    private static final Pattern NONE =
            Pattern.compile("\\W*(?:none(?: known)?|no|n/a|nil|non|aucune?|neant|s/o)?\\W*");
    private static final Pattern OPEN = words(
            "open|public|publique|free|available|libre\\w*|(?:ouvert|communicable|consultable|accessible|immediat)(?:e?s?|ement)");
    /** Any other word beside "open" may be an exception, as in "open to the family". */
    private static final Pattern HARMLESS = words(
            "(?:by|on|upon) (?:appointment|request)|the|this|these|there|it|is|are|has|have|and|for|to|on|of|in|at|with|all|now|fully|freely|publicly|general|entire|appl(?:y|ies)|exists?|access|use|viewing|research(?:ers?)?"
                    + "|collections?|fonds|accession|materials?|records?|papers|files|documents?|archives|reading room"
                    + "|il n'y a|ne s'appliquen?t?|[ld]|le|la|les|ce|ces|est|sont|et|a|au|aux|de|en|pour|tous|tout|acces|consultation|communication|recherche|chercheurs|entierement|sur (?:demande|rendez-vous|place)");

    private static final Pattern NEGATION = words("not?|cannot|non|ne|pas|aucune?|in(?:communicable|accessible)s?");
    private static final Pattern CLAUSE_END =
            Pattern.compile("; ?|\\. (?=[a-z])|, (?=then|puis|others?|the rest|le reste)");
    private static final Pattern ENDLESS = words(
            "life(?:time)?|lives|death|dies|decease\\w*|permanent\\w*|indefinite\\w*|perpetu\\w+|forever|whichever|at least|vivant|deces|mort|indetermine\\w*|au moins|further notice|nouvel ordre");
    private static final Pattern UNTIL = words(
            "(until|till?|through|thru|to|expir(?:es?|y|ation)|ends?|jusqu[' ](?:au|en|a)|au|a|before|avant)(?: on| in| the| le| en|:)*(?: (?:la )?(?:end of|after|fin(?: de)?))?(?: year| l'annee)?");
    private static final Pattern OPENS = words(
            "(?:open(?:s|ed|ing)?|available|released?|be lifted|(?:ouver|communicab|consultab|accessib|libre)\\w*)"
                    + "(?: (?:[a-z]+ ){0,3}?(from|in|on|after|as of|en|le|des|apres|a (?:partir|compter) d[eu])(?: le)?|(?<=opens|opened))");
    private static final Pattern WILL_OPEN = words("will (?:be )?open\\w*|opens|to be opened|communicables?");
    private static final String CLOSED = "(?:closed|restricted|sealed|embargo\\w*|ferme\\w*|restrein\\w+)";
    private static final Pattern FROM = words("from|starting|du|de|a (?:partir|compter) d[eu]");
    private static final Pattern YEARS = Pattern.compile("^((?:\\w+ )?" + CLOSED + "):? (\\d{4}) ?[-–] ?(\\d{4})\\.?$");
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
    private static final Pattern LENGTH = words("(?<!\\d[.,-])(\\d{1,3}|(?:(?:" + String.join("|", NUMBERS.keySet())
            + ")[ -]?){1,4})(?: \\(\\d+\\))?[ -](years?|yrs?|ans?|annees?|months?|mois|days?|jours?)");
    private static final Pattern COUNTED = Pattern.compile(
            "^(?: embargo| closure| restriction)?,? (?:from|after|following|as of|(?:starting|beginning)(?: at| on| in| from)?|apres|suivant|a (?:partir|compter) d(?:[eu](?= )|(?=')))[ ']");
    /** Once these are gone, what a length is counted from must be known in full: "the end of the agreement" is not its signing. */
    private static final Pattern AROUND_ANCHOR = words(
            "(?:to|by|at|in) the (?:archives?|library|repository)|aux archives|the|their|its|this|dates?|day|year|of|was|were|is|l[ae]?|les|leur|d[eu]?|des|ce|annee");

    private static final Pattern OF_TITLE = Pattern.compile(
            "(?:(?:signing|signature) ?)?(?:legal transfer|deed(?: gift)?|(?:(?:gift|donor|deposit|donation|transfer) )?agreement|contra[c]?t|convention|acte don(?:ation)?|transfert legal)?(?: signed)?");
    private static final Pattern OF_ARRIVAL = Pattern.compile(
            "(?:physical )?(?:transfert?|transferred|accession\\w*|acquisition|receipt|received|arriv\\w+|donation|gift|deposit|versement|reception|don|depot|entree)(?: (?:records|materials?|documents|collection|fonds))?");
    private static final Pattern OF_MATERIAL = Pattern.compile(
            "(?:(?:creation|production|last|latest|most recent|dernier|derniere) ?)?(?:records?|documents?|materials?|files?|entry|items?|pieces?)?(?: creation| created| plus recente?)?");

    /** The dates from which a length of time can be counted. */
    record Anchors(Optional<LocalDate> arrival, Optional<LocalDate> title, Optional<LocalDate> material) {}

    private final String text;

    RightsWords(String typed) {
        String plain = typed.length() > LONGEST
                ? "closed"
                : Folding.plain(typed).replaceAll("\\s+", " ").strip();
        text = YEARS.matcher(plain).replaceFirst("$1 from $2 to $3");
    }

    boolean closes() {
        return closes(text)
                || (WILL_OPEN.matcher(text).find() && opening().findAny().isPresent());
    }

    private static boolean closes(String words) {
        return CLOSES.matcher(DENIED.matcher(words).replaceAll("")).find();
    }

    /** Whether they say that it is open and nothing else, or say nothing. */
    boolean isPlainlyOpen() {
        String rest = DENIED.matcher(text).replaceAll("open");
        return NONE.matcher(text).matches()
                || (OPEN.matcher(rest).find()
                        && HARMLESS.matcher(OPEN.matcher(rest).replaceAll(""))
                                .replaceAll("")
                                .matches("[^\\p{L}\\p{N}?]*"));
    }

    /** Whether they tie it to something that has no date, such as a death. */
    boolean isEndless() {
        return ENDLESS.matcher(text).find();
    }

    /** Only right after the word for closing, since "letters from 2030" may be what is closed. */
    Optional<LocalDate> start() {
        return FROM.matcher(text)
                .results()
                .filter(it -> text.substring(0, it.start()).matches("(?:\\w+ )?" + CLOSED + " "))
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
            String before = text.substring(0, until.start());
            boolean certain = until.group(1).matches("until|till?|jusqu.*");
            boolean denied = NEGATION.matcher(before).find();
            // "Files from 1950 to 1960 are closed" and "closed before 1950" date the files, and not the closing.
            boolean ofClosing = until.group(1).matches("before|avant")
                    ? denied
                    : (certain && (denied || !before.matches(".*(?<!\\w)(?:open|ouvert\\w*) ")))
                            || until.group(1).matches("expir.*|ends?")
                            || start().isPresent()
                            || before.matches(".*(?:" + CLOSED + "|no access) ");
            if (date.isPresent() && ofClosing) {
                ends.add(date.map(it ->
                        until.group(1).matches("before|avant") ? it.first().minusDays(1) : it.last()));
            } else if (certain
                    && !LENGTH.matcher(text.substring(until.end()).strip()).lookingAt()) {
                ends.add(Optional.empty());
            }
        }
        opening().forEach(it -> ends.add(Optional.of(it)));
        return isEndless() || closesMoreWithNoEnd() || ends.contains(Optional.<LocalDate>empty())
                ? Optional.empty()
                : ends.stream().flatMap(Optional::stream).max(Comparator.naturalOrder());
    }

    /** The last closed day of each "open from" or "open after". */
    private Stream<LocalDate> opening() {
        return OPENS.matcher(text)
                .results()
                .flatMap(opens -> dateAt(opens.end()).stream()
                        .map(it -> "after".equals(opens.group(1)) || "apres".equals(opens.group(1))
                                ? it.last()
                                : it.first().minusDays(1)));
    }

    /** As in "Diaries closed until 2030. Medical files are closed." */
    private boolean closesMoreWithNoEnd() {
        List<String> closing = CLAUSE_END
                .splitAsStream(text)
                .filter(it -> it.strip().contains(" ") && (closes(it) || it.matches(".*(?:longer|plus longtemps).*")))
                .toList();
        return closing.size() > 1
                && closing.stream()
                        .anyMatch(it ->
                                !it.matches(".*\\d{4}.*") && !LENGTH.matcher(it).find());
    }

    private Optional<LocalDate> counted(MatchResult length, Anchors anchors) {
        Matcher from = COUNTED.matcher(text.substring(length.end()));
        if (!from.find()) {
            return Optional.empty();
        }
        int at = length.end() + from.end();
        int count = Stream.of(length.group(1).split("[ -]"))
                .mapToInt(it -> it.matches("\\d+") ? Integer.parseInt(it) : NUMBERS.getOrDefault(it, 0))
                .reduce(
                        0,
                        (sum, next) -> next == 100 || (sum == 4 && next == 20) ? Math.max(1, sum) * next : sum + next);
        return dateAt(at)
                .map(Span::last)
                .or(() -> anchor(text.substring(at), anchors))
                .map(it -> switch (length.group(2).charAt(0)) {
                    case 'd', 'j' -> it.plusDays(count);
                    case 'm' -> it.plusMonths(count);
                    default -> it.plusYears(count);
                })
                .filter(it -> count > 0 && !it.isAfter(Span.UNKNOWN.last()));
    }

    private static Optional<LocalDate> anchor(String words, Anchors anchors) {
        String what = AROUND_ANCHOR
                .matcher(words.split("[.;,()]| (?:per|under|except|unless|without|sauf|selon) ", 2)[0])
                .replaceAll("")
                .replaceAll("\\W+", " ")
                .strip();
        return Stream.of(
                        Map.entry(OF_TITLE, anchors.title()),
                        Map.entry(OF_ARRIVAL, anchors.arrival()),
                        Map.entry(OF_MATERIAL, anchors.material()))
                .filter(it -> !what.isEmpty() && it.getKey().matcher(what).matches())
                .findFirst()
                .flatMap(Map.Entry::getValue);
    }

    /** The longest run of words from a place that is a day, month or year. */
    private Optional<Span> dateAt(int place) {
        List<String> words = List.of(text.substring(place).strip().split(" ", WORDS_IN_A_DATE + 1));
        for (int count = Math.min(words.size(), WORDS_IN_A_DATE); count > 0; count--) {
            Optional<Span> date = date(String.join(" ", words.subList(0, count)).replaceFirst("[.,;:)!]+$", ""));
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
