package org.accessio.exchange.layout;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.measure.DateOrder;
import org.accessio.text.Folding;
import org.accessio.text.Messages;

/** Works out whether a column's dates put the day or the month first, and rewrites them so that nobody need ask again. */
final class DateColumn implements ColumnReading {
    private static final Pattern NUMERIC = Pattern.compile(
            "(?<!\\d)(?<!\\d[/.])(?<!\\d{4}-(?=\\d\\d-))(\\d{1,2})([/.-])(\\d{1,2})\\2(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<=\\d)[ T]\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)? ?(?:[ap]m)? ?(?:Z|UTC|GMT|[+-]\\d\\d:?(?:\\d\\d)?)?$");
    private static final Pattern SHORT_YEAR = Pattern.compile("(\\d{1,2})[- ](\\p{L}{3,9}\\.?)[- ](\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("([1-5]\\d{4})(?:\\.\\d+)?");
    private static final Pattern WHOLE_YEAR = Pattern.compile("(\\d{4})\\.0");
    private static final Pattern GROUPED_YEAR = Pattern.compile("1[.,\\h]\\d{3}|2[.,\\h]0\\d\\d");
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "000[01]-0[01]-0[01]|9999-(?:12-31|99-99)|0?[01]/0?[01]/000[01]|(?:12/31|31/12)/9999|1899-12-30|1753-01-01");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private final Votes<DateOrder> votes = new Votes<>(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST);
    private final DateOrder stated;
    private final boolean recent;
    private final int thisYear;

    /** In a {@code recent} column, such as the date received, a year of two digits is within the last hundred. */
    DateColumn(String heading, DateOrder stated, boolean recent, int thisYear) {
        String plain = Folding.key(heading);
        boolean dayFirst = plain.contains("ddmmy") || plain.contains("jjmma");
        this.stated = dayFirst ? DateOrder.DAY_FIRST : plain.contains("mmddy") ? DateOrder.MONTH_FIRST : stated;
        this.recent = recent;
        this.thisYear = thisYear;
    }

    @Override
    public void see(String text) {
        Matcher date = NUMERIC.matcher(text);
        while (date.find()) {
            int first = Integer.parseInt(date.group(1));
            int second = Integer.parseInt(date.group(3));
            if ((first > 12) != (second > 12) && Math.max(first, second) <= 31) {
                votes.add(first > 12 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
            }
        }
    }

    @Override
    public String read(Piece piece, Remarks remarks) {
        String text =
                WHOLE_YEAR.matcher(TIME.matcher(piece.text()).replaceFirst("")).replaceFirst("$1");
        if (GROUPED_YEAR.matcher(text).matches()) {
            return text.replaceAll("\\D", "");
        }
        if (PLACEHOLDER.matcher(text).matches()) {
            return Stated.UNKNOWN;
        }
        Matcher serial = SERIAL.matcher(text);
        if (recent && serial.matches()) {
            remarks.warn(piece, Messages.get("layout.serialDate"));
            return SERIAL_ZERO.plusDays(Long.parseLong(serial.group(1))).toString();
        }
        Matcher named = SHORT_YEAR.matcher(text);
        if (recent && named.matches()) {
            return named.group(1) + " " + named.group(2) + " " + year(named.group(3), piece, remarks);
        }
        return NUMERIC.matcher(text).replaceAll(date -> {
            boolean shortYear = date.group(4).length() == 2;
            return shortYear && !recent ? date.group() : iso(date, piece, remarks);
        });
    }

    private String iso(java.util.regex.MatchResult date, Piece piece, Remarks remarks) {
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(3));
        DateOrder order = votes.winner().orElse(stated);
        if (first > 12 || second > 12 || first == second || first == 0 || second == 0) {
            order = second > 12 ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
        } else if (order == DateOrder.UNDECIDED) {
            remarks.refuse(piece, Messages.get("layout.dayOrMonth"));
        }
        boolean monthFirst = order == DateOrder.MONTH_FIRST;
        try {
            return LocalDate.of(
                            year(date.group(4), piece, remarks),
                            monthFirst ? first : second,
                            monthFirst ? second : first)
                    .toString();
        } catch (DateTimeException noSuchDay) {
            return date.group();
        }
    }

    private int year(String digits, Piece piece, Remarks remarks) {
        int year = Integer.parseInt(digits);
        if (digits.length() > 2) {
            return year;
        }
        remarks.warn(piece, Messages.get("layout.shortYear", thisYear - 99, thisYear));
        return thisYear - Math.floorMod(thisYear - year, 100);
    }
}
