package org.accessio.exchange.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workbook stores dates and codes as bare numbers: only a cell's format says what its author saw. */
final class SheetNumber {
    /** Excel keeps 15 digits. Any more are noise from binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern UNIT = Pattern.compile("[0#l][\\\\ ]*\"([^\"]*\\p{L}[^\"]*)\"$");
    private static final Pattern CODE = Pattern.compile("0+(?:[-/]0+)*");
    private static final Pattern DECIMALS = Pattern.compile("\\.(0+)");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    private static final int LAST_DAY = 2_958_465;

    private SheetNumber() {}

    static Cell shown(BigDecimal stored, int formatId, String format, boolean from1904) {
        if (Math.abs((long) stored.scale()) > 400) {
            return Cell.text(stored.toString());
        }
        BigDecimal value = stored.round(PRECISION).stripTrailingZeros();
        String section = format.split(";", -1)[0];
        String bare =
                DECORATION.matcher(section.replace("\\-", "-")).replaceAll("").toLowerCase(Locale.ROOT);
        boolean builtInDate = (formatId >= 14 && formatId <= 16)
                || formatId == 22
                || (formatId >= 27 && formatId <= 31)
                || (formatId >= 50 && formatId <= 58);
        String parts = builtInDate ? "ymd" : bare;
        if (parts.chars().anyMatch(c -> "ydmhs".indexOf(c) >= 0)
                && value.signum() >= 0
                && value.doubleValue() <= LAST_DAY) {
            return Cell.text(date(value.doubleValue(), parts, from1904));
        }
        Matcher unit = UNIT.matcher(section);
        if (unit.find()) {
            return Cell.text(value.toPlainString() + " " + unit.group(1).strip());
        }
        if (bare.contains("%")) {
            return Cell.text(value.movePointRight(2).toPlainString() + "%");
        }
        if (bare.length() > 1
                && value.scale() <= 0
                && value.signum() >= 0
                && CODE.matcher(bare).matches()) {
            return Cell.text(code(value.toPlainString(), bare));
        }
        // 2019.010 is not 2019.01 when it is an accession number.
        Matcher decimals = DECIMALS.matcher(bare);
        return Cell.number(
                decimals.find()
                        ? value.setScale(
                                Math.max(value.scale(), decimals.group(1).length()), RoundingMode.UNNECESSARY)
                        : value);
    }

    private static String code(String digits, String template) {
        StringBuilder code = new StringBuilder(template);
        int left = digits.length();
        for (int i = code.length() - 1; i >= 0 && left > 0; i--) {
            if (code.charAt(i) == '0') {
                code.setCharAt(i, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + code;
    }

    private static String date(double serial, String parts, boolean from1904) {
        // Excel counts a 29 February 1900 that never was.
        LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 60 ? 31 : 30);
        LocalDateTime moment = zero.atStartOfDay().plusSeconds(Math.round(serial * 86_400));
        String day = moment.toLocalDate().toString();
        boolean timed = parts.contains("h") || parts.contains("s");
        if (parts.contains("d")) {
            return timed && serial % 1 != 0 ? day + " " + TIME.format(moment) : day;
        }
        return timed ? TIME.format(moment) : day.substring(0, parts.contains("m") ? 7 : 4);
    }
}
