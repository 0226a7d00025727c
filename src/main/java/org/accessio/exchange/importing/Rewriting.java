package org.accessio.exchange.importing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.measure.DateOrder;
import org.accessio.text.Folding;

/** What a spreadsheet program makes of a cell that it takes for a date or a number, when it opens and saves a file. */
final class Rewriting {
    private static final Pattern ISO_DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern MIDNIGHT = Pattern.compile("[ T](0?0:00(:00)?|12:00(:00)? AM)$");
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4}|\\p{L}{3,9})([-/., ]{1,2}(\\d{1,4}|\\p{L}{3,9})){1,2}\\.?");
    private static final Pattern TIME = Pattern.compile("0?(\\d\\d?:\\d\\d)(:00)?( [AP]M)?");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,3})?");
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final int DIGITS_KEPT = 15;

    private Rewriting() {}

    /** Whether a program could have turned the original into this cell, which differs from it, with nobody typing. */
    static boolean couldGive(String original, String cell, DateOrder order) {
        return isSameDate(original, MIDNIGHT.matcher(cell).replaceFirst(""), order)
                || isSameNumber(original, cell)
                || isSameTime(original, cell)
                || (original.equalsIgnoreCase(cell) && List.of("TRUE", "FALSE").contains(cell));
    }

    /** Whether the original is a day that means the same however it is written. */
    static boolean isPlainDay(String original) {
        return ISO_DAY.matcher(original).matches();
    }

    private static boolean isSameDate(String original, String cell, DateOrder order) {
        List<Integer> before = numbers(original);
        if (before.isEmpty()) {
            return false;
        }
        boolean serial =
                cell.matches("\\d{4,5}") && (cell.length() == 5 || isPlainDay(original)) && !original.startsWith(cell);
        List<Integer> after =
                numbers(serial ? DAY_ZERO.plusDays(Long.parseLong(cell)).toString() : cell);
        if (after.isEmpty() || (!serial && shape(original).equals(shape(cell)))) {
            // Written the same way, it has at most lost its zeros or its century.
            return before.size() == after.size()
                    && IntStream.range(0, after.size()).allMatch(i -> isSame(before.get(i), after.get(i)));
        } else if (isPlainDay(original)) {
            return isSameDay(
                    before,
                    after,
                    serial || cell.matches("\\d{4}.*"),
                    cell.matches(".*\\p{L}.*") ? monthFirst(cell) : order);
        }
        List<Integer> extra = new ArrayList<>(after);
        for (int number : before) {
            if (!extra.remove(Integer.valueOf(number))
                    && !extra.remove(Integer.valueOf(number % 100))
                    && !extra.remove(Integer.valueOf(number + 2000))
                    && !extra.remove(Integer.valueOf(number + 1900))) {
                return false;
            }
        }
        // A month gains the day 1, and a day and month gain this year.
        return extra.isEmpty() || extra.equals(List.of(1)) || before.stream().allMatch(it -> it <= 31);
    }

    private static boolean isSameDay(List<Integer> iso, List<Integer> after, boolean yearFirst, DateOrder order) {
        if (after.size() != 3 || yearFirst) {
            return iso.equals(after);
        }
        return isSame(iso.get(0), after.get(2))
                && ((order != DateOrder.DAY_FIRST && iso.subList(1, 3).equals(after.subList(0, 2)))
                        || (order != DateOrder.MONTH_FIRST
                                && iso.subList(1, 3).equals(after.subList(0, 2).reversed())));
    }

    private static DateOrder monthFirst(String cell) {
        return Character.isLetter(cell.charAt(0)) ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
    }

    private static boolean isSame(int before, int after) {
        return before == after || (before > 999 && after == before % 100);
    }

    private static String shape(String date) {
        return date.replaceAll("^\\d{4}", "Y").replaceAll("\\d+", "0").replaceAll("[\\p{L}&&[^Y]]+", "M");
    }

    /** The two or three numbers of something that looks like a date, with a month's name as its number. */
    private static List<Integer> numbers(String text) {
        if (!DATE.matcher(text).matches() || text.matches("\\d+[.,]\\d+")) {
            return List.of();
        }
        List<Integer> numbers = Pattern.compile("[-/., ]+")
                .splitAsStream(text)
                .map(it -> it.matches("\\d+") ? Integer.parseInt(it) : month(it))
                .toList();
        return numbers.contains(-1) ? List.of() : numbers;
    }

    private static int month(String word) {
        return Stream.of(Month.values())
                .filter(month -> Stream.of(Locale.ENGLISH, Locale.FRENCH)
                        .anyMatch(it -> Folding.key(month.getDisplayName(TextStyle.FULL, it))
                                .startsWith(Folding.key(word))))
                .map(Month::getValue)
                .findFirst()
                .orElse(-1);
    }

    private static boolean isSameTime(String original, String cell) {
        Matcher before = TIME.matcher(original);
        Matcher after = TIME.matcher(cell);
        return before.matches() && after.matches() && before.group(1).equals(after.group(1));
    }

    /** No program adds zeros in front of a number, or to the end of a bare one, so that is somebody's correction. */
    private static boolean isSameNumber(String original, String cell) {
        if (cell.matches("0\\d.*") || (cell.matches("[\\d.]+") && cell.startsWith(original))) {
            return false;
        }
        return values(original)
                .anyMatch(before -> values(cell)
                        .anyMatch(after -> before.compareTo(after) == 0
                                || before.round(new MathContext(DIGITS_KEPT, RoundingMode.DOWN))
                                                .compareTo(after)
                                        == 0
                                || before.round(new MathContext(cell.contains("E") ? after.precision() : DIGITS_KEPT))
                                                .compareTo(after)
                                        == 0));
    }

    private static Stream<BigDecimal> values(String text) {
        String bare = text.replaceAll("[$€£%\\s\\p{Z}]", "");
        return Stream.of(bare.replaceAll(",(?=\\d{3}(\\D|$))", ""), bare.replace(',', '.'))
                .filter(it -> NUMBER.matcher(it).matches())
                .map(BigDecimal::new);
    }
}
