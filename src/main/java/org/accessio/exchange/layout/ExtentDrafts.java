package org.accessio.exchange.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.measure.Totals;
import org.accessio.measure.Unit;
import org.accessio.text.Messages;

/** Gives quantities their units, and sees that one amount given in two columns is counted once. */
final class ExtentDrafts {
    private static final BigDecimal ROUNDING = new BigDecimal("0.05");
    /** How far apart, in metres, one length can be when written to one decimal in metres and in feet. */
    private static final BigDecimal ONE_DECIMAL = new BigDecimal("0.066");

    private static final Pattern ROUGHLY =
            Pattern.compile("(?i)^([\\d.,]+) ?\\(?(?:approx\\w*|roughly|or so|est\\w*|env\\w*)\\.?\\)?$");

    private ExtentDrafts() {}

    static List<Draft> finish(List<Draft> drafts, Remarks remarks) {
        List<Draft> extents = new ArrayList<>();
        List<Draft> details = new ArrayList<>();
        for (Draft draft : drafts.stream()
                .sorted(Comparator.comparing(ExtentDrafts::isTotal))
                .toList()) {
            Piece quantity = draft.first(Draft.MAIN).orElse(null);
            if (quantity == null) {
                details.add(draft);
                continue;
            }
            if (isRemark(quantity)) {
                draft.take(Draft.MAIN);
                remarks.keepAndWarn(quantity, Messages.get("layout.remarkInExtent"));
                details.add(draft);
                continue;
            }
            addUnit(draft, quantity.with(ROUGHLY.matcher(quantity.text()).replaceFirst("ca. $1")), remarks);
            if (restates(draft, extents)) {
                draft.take(Draft.MAIN);
                remarks.keepAndWarn(quantity, Messages.get("layout.restated"));
                details.add(draft);
            } else {
                extents.add(draft);
            }
        }
        for (Draft detail : details) {
            detail.take("unit").forEach(remarks::keep);
            List<Piece> pieces = detail.pieces();
            if (pieces.isEmpty()) {
                continue;
            }
            if (extents.isEmpty() || pieces.getFirst().column().is(Rule.Option.PIPED)) {
                extents.add(detail.add(Draft.MAIN, pieces.getFirst().with(Stated.UNKNOWN)));
            } else {
                extents.getFirst().addAll(detail);
            }
        }
        return extents;
    }

    private static void addUnit(Draft draft, Piece quantity, Remarks remarks) {
        List<Piece> units = draft.take("unit");
        String unit = units.isEmpty()
                ? quantity.column().target().unit()
                : units.getFirst().text().replace('_', ' ');
        String text = quantity.text();
        if (!unit.isEmpty() && lacksUnit(text, unit)) {
            text = text + " "
                    + (text.equals("1")
                            ? unit.replaceFirst("(?<=[^s]{3})s$", "").replace("boxe", "box")
                            : unit);
        } else {
            units.forEach(remarks::keep);
        }
        if (text.contains(",") && Extents.read(text, DecimalMark.UNDECIDED) instanceof Reading.Ambiguous) {
            remarks.refuse(quantity, Messages.get("layout.decimalMark"));
        }
        draft.take(Draft.MAIN);
        draft.add(Draft.MAIN, quantity.with(text));
    }

    /** Words in a column of numbers are for staff, and a quantity is published. */
    private static boolean isRemark(Piece quantity) {
        String unit = quantity.column().target().unit();
        String text = quantity.text();
        return !unit.isEmpty()
                && text.chars().anyMatch(Character::isLetter)
                && !ROUGHLY.matcher(text).matches()
                && Stream.of(text, text + " " + unit)
                        .allMatch(it -> Extents.read(it, DecimalMark.POINT) instanceof Reading.Unread);
    }

    private static boolean lacksUnit(String text, String unit) {
        if (text.chars().noneMatch(Character::isLetter)) {
            return text.chars().anyMatch(Character::isDigit) || isRead(text + " " + unit);
        }
        return !isRead(text) && isRead(text + " " + unit);
    }

    private static boolean isRead(String text) {
        return Extents.read(text, DecimalMark.POINT).understood().isPresent();
    }

    /** Feet beside the same length in metres, or a total beside its parts. Two columns in one unit are two amounts. */
    private static boolean restates(Draft draft, List<Draft> earlier) {
        Column column = draft.first(Draft.MAIN).orElseThrow().column();
        List<Draft> others = earlier.stream()
                .filter(other -> other.kind().equals(draft.kind()))
                .filter(other -> isTotal(draft)
                        || !other.first(Draft.MAIN)
                                .orElseThrow()
                                .column()
                                .target()
                                .unit()
                                .equals(column.target().unit()))
                .toList();
        List<Measure> measures = others.isEmpty() ? List.of() : measures(draft);
        if (measures.isEmpty()) {
            return false;
        }
        Totals counted = Totals.of(
                others.stream().flatMap(other -> measures(other).stream()).toList());
        boolean converted = others.stream().anyMatch(other -> inFeet(other) != inFeet(draft));
        return measures.stream()
                .allMatch(it -> it.quantity().signum() > 0
                        && counted.quantity(it.unit())
                                        .subtract(it.quantity())
                                        .abs()
                                        .compareTo(it.quantity()
                                                .multiply(ROUNDING)
                                                .max(
                                                        converted && it.unit().equals(Unit.METRE)
                                                                ? ONE_DECIMAL
                                                                : BigDecimal.ZERO))
                                <= 0);
    }

    private static boolean inFeet(Draft draft) {
        return draft.first(Draft.MAIN).orElseThrow().column().target().unit().contains("feet");
    }

    private static List<Measure> measures(Draft draft) {
        return Extents.read(draft.text(Draft.MAIN), DecimalMark.POINT)
                .understood()
                .orElse(List.of());
    }

    private static boolean isTotal(Draft draft) {
        return draft.first(Draft.MAIN)
                .filter(it -> it.column().heading().toLowerCase(Locale.ROOT).contains("total"))
                .isPresent();
    }
}
