package org.accessio.exchange.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.accessio.exchange.table.Row;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.DisplayUnit;
import org.accessio.measure.Extents;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.measure.Unit;
import org.accessio.measure.UnitSystem;
import org.accessio.schema.Keys;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Spots the rows of a sheet that are not records: totals, rules, comments and repeated headings. */
final class NonRecordRows {
    private static final Pattern TOTAL =
            Pattern.compile("(?:grand |sub-?|sous-)?(?:totals?|totaux|sum|somme)\\b(?: general| for \\d+| \\d+)? ?:?");
    private static final Pattern COUNT =
            Pattern.compile("\\d+ (?:accession|record|row|entr|gift|acquisition|versement|ligne|don)\\w*");
    private static final Pattern RULE = Pattern.compile("[^\\p{L}\\p{N}?]+");
    /** No accession has a number that starts so. */
    private static final Pattern TOTAL_FIRST =
            Pattern.compile("(?:grand |sub-? ?|sous-)?(?:totals?|totaux)(?:[ :].*)?");

    private static final Pattern NUMBER = Pattern.compile("\\d{1,15}(?:[.,]\\d{1,15})?");
    private static final Pattern FIGURE =
            Pattern.compile("(?:\\p{Lu}{3} ?|\\p{Sc} ?)?\\d[\\d.,\\h]*(?:\\p{Lu}{3}|\\p{Sc}|%)?");
    /** A total with a unit of its own was converted, and cannot be compared digit for digit. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.005");

    /** The quantities of one column that can be added. The unit is empty for bare numbers. */
    private record Sum(int column, Optional<Unit> unit) {}

    private record Quantity(Piece cell, Sum sum, BigDecimal amount) {
        boolean agreesWith(BigDecimal other) {
            return sum.unit().isEmpty()
                    ? other.setScale(amount.scale(), RoundingMode.HALF_UP).compareTo(amount) == 0
                    : other.subtract(amount).abs().compareTo(amount.multiply(ROUNDING)) <= 0;
        }
    }

    private final List<String> headings;
    private final Function<Piece, String> reading;
    private final Map<Sum, BigDecimal> sums = new HashMap<>();
    private final Map<Sum, BigDecimal> atLastTotal = new HashMap<>();
    private int seen;
    private int seenAtLastTotal;

    /** The {@code reading} gives a cell's text as its column settles it. */
    NonRecordRows(Row header, Function<Piece, String> reading) {
        this.reading = reading;
        this.headings = header.texts().stream()
                .map(CellText::clean)
                .filter(it -> !it.isEmpty())
                .toList();
    }

    /** Why the row is not a record, if it is not. */
    Optional<Words> why(List<Piece> cells) {
        List<String> texts = cells.stream()
                .sorted(Comparator.comparingInt(it -> it.column().index()))
                .map(Piece::text)
                .toList();
        if (texts.equals(headings)) {
            return Optional.of(Messages.get("layout.repeatedHeader"));
        }
        if (texts.stream().allMatch(RULE.asMatchPredicate())
                || (texts.size() == 1 && headings.size() > 1 && texts.getFirst().startsWith("# "))) {
            return Optional.of(Messages.get("layout.comment"));
        }
        if (isLabelledTotal(cells) || isSum(cells)) {
            return Optional.of(compared(cells));
        }
        seen++;
        count(cells);
        return Optional.empty();
    }

    void count(List<Piece> cells) {
        quantities(cells).forEach(it -> sums.merge(it.sum(), it.amount(), BigDecimal::add));
    }

    /** A total is of all the rows above it, or of those since the last one. */
    private Words compared(List<Piece> cells) {
        List<Words> said = new ArrayList<>(List.of(Messages.get("layout.totalRow")));
        for (Quantity total : quantities(cells)) {
            String heading = total.cell().column().heading();
            BigDecimal ours = since(total).signum() == 0 ? all(total) : since(total);
            Words shown = total.sum()
                    .unit()
                    .map(it -> Totals.of(List.of(new Measure(ours, it, false))).describe(UnitSystem.METRIC))
                    .orElseGet(() -> DisplayUnit.number(ours));
            said.add(
                    total.agreesWith(all(total)) || total.agreesWith(since(total))
                            ? Messages.get(
                                    "layout.totalAgrees", heading, total.cell().text())
                            : Messages.get(
                                    "layout.totalDiffers", heading, total.cell().text(), shown));
        }
        atLastTotal.putAll(sums);
        seenAtLastTotal = seen;
        return Words.join("; ", said);
    }

