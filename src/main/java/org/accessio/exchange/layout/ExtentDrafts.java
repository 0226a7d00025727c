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

    /** What a spreadsheet makes of 1/2 or 1.5. */
    private static final Pattern MADE_DATE =
            Pattern.compile("(?iu)\\d\\d?[-.]" + CellText.MONTH + "|" + CellText.MONTH + "-\\d\\d");

    private ExtentDrafts() {}

    static List<EntryDraft> finish(List<EntryDraft> drafts, Remarks remarks) {
        List<EntryDraft> extents = new ArrayList<>();
        List<EntryDraft> details = new ArrayList<>();
        for (EntryDraft draft : drafts.stream()
                .sorted(Comparator.comparing(ExtentDrafts::isTotal))
                .toList()) {
            Piece quantity = draft.first(EntryDraft.MAIN).orElse(null);
            if (quantity == null) {
                details.add(draft);
                continue;
            }
            boolean madeDate = MADE_DATE.matcher(quantity.text()).matches();
            if (madeDate || isRemark(quantity)) {
                draft.take(EntryDraft.MAIN);
                remarks.keepAndWarn(
                        quantity, Messages.get(madeDate ? "layout.rewrittenNumber" : "layout.remarkInExtent"));
                details.add(draft);
                continue;
            }
            addUnit(draft, quantity.with(ROUGHLY.matcher(quantity.text()).replaceFirst("ca. $1")), remarks);
            if (restates(draft, extents)) {
                draft.take(EntryDraft.MAIN);
                remarks.keepAndWarn(quantity, Messages.get("layout.restated"));
                details.add(draft);
            } else {
                extents.add(draft);
            }
        }
        for (EntryDraft detail : details) {
            detail.take("unit").forEach(remarks::keep);
            List<Piece> pieces = detail.pieces();
            if (pieces.isEmpty()) {
                continue;
            }
            if (extents.isEmpty() || pieces.getFirst().column().is(Rule.Option.PIPED)) {
                extents.add(detail.add(EntryDraft.MAIN, pieces.getFirst().with(Stated.UNKNOWN)));
            } else {
                extents.getFirst().addAll(detail);
            }
        }
        return extents;
    }

    private static void addUnit(EntryDraft draft, Piece quantity, Remarks remarks) {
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
        draft.take(EntryDraft.MAIN);
        draft.add(EntryDraft.MAIN, quantity.with(text));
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
    private static boolean restates(EntryDraft draft, List<EntryDraft> earlier) {
        Column column = draft.first(EntryDraft.MAIN).orElseThrow().column();
        List<EntryDraft> others = earlier.stream()
                .filter(other -> other.kind().equals(draft.kind()))
                .filter(other -> isTotal(draft)
                        || !other.first(EntryDraft.MAIN)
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

    private static boolean inFeet(EntryDraft draft) {
        return draft.first(EntryDraft.MAIN)
                .orElseThrow()
                .column()
                .target()
                .unit()
                .contains("feet");
    }

    private static List<Measure> measures(EntryDraft draft) {
        return Extents.read(draft.text(EntryDraft.MAIN), DecimalMark.POINT)
                .understood()
                .orElse(List.of());
    }

    private static boolean isTotal(EntryDraft draft) {
        return draft.first(EntryDraft.MAIN)
                .filter(it -> it.column().heading().toLowerCase(Locale.ROOT).contains("total"))
                .isPresent();
    }
}
