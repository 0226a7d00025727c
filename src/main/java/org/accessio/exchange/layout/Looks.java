package org.accessio.exchange.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DateRange;
import org.accessio.measure.Dates;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.register.Readings;

/** What the values of a column look like. */
enum Looks {
    /** Each of one day, month or year. */
    DAYS(it -> date(it).filter(range -> range.precision().isPresent()).isPresent() || isNumericDay(it)),
    DATES(it -> date(it).isPresent() || DAYS.one.test(it)),
    /** Numbers in a run: short, with a digit, and seldom repeated. */
    CODES(it ->
            it.length() <= 30 && it.matches("\\S*(?: \\S+)?(?: \\S+)?") && it.matches(".*\\d.*") && !isNumericDay(it)),
    NUMBERS(it -> it.matches("[\\d., ]+")),
    /** A quantity with its unit. */
    EXTENTS(it -> it.matches("(?s)\\W*(?:ca\\.? )?[\\d.,]+ ?\\p{L}.*")
            && Extents.read(it, DecimalMark.POINT).understood().isPresent()),
    NAMES(it -> it.length() <= 150
            && it.matches("(?s)\\P{L}{0,2}\\p{Lu}.*")
            && !it.contains("@")
            && !CellText.isYes(it)
            && !CellText.isNo(it)
            && date(it).isEmpty()
            && !it.matches("\\p{L}{1,3}\\W?\\d+")),
    /** Ticks, keys into another table, and the names with which staff sign in. */
    NO_NAMES(it -> CellText.isYes(it) || CellText.isNo(it) || it.matches("[a-z\\d][a-z\\d._@-]*")),
    PEOPLE(it -> it.matches("\\p{Lu}[\\p{L}.'’-]*,?(?: \\p{Lu}[\\p{L}.'’-]*){1,2}") && !isATitle(it)),
    /** Few distinct values, each of a few words. */
    FEW(it -> it.length() <= 50 && it.split(" ", -1).length <= 5 && it.chars().anyMatch(Character::isLetter)),
    WORDS(it -> it.matches("(?s).*\\p{L}{3}.*")
            && !CellText.isYes(it)
            && !CellText.isNo(it)
            && !it.matches("\\S+://\\S+|\\S+@\\S+")),
    ANYTHING(it -> true);

    private static final Pattern NUMERIC_DAY =
            Pattern.compile("\\d\\d?[-/.](?:\\d\\d?|\\p{L}{3})[-/.](?:\\d{4}|\\d\\d)(?!\\d)|\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern OF_A_TITLE = Pattern.compile(
            "(?iu)\\b(?:papers|records|fonds|collection|archives?|letters|photographs|diaries|files)\\b");
    private static final int LOOKED_AT = 60;
    private static final int MOST_KINDS = 15;
    private static final double NEARLY_ALL = 0.7;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<String> one;

    Looks(Predicate<String> one) {
        this.one = one;
    }

    /** False when there are no values to go by. */
    boolean fit(List<String> samples) {
        List<String> values = samples.stream()
                .filter(it -> !Readings.statesUnknown(it))
                .limit(LOOKED_AT)
                .toList();
        long distinct = values.stream().distinct().count();
        return !values.isEmpty()
                && values.stream().filter(one).count() >= values.size() * NEARLY_ALL
                && (this != CODES || distinct >= values.size() * NEARLY_ALL)
                && (this != FEW || distinct <= MOST_KINDS);
    }

    private static boolean isNumericDay(String text) {
        return NUMERIC_DAY.matcher(text).lookingAt();
    }

    private static boolean isATitle(String text) {
        return OF_A_TITLE.matcher(text).find();
    }

    private static Optional<DateRange> date(String text) {
        return Dates.read(text, DateOrder.DAY_FIRST).understood();
    }
}