    private BigDecimal all(Quantity total) {
        return sums.getOrDefault(total.sum(), BigDecimal.ZERO);
    }

    private BigDecimal since(Quantity total) {
        return all(total).subtract(atLastTotal.getOrDefault(total.sum(), BigDecimal.ZERO));
    }

    private boolean isLabelledTotal(List<Piece> cells) {
        if (cells.stream()
                .anyMatch(it -> RepeatedRows.isNumber(it.column())
                        && TOTAL_FIRST.matcher(Folding.plain(it.text())).matches())) {
            return true;
        }
        List<Piece> words = cells.stream()
                .filter(it -> !isOtherFigure(it))
                .filter(it -> !COUNT.matcher(Folding.plain(it.text())).matches())
                .filter(it -> it.text().chars().anyMatch(Character::isLetter)
                        && (!isExtent(it)
                                || TOTAL.matcher(Folding.plain(it.text())).matches()))
                .toList();
        if (words.size() != 1) {
            return false;
        }
        String label = Folding.plain(words.getFirst().text());
        List<Piece> rest = cells.stream().filter(it -> !words.contains(it)).toList();
        if (TOTAL.matcher(label).matches()) {
            // A row with a number of its own is an accession from the Somme, or from a firm named Total.
            return rest.stream()
                            .noneMatch(it -> it.column().target().is(Keys.IDENTIFIER)
                                    && !it.text().matches("(19|20)\\d\\d"))
                    || (rest.stream()
                                    .allMatch(it -> isExtent(it)
                                            || FIGURE.matcher(it.text()).matches())
                            && addsUp(rest));
        }
        // "Total War posters" is a title when its row also has a number or a date. Excel writes "2019 Total".
        return (TOTAL.matcher(label).lookingAt() || label.endsWith(" total"))
                && rest.stream().anyMatch(NonRecordRows::isExtent)
                && rest.stream().allMatch(it -> isExtent(it) || isOtherFigure(it));
    }

    private static boolean isExtent(Piece cell) {
        return cell.column().target().is(Keys.EXTENT) || cell.column().target().is(Keys.ESTIMATED_COUNT);
    }

    /** A price or other figure, which a row of totals may add up too. */
    private static boolean isOtherFigure(Piece cell) {
        Target target = cell.column().target();
        return (target.is(Keys.APPRAISAL) || target.equals(Target.NOTE))
                && FIGURE.matcher(cell.text()).matches();
    }

    /** A row that holds nothing but figures, of which the quantities are the sums of two or more rows above it. */
    private boolean isSum(List<Piece> cells) {
        return cells.stream().allMatch(it -> isExtent(it) || isOtherFigure(it)) && addsUp(cells);
    }

    private boolean addsUp(List<Piece> cells) {
        List<Quantity> totals = quantities(cells);
        return !totals.isEmpty()
                && ((seen > 1 && totals.stream().allMatch(it -> isClose(it, all(it))))
                        || (seen - seenAtLastTotal > 1 && totals.stream().allMatch(it -> isClose(it, since(it)))));
    }

    /** With no label to go by, rounding to a whole number is too little evidence. */
    private static boolean isClose(Quantity total, BigDecimal sum) {
        return total.amount().signum() > 0 && total.amount().subtract(sum).abs().doubleValue() < 0.01;
    }

    private List<Quantity> quantities(List<Piece> cells) {
        return cells.stream()
                .filter(it -> isExtent(it) && it.column().target().part().isEmpty())
                .flatMap(it -> quantity(it).stream())
                .toList();
    }

    private Optional<Quantity> quantity(Piece cell) {
        String text = reading.apply(cell);
        Sum bare = new Sum(cell.column().index(), Optional.empty());
        if (NUMBER.matcher(text).matches()) {
            return Optional.of(new Quantity(cell, bare, new BigDecimal(text.replace(',', '.'))));
        }
        if (text.chars().noneMatch(Character::isLetter)) {
            return measure(text + " m").map(it -> new Quantity(cell, bare, it.quantity()));
        }
        Optional<Measure> one = measure("1 " + cell.column().target().unit());
        return measure(text)
                .map(it -> one.filter(unit -> unit.unit().equals(it.unit()))
                        .map(unit ->
                                new Quantity(cell, bare, it.quantity().divide(unit.quantity(), MathContext.DECIMAL64)))
                        .orElseGet(() -> new Quantity(
                                cell, new Sum(cell.column().index(), Optional.of(it.unit())), it.quantity())));
    }

    private static Optional<Measure> measure(String text) {
        return Extents.read(text, DecimalMark.POINT).understood().map(List::getFirst);
    }
}
