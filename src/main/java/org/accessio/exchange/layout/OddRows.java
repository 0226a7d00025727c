package org.accessio.exchange.layout;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.exchange.table.Row;
import org.accessio.measure.DisplayUnit;
import org.accessio.schema.Keys;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Spots the rows of a sheet that are not records: totals, rules, comments and repeated headings. */
final class OddRows {
    private static final Pattern TOTAL =
            Pattern.compile("(?:grand |sub-?|sous-)?(?:totals?|totaux|sum|somme)\\b(?: general| for \\d+| \\d+)? ?:?");
    private static final Pattern COUNT =
            Pattern.compile("\\d+ (?:accession|record|row|entr|gift|acquisition|versement|ligne|don)\\w*");
    private static final Pattern RULE = Pattern.compile("[^\\p{L}\\p{N}?]+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,15}(?:[.,]\\d{1,15})?");

    private final List<String> headings;
    private final Map<Integer, BigDecimal> sums = new HashMap<>();
    private final Map<Integer, BigDecimal> atLastTotal = new HashMap<>();
    private int seen;

    OddRows(Row header) {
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
        cells.stream()
                .filter(OddRows::isQuantity)
                .forEach(it -> sums.merge(it.column().index(), number(it), BigDecimal::add));
    }

    /** A total is of all the rows above it, or of those since the last one. */
    private Words compared(List<Piece> cells) {
        List<Words> said = new ArrayList<>(List.of(Messages.get("layout.totalRow")));
        for (Piece total : cells.stream().filter(OddRows::isQuantity).toList()) {
            BigDecimal all = sums.getOrDefault(total.column().index(), BigDecimal.ZERO);
            BigDecimal since =
                    all.subtract(atLastTotal.getOrDefault(total.column().index(), BigDecimal.ZERO));
            boolean agrees = Stream.of(all, since)
                    .anyMatch(it -> it.setScale(number(total).scale(), RoundingMode.HALF_UP)
                                    .compareTo(number(total))
                            == 0);
            said.add(
                    agrees
                            ? Messages.get("layout.totalAgrees", total.column().heading(), total.text())
                            : Messages.get(
                                    "layout.totalDiffers",
                                    total.column().heading(),
                                    total.text(),
                                    DisplayUnit.number(since.signum() == 0 ? all : since)));
        }
        atLastTotal.putAll(sums);
        return Words.join("; ", said);
    }

    private static boolean isLabelledTotal(List<Piece> cells) {
        List<Piece> words = cells.stream()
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
                            && !it.text().matches("(19|20)\\d\\d"));
        }
        // "Total War posters" is a title when its row also has a number or a date. Excel writes "2019 Total".
        return (TOTAL.matcher(label).lookingAt() || label.endsWith(" total"))
                && !rest.isEmpty()
                && rest.stream().allMatch(OddRows::isExtent);
    }

    private static boolean isExtent(Piece cell) {
        return cell.column().target().is(Keys.EXTENT);
    }

    /** A row that holds nothing but the sums of the quantities above it. */
    private boolean isSum(List<Piece> cells) {
        return seen > 1
                && cells.stream()
                        .allMatch(it -> isQuantity(it)
                                && number(it)
                                                .subtract(sums.getOrDefault(
                                                        it.column().index(), BigDecimal.ZERO))
                                                .abs()
                                                .doubleValue()
                                        < 0.01);
    }

    private static boolean isQuantity(Piece cell) {
        return isExtent(cell) && NUMBER.matcher(cell.text()).matches();
    }

    private static BigDecimal number(Piece cell) {
        return new BigDecimal(cell.text().replace(',', '.'));
    }
}
