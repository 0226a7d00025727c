package org.accessio.exchange.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A workbook stores dates and codes as bare numbers: only a cell's format says what its author saw. */
final class SheetNumber {
    /** Excel keeps 15 digits. Any more are noise from binary fractions. */
    private static final MathContext PRECISION = new MathContext(15);

    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern UNIT = Pattern.compile("[0#l][\\\\ ]*\"([^\"]*\\p{L}[^\"]*)\"$");
    private static final Pattern CODE = Pattern.compile("[-/ ]*#*0[-/ 0]*");
    private static final Pattern MONEY = Pattern.compile("([€£])");
    private static final Pattern PIECE = Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^]]*]|#|(.)");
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
        Matcher money = MONEY.matcher(section);
        if (money.find()) {
            return Cell.text(money.group(1) + value.toPlainString());
        }
        if (value.scale() <= 0
                && value.signum() >= 0
                && CODE.matcher(bare).matches()
                && !section.equals("0")
                && !section.contains("_")) {
            return Cell.text(code(value.toPlainString(), section));
        }
        // 2019.010 is not 2019.01 when it is an accession number.
        Matcher decimals = DECIMALS.matcher(bare);
        return Cell.number(
                decimals.find()
                        ? value.setScale(
                                Math.max(value.scale(), decimals.group(1).length()), RoundingMode.UNNECESSARY)
                        : value);
    }

    /** The digits fill the format's zeros from the right, and its other characters stay. */
    private static String code(String digits, String format) {
        List<MatchResult> pieces = PIECE.matcher(format).results().toList();
        long zeros = pieces.stream().filter(it -> it.group().equals("0")).count();
        String padded = "0".repeat((int) Math.max(0, zeros - digits.length())) + digits;
        StringBuilder code = new StringBuilder();
        int used = 0;
        for (MatchResult piece : pieces) {
            if (piece.group().equals("0")) {
                int end = used == 0 ? padded.length() - (int) zeros + 1 : used + 1;
                code.append(padded, used, end);
                used = end;
            } else {
                code.append(IntStream.rangeClosed(1, 3)
                        .mapToObj(piece::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(""));
            }
        }
        return code.toString();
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
