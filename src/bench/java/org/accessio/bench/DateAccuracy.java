package org.accessio.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DateRange;
import org.accessio.measure.Dates;
import org.accessio.text.Folding;
import org.jspecify.annotations.Nullable;

/**
 * Scores the date reader on a file of text, first day and last day, separated by tabs. Which answers follow from their
 * text is decided here, without the reader. A second argument lists the misses among those.
 */
public final class DateAccuracy {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)([12]\\d{3})(?=\\d{4}(?!\\d)|(?!\\d))('?s\\b)?");
    private static final Pattern SHORT_END =
            Pattern.compile("(?<!\\d)([12]\\d)(\\d\\d) ?[-/] ?'?(\\d\\d)('?s)?(?![-/\\d])");
    private static final Pattern BLANKED = Pattern.compile("(?<!\\d)([12]\\d\\d?)([-xu_?]{1,2})(?![\\da-z])");
    private static final Pattern CENTURY = Pattern.compile("(1\\d|2[01])(?:st|th|e|eme)\\b(?=.*(?:cent|siecle))");
    private static final Pattern OPEN = Pattern.compile(
            "\\b(?:before|after|pre|post|since|until|present|ongoing|onwards?|avant|apres|depuis|later|earlier|prior)\\b|\\d ?- ?(?:$|\\]|\\?)|^-|\\.\\./|/\\.\\.|/$|^/");
    private static final Pattern SEASON =
            Pattern.compile("spring|summer|autumn|fall|winter|printemps|\\bete\\b|automne|hiver|\\d{4}-2[1-4]$");
    private static final List<String> MONTHS =
            List.of("ja", "fe", "mar", "a[pv]r", "ma[yi]", "jun|juin", "jul|juil", "au|aou", "se", "oc", "no", "de");

    private enum Verdict {
        AGREES,
        ANOTHER_RANGE,
        NOT_READ
    }

    private DateAccuracy() {}

    public static void main(String[] arguments) throws IOException {
        Map<Verdict, Integer> all = new EnumMap<>(Verdict.class);
        Map<Verdict, Integer> following = new EnumMap<>(Verdict.class);
        for (String line :
                Files.readAllLines(Path.of(arguments[0])).stream().skip(1).toList()) {
            String[] cells = line.split("\t", -1);
            Optional<DateRange> read = Dates.read(cells[0], DateOrder.UNDECIDED).understood();
            Verdict verdict = read.map(it -> agrees(it.earliest(), cells[1]) && agrees(it.latest(), cells[2])
                            ? Verdict.AGREES
                            : Verdict.ANOTHER_RANGE)
                    .orElse(Verdict.NOT_READ);
            all.merge(verdict, 1, Integer::sum);
            if (follows(Folding.plain(cells[0]).replaceAll("\\p{Pd}", "-").strip(), cells[1], cells[2])) {
                following.merge(verdict, 1, Integer::sum);
                if (arguments.length > 1 && verdict != Verdict.AGREES) {
                    System.out.println(String.join(
                            "\t",
                            cells[0],
                            cells[1],
                            cells[2],
                            read.map(it -> it.earliest() + " " + it.latest()).orElse("")));
                }
            }
        }
        print("All", all);
        print("Answer follows", following);
    }

    private static boolean agrees(@Nullable LocalDate day, String answer) {
        return day == null
                ? answer.isEmpty()
                : !answer.isEmpty() && day.toString().startsWith(answer);
    }

    /** The answer runs from the least year that the text states to the greatest, and has no month, day or end that the text lacks. */
    private static boolean follows(String text, String first, String last) {
        NavigableSet<Integer> years = years(text);
        if (years.isEmpty() || OPEN.matcher(text).find() != (first.isEmpty() || last.isEmpty())) {
            return false;
        }
        return isStated(text, first, years.first(), "-01-01") && isStated(text, last, years.last(), "-12-31");
    }

    private static boolean isStated(String text, String answer, int year, String wholeYear) {
        if (answer.isEmpty()) {
            return true;
        } else if (!answer.matches("\\d{4}(-\\d\\d){0,2}") || Integer.parseInt(answer.substring(0, 4)) != year) {
            return false;
        } else if (wholeYear.startsWith(answer.substring(4))) {
            return true;
        }
        int month = Integer.parseInt(answer.substring(5, 7));
        int day = answer.length() > 7 ? Integer.parseInt(answer.substring(8)) : 0;
        boolean wholeMonth = day == 0
                || day
                        == (wholeYear.equals("-01-01")
                                ? 1
                                : YearMonth.of(year, month).lengthOfMonth());
        boolean hasMonth = has(text, "(?<![a-z])(?:" + MONTHS.get(month - 1) + ")") || has(text, number(month));
        return text.contains(answer.replace("-", ""))
                || (wholeMonth && SEASON.matcher(text).find())
                || (hasMonth && (wholeMonth || has(text, number(day))));
    }

    private static NavigableSet<Integer> years(String text) {
        TreeSet<Integer> years = new TreeSet<>();
        YEAR.matcher(text).results().forEach(it -> {
            int year = Integer.parseInt(it.group(1));
            years.addAll(List.of(year, it.group(2) == null ? year : year + (year % 100 == 0 && year < 1900 ? 99 : 9)));
        });
        SHORT_END
                .matcher(text)
                .results()
                .filter(it ->
                        it.group(3).compareTo(it.group(2)) > 0 && it.group(3).compareTo("12") > 0)
                .forEach(it -> years.add(Integer.parseInt(it.group(1) + it.group(3)) + (it.group(4) == null ? 0 : 9)));
        BLANKED.matcher(text)
                .results()
                .filter(it -> it.group(1).length() + it.group(2).length() >= 4)
                .forEach(it -> Stream.of("00", "99")
                        .forEach(rest -> years.add(Integer.parseInt((it.group(1) + rest).substring(0, 4)))));
        CENTURY.matcher(text)
                .results()
                .map(it -> Integer.parseInt(it.group(1)) * 100)
                .forEach(it -> years.addAll(List.of(it - 100, it - 1)));
        return years;
    }

    private static String number(int value) {
        return "(?<!\\d)0?" + value + "(?!\\d)";
    }

    private static boolean has(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).find();
    }

    private static void print(String name, Map<Verdict, Integer> counts) {
        int total = counts.values().stream().mapToInt(Integer::intValue).sum();
        System.out.println(name + ": " + total);
        counts.forEach((verdict, count) ->
                System.out.printf(Locale.ROOT, "  %s %d (%.1f%%)%n", verdict, count, 100.0 * count / total));
    }
}
