package org.accessio.measure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.measure.DateToken.Digits;
import org.accessio.measure.DateToken.Mark;
import org.accessio.measure.DateToken.Months;
import org.accessio.measure.DateToken.Years;
import org.accessio.text.Messages;

/** Cuts a tidied date statement into tokens. At each place the first rule that matches wins. */
final class DateScanner {
    private record Rule(Pattern pattern, BiFunction<DateScanner, MatchResult, List<DateToken>> meaning) {}

    private static final String YEAR = "([12]\\d{3})";
    private static final String END = "(?![\\da-z])";
    private static final String TIME =
            "(?:[t ]\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[ap]m)?(?:z| utc| ?[+-]\\d\\d:?\\d\\d(?![-\\d]))?)?";
    private static final String ORDINAL = "(?:st|nd|rd|th|er|eme|e)";
    private static final String CENTURY = "(?:century|centuries|cent\\b|siecles?|s\\.)";
    private static final List<String> ROMAN =
            List.of("x", "xi", "xii", "xiii", "xiv", "xv", "xvi", "xvii", "xviii", "xix", "xx", "xxi");

    private static final String PART = "(?:early|mid|late|debut|milieu|mi|fin)";
    private static final Pattern DAY_FIRST = Pattern.compile("(?<!\\d)(?:1[3-9]|[23]\\d)([-/.])\\d\\d?\\1\\d{4}");
    private static final Pattern MONTH_FIRST = Pattern.compile("(?<!\\d)\\d\\d?([-/.])(?:1[3-9]|[23]\\d)\\1\\d{4}");

    private static final List<Rule> RULES = List.of(
            rule("\\([^()]{1,60}\\)", DateScanner::bracket),
            rule("(?:tome|vols?\\.?|volume|image|part|no\\.) \\d{1,3}(?!\\d)|`", (s, m) -> List.of()),
            rule(
                    "(?<=^|\\d )" + YEAR + "-([a-z]{3,9})(?= " + YEAR + "-[a-z])",
                    (s, m) -> Stream.concat(
                                    month(number(m, 1), DateWords.month(m.group(2))).stream(), Stream.of(Mark.AND))
                            .toList()),
            rule(
                    YEAR + "-([a-z]{3,9})-([0-3]\\d)(?!\\d|,? " + YEAR + "(?!-[a-z]))",
                    (s, m) -> day(number(m, 1), DateWords.month(m.group(2)), number(m, 3))),
            rule(
                    "(\\d\\d?)-([a-z]{3,9})-" + YEAR + "(?!\\d)",
                    (s, m) -> day(number(m, 3), DateWords.month(m.group(2)), number(m, 1))),
            rule("\\d\\d?-[a-z]{3}-\\d\\d(?!\\d)", (s, m) -> withoutCentury(m)),
            rule(
                    "(\\d\\d)(\\d0)'?s ?- ?'?(\\d0)'?s",
                    (s, m) -> decades(number(m, 1) * 100, number(m, 2), number(m, 3))),
            rule(
                    YEAR + "([-/.])(\\d\\d?)\\2(\\d\\d?)" + TIME + "(?!\\d)",
                    (s, m) -> day(number(m, 1), number(m, 3), number(m, 4))),
            rule(YEAR + "(0[1-9]|1[0-2])([0-3]\\d)(?!\\d)", (s, m) -> day(number(m, 1), number(m, 2), number(m, 3))),
            rule("(\\d\\d?)([-/.])(\\d\\d?)\\2" + YEAR + TIME + "(?!\\d)", DateScanner::dayAndMonth),
            rule("\\d\\d?([-/.])\\d\\d?\\1\\d\\d(?!\\d)", (s, m) -> withoutCentury(m)),
            rule(YEAR + "-[xu]{2}(?:-[xu]{2})?" + END, (s, m) -> years(number(m, 1), 1)),
            rule(
                    YEAR + "[-/](0[1-9]|1[0-2])(?:-[xu]{2})?(?!\\d| ?[a-z]{3,9}\\.?,? \\d)",
                    (s, m) -> month(number(m, 1), number(m, 2))),
            rule("(0?[1-9]|1[0-2])/" + YEAR + "(?!\\d)", (s, m) -> month(number(m, 2), number(m, 1))),
            rule("^(0?[1-9]|1[0-2])[-.]" + YEAR + "$", (s, m) -> month(number(m, 2), number(m, 1))),
            rule("(1[0-8]00)'?s" + END, (s, m) -> years(number(m, 1), 100)),
            rule("([12]\\d\\d0)'?s" + END, (s, m) -> years(number(m, 1), 10)),
            rule("annees ([12]\\d\\d0)" + END, (s, m) -> years(number(m, 1), 10)),
            rule(YEAR + "(?!\\d)", (s, m) -> years(number(m, 1), 1)),
            rule("(1\\d\\d|20\\d)(?:[-xu_]|(?=\\?))" + END, (s, m) -> years(number(m, 1) * 10, 10)),
            rule("(1\\d|20)(?:--|xx|uu|__|\\?\\?)(?!\\d)", (s, m) -> years(number(m, 1) * 100, 100)),
            rule(
                    "(1\\d|2[01])" + ORDINAL + "(?:[ -]?" + CENTURY + "|(?=[^\\d]{1,14}\\d\\d" + ORDINAL + " ?"
                            + CENTURY + "))",
                    (s, m) -> years(number(m, 1) * 100 - 100, 100)),
            rule(
                    "(" + String.join("|", ROMAN) + ")(?:eme|e)\\b(?: " + CENTURY + ")?",
                    (s, m) -> years(900 + 100 * ROMAN.indexOf(m.group(1)), 100)),
            rule(
                    "(\\d\\d?)(?:" + ORDINAL + "\\b|(?!\\d))",
                    (s, m) -> List.of(new Digits(number(m, 1), m.group(1).length()))),
            rule("(?:" + StatementText.UNKNOWN + ")(?![a-z])", (s, m) -> List.of(Mark.UNKNOWN)),
            rule("not before|on or after|pas avant|a partir d[eu]", (s, m) -> List.of(Mark.SINCE)),
            rule("not after|on or before|up to|pas apres|jusqu'(?:au|a|en)\\b", (s, m) -> List.of(Mark.UNTIL)),
            rule("prior to", (s, m) -> List.of(Mark.BEFORE)),
            rule("en cours|(?:ce|nos) jours?", (s, m) -> List.of(Mark.ONGOING)),
            rule("(?:and|or|et|ou) (?:later|after|apres|plus tard)$", (s, m) -> List.of(Mark.ONGOING)),
            rule(
                    PART + "(?:[ -]*(?:to |/)?" + PART + ")?(?![a-z])-?|(?:ca|circa)(?:\\.+|,)",
                    (s, m) -> List.of(Mark.APPROXIMATE)),
            rule("(?:pre|post)-", (s, m) -> DateWords.meaning(m.group().replace("-", ""))),
            rule("aujourd'hui|[a-z]+", (s, m) -> DateWords.meaning(m.group())),
            rule("(?<=- ?)\\?(?! ?\\d)|^\\?(?= ?-)", (s, m) -> List.of(Mark.UNKNOWN)),
            rule("[?~%]", (s, m) -> List.of(Mark.APPROXIMATE)),
            rule("-+|/|\\.\\.+", (s, m) -> List.of(Mark.TO)),
            rule(",", (s, m) -> List.of(Mark.COMMA)),
            rule("[;&|+]", (s, m) -> List.of(Mark.AND)),
            rule("[ .:'\\[\\](){}<>©]", (s, m) -> List.of()));

