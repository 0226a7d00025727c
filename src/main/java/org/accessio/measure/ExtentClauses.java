package org.accessio.measure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.accessio.text.Messages;

/**
 * Walks through an extent statement from number to number. The words before a number tell whether it adds material
 * ("and 20 cassettes"), restates it ("in 3 boxes") or describes it (": 16 mm").
 */
final class ExtentClauses {
    private static final String ABOUT =
            "(?:ca|c|circa|approx|approximately|about|around|over|nearly|almost|more than|less than|at least|estimated|est"
                    + "|env|environ|pres de|plus de|moins de)\\b\\.?|[~≈<>±]";
    private static final Pattern APPROXIMATE = Pattern.compile("(?<![a-z])(?:" + ABOUT + ") ?$");
    private static final Pattern APPROXIMATE_AFTER =
            Pattern.compile("\\?|\\b(?:approx|approximately|environ)\\b\\.? ?$");
    private static final String SIDE =
            "\\d[\\d.,/-]{0,9}(?: \\d/\\d\\d?)? ?(?:cm|mm|m|in|inch|inches|ft|feet|[\"'])?\\.?";
    private static final Pattern DIMENSIONS =
            Pattern.compile("(?<![\\d.,])" + SIDE + "(?: ?(?:[x×]|by) ?" + SIDE + "){1,2}(?![a-z\\d])");
    private static final Pattern GAUGE =
            Pattern.compile("(?<![\\d.,])(?:8|9[.,]5|16|35|70) ?mm\\b(?! (?:of|de)\\b)\\.?|\\bsuper ?8(?: ?mm)?\\b"
                    + "|(?<=\\d )\\d[\\d./]{0,4}[ -]?(?:\"|inch\\b|rpm\\b|mm\\b)(?= [a-z])");
    private static final Pattern COLOUR =
            Pattern.compile("\\b(?:b ?& ?w|n ?& ?b|black[ -](?:and|&)[ -]white|noir et blanc)\\b");
    private static final Pattern NUMBER = Pattern.compile("(?<![a-z\\d#])(?:" + Quantities.NUMBER.pattern() + ")");
    private static final Pattern NAME_END = Pattern.compile("[,;:+|=&]|\\. ?-| - |\\b(?:and|et|plus|or|ou)\\b");
    private static final Pattern ADDS =
            Pattern.compile("(?:[,;+|&.]|\\b(?:and|et|plus|with|avec|also)|ainsi qu['e]| -) ?$");
    private static final Pattern RESTATES = Pattern.compile(
            "(?:=|\\b(?:in|on|or|i\\.e\\.|including|includes|containing|contains|comprising|consisting of|totall?ing|of which|en|dans|sur|ou|soit|dont|contenant|comprenant))[:,]? ?(?:an? )?$");
    private static final Pattern TOTALLING = Pattern.compile("\\b(?:totall?ing|totalisant):? $");
    private static final Pattern HOUSED = Pattern.compile("\\b(?:in|en|dans) $");
    private static final Pattern NEW_STATEMENT = Pattern.compile("(?:\\. ?-+| -+|\\||\\+) ?$");
    private static final Pattern OPENING =
            Pattern.compile("(?:- |[a-z' ]{1,40}: ?|(?:in|en|total|total of|includes|contains) )?");
    private static final Pattern OF_ONE_ITEM =
            Pattern.compile("\\b(?:each|chacune?|long|wide|high|tall|haut|diameter|diametre)\\b");
    private static final Pattern WOUND = Pattern.compile("reel|film|tape|roll");
    private static final Pattern BARE_NAME =
            Pattern.compile("(?!.*\\b(?:of|from|for|to|at|de|du|des|a|size|no)\\b)[a-z ]+");

    private final DecimalMark mark;
    private final List<Measure> measures = new ArrayList<>();
    private boolean restating;
    private boolean describing;

    /** The restatement names containers, so a length or a size that follows it is more material. */
    private boolean housed;

    ExtentClauses(DecimalMark mark) {
        this.mark = mark;
    }

    List<Measure> read(String statement) {
        String text = statement.replace('_', ' ').strip().replaceAll(" +", " ");
        text = COLOUR.matcher(
                        GAUGE.matcher(DIMENSIONS.matcher(text).replaceAll(" ")).replaceAll(" "))
                .replaceAll("bw");
        text = text.replaceAll(" +", " ");
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        int from = 0;
        for (int i = 0; i < numbers.size(); i++) {
            MatchResult number = numbers.get(i);
            int to = i + 1 < numbers.size() ? numbers.get(i + 1).start() : text.length();
            clause(text.substring(from, number.start()), number, text.substring(number.end(), to), i == 0);
            from = number.end();
        }
        return measures;
    }

    private void clause(String before, MatchResult number, String after, boolean first) {
        String lead = APPROXIMATE.matcher(before).replaceFirst("");
        boolean approximate = lead.length() < before.length();
        if (first && lead.equals("-")) {
            throw NotRead.impossible(Messages.get("measure.negative"));
        }
        if (first && !OPENING.matcher(lead).matches()) {
            throw NotRead.unread();
        }
        String words = NAME_END.split(after, 2)[0].strip();
        if (!first && !adds(lead, words)) {
            return;
        }
        approximate |= APPROXIMATE_AFTER.matcher(words).find();
        words = words.replace("?", "").strip();
        Optional<MeasuredUnits.Found> measured = MeasuredUnits.startOf(words);
        if (measured.isPresent()) {
            MeasuredUnits.Found unit = measured.get();
            if (!OF_ONE_ITEM.matcher(words).find() && (unit.ofShelf() || !sizesAnItem(unit))) {
                boolean whole = unit.unit().equals(Unit.BYTE) && unit.size().compareTo(BigDecimal.ONE) == 0;
                add(Quantities.value(number, unit.size(), whole, mark), unit.unit(), approximate);
            }
            return;
        }
        boolean many = Quantities.value(number, BigDecimal.ONE, true, DecimalMark.POINT)
                        .compareTo(BigDecimal.ONE)
                > 0;
        Optional<Unit> thing = CountedThings.named(words, many);
        if (thing.isPresent()) {
            add(Quantities.value(number, BigDecimal.ONE, true, mark), thing.get(), approximate);
        } else if (!describing) {
            // Leaving out a part that cannot be read would give a total that looks whole and is not.
            throw NotRead.unread();
        }
    }

    private boolean sizesAnItem(MeasuredUnits.Found length) {
        if (measures.isEmpty() || !measures.getLast().unit().isCounted()) {
            return describing;
        }
        return describing
                || length.size().compareTo(MeasuredUnits.FOOT) < 0
                || WOUND.matcher(measures.getLast().unit().symbol()).find();
    }

    private boolean adds(String lead, String words) {
        if (NEW_STATEMENT.matcher(lead).find()) {
            describing = false;
            restating &= lead.strip().endsWith("+");
        } else if (TOTALLING.matcher(lead).find() && isFirstSize(words)) {
            // In "12 files, totalling 1 MB" the size is the only thing that a total of data can use.
            return !restating;
        } else if (RESTATES.matcher(lead).find()) {
            restating = true;
            housed = HOUSED.matcher(lead).find();
        } else if (lead.contains(":")) {
            describing = true;
            return !lead.strip().endsWith(":") && !restating;
        } else if (lead.contains(";")
                || (ADDS.matcher(lead).find()
                        && housed
                        && MeasuredUnits.startOf(words).isPresent())) {
            restating = false;
        } else if (!restating
                && !describing
                && BARE_NAME.matcher(lead).matches()
                && !ADDS.matcher(lead).find()) {
            // "2 m 16 boxes" names the containers, but "1 m 50" and "7 items 7 posters" could be a sum or not.
            housed = !measures.isEmpty()
                    && !measures.getLast().unit().isCounted()
                    && CountedThings.named(words, true).isPresent();
            if (!housed) {
                throw NotRead.unread();
            }
            restating = true;
        }
        return !restating && (describing || ADDS.matcher(lead).find());
    }

    private boolean isFirstSize(String words) {
        return measures.stream().allMatch(it -> it.unit().isCounted())
                && MeasuredUnits.startOf(words)
                        .filter(it -> it.unit().equals(Unit.BYTE))
                        .isPresent();
    }

    private void add(BigDecimal quantity, Unit unit, boolean approximate) {
        measures.add(new Measure(quantity, unit, approximate));
        describing = false;
    }
}