    private final String text;
    private final DateOrder order;

    DateScanner(String text, DateOrder order) {
        this.text = text;
        this.order = order == DateOrder.UNDECIDED ? orderShownBy(text) : order;
    }

    List<DateToken> scan() {
        List<DateToken> tokens = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            at = scanOne(at, tokens);
        }
        return tokens;
    }

    private int scanOne(int at, List<DateToken> tokens) {
        for (Rule rule : RULES) {
            Matcher matcher = rule.pattern().matcher(text).region(at, text.length());
            if (matcher.useTransparentBounds(true).useAnchoringBounds(false).lookingAt()) {
                tokens.addAll(rule.meaning().apply(this, matcher));
                return matcher.end();
            }
        }
        throw NotRead.unread();
    }

    /** In "03/04/2020 - 25/04/2020" the second date settles the first. */
    private static DateOrder orderShownBy(String text) {
        boolean dayFirst = DAY_FIRST.matcher(text).find();
        if (dayFirst == MONTH_FIRST.matcher(text).find()) {
            return DateOrder.UNDECIDED;
        }
        return dayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    private List<DateToken> bracket(MatchResult match) {
        String inside = match.group().substring(1, match.group().length() - 1);
        if (DateWords.isRemark(inside)) {
            return List.of();
        }
        List<DateToken> tokens = new DateScanner(inside, order).scan();
        // A whole date in brackets must not lend its month to the year before the bracket.
        boolean wholeDate = tokens.stream().anyMatch(Years.class::isInstance)
                && tokens.stream().anyMatch(Months.class::isInstance);
        if (wholeDate && !text.substring(0, match.start()).strip().endsWith("-")) {
            tokens.addFirst(Mark.AND);
        }
        return tokens;
    }

    private static List<DateToken> decades(int century, int first, int last) {
        if (last <= first) {
            throw NotRead.unread();
        }
        return years(century + first, last + 10 - first);
    }

    private List<DateToken> dayAndMonth(MatchResult match) {
        int first = number(match, 1);
        int second = number(match, 3);
        int year = number(match, 4);
        if (first == 0 || second == 0) {
            throw NotRead.unread();
        }
        if (first <= 12 && second <= 12 && first != second && order == DateOrder.UNDECIDED) {
            throw NotRead.ambiguous(Messages.get(
                    "measure.dayOrMonth",
                    match.group(),
                    LocalDate.of(year, second, first),
                    LocalDate.of(year, first, second)));
        }
        boolean monthFirst = second > 12 || (first <= 12 && order == DateOrder.MONTH_FIRST);
        return monthFirst ? day(year, first, second) : day(year, second, first);
    }

    private static List<DateToken> withoutCentury(MatchResult match) {
        throw NotRead.ambiguous(Messages.get("measure.noCentury", match.group()));
    }

    /** Databases write what they do not know as zeros: 1984-00-00. */
    private static List<DateToken> day(int year, int month, int day) {
        if (day == 0) {
            return month == 0 ? years(year, 1) : month(year, month);
        }
        return List.of(new Years(year, year), months(month), new Digits(day, 2));
    }

    private static List<DateToken> month(int year, int month) {
        return List.of(new Years(year, year), months(month));
    }

    private static Months months(int month) {
        if (month < 1 || month > 12) {
            throw NotRead.impossible(Messages.get("measure.noSuchMonth", month));
        }
        return new Months(month, month);
    }

    private static List<DateToken> years(int first, int count) {
        return List.of(new Years(first, first + count - 1));
    }

    private static int number(MatchResult match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static Rule rule(String pattern, BiFunction<DateScanner, MatchResult, List<DateToken>> meaning) {
        return new Rule(Pattern.compile(pattern), meaning);
    }
}
