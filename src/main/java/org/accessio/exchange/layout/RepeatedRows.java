package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.accessio.exchange.incoming.Finding;
import org.accessio.register.Numbers;
import org.accessio.schema.Keys;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * The rows that repeat an accession's number. When they are merged, whatever a later row adds goes to the first, and
 * what it only repeats is counted once. AtoM takes one donor to a row, so there a row that adds just a donor is always merged.
 */
final class RepeatedRows {
    private static final int MOST_EXPLAINED = 10_000;

    private final boolean merging;
    private final boolean donorRows;
    private final Map<String, Map<Long, List<Piece>>> repeats = new HashMap<>();
    private final Set<String> numbers = new HashSet<>();
    private final Set<Long> absorbed = new HashSet<>();
    private final Map<Long, Words> differences = new HashMap<>();
    private int held;

    RepeatedRows(boolean merging, boolean donorRows) {
        this.merging = merging;
        this.donorRows = donorRows;
    }

    static boolean isNumber(Column column) {
        return column.target().kind().equals("Accession number")
                || column.target().is(Keys.REFERENCE_CODE);
    }

    /** Called with every row, before any is read. */
    void see(long row, List<Piece> cells) {
        String number = number(cells);
        if (!number.isEmpty() && !numbers.add(number) && (merging || donorRows || held++ < MOST_EXPLAINED)) {
            repeats.computeIfAbsent(number, unused -> new LinkedHashMap<>()).put(row, cells);
        }
    }

    boolean isAbsorbed(long row) {
        return absorbed.contains(row);
    }

    /** How a row differs from the first with its number. */
    Optional<Words> difference(long row) {
        return Optional.ofNullable(differences.get(row));
    }

    /** What each later row adds to this one. The user is told of each that is merged. */
    List<List<Piece>> after(long row, List<Piece> cells, Consumer<Finding> told) {
        Map<Long, List<Piece>> later = repeats.isEmpty() ? Map.of() : repeats.getOrDefault(number(cells), Map.of());
        List<List<Piece>> additions = new ArrayList<>();
        Set<Piece> had = new HashSet<>(later.isEmpty() ? List.of() : cells);
        later.forEach((other, more) -> {
            List<Piece> fresh = more.stream()
                    .filter(it -> !had.contains(it) && !isNumber(it.column()))
                    .toList();
            if (other <= row) {
                return;
            }
            Words how = fresh.isEmpty()
                    ? Messages.get("layout.exactCopy")
                    : Messages.get(
                            "layout.differsIn",
                            fresh.stream()
                                    .map(it -> it.column().heading())
                                    .limit(6)
                                    .collect(Collectors.joining(", ")));
            differences.putIfAbsent(other, how);
            boolean addsDonor = donorRows
                    && !fresh.isEmpty()
                    && fresh.stream().allMatch(it -> it.column().target().kind().equals("Donor"));
            if (merging || addsDonor) {
                absorbed.add(other);
                additions.add(more.stream()
                        .filter(cell -> fresh.stream().anyMatch(it -> goTogether(it, cell)))
                        .toList());
                had.addAll(more);
                if (!addsDonor) {
                    told.accept(Finding.warning("", "", Messages.get("layout.merged", other, how)));
                }
            }
        });
        return additions;
    }

    /** A new name brings its role along. A quantity comes again only if it, or its unit, is new. */
    private static boolean goTogether(Piece fresh, Piece cell) {
        Target target = fresh.column().target();
        boolean isDetail = target.is(Keys.EXTENT)
                && !target.part().isEmpty()
                && !target.part().equals("unit");
        return fresh.equals(cell)
                || (target.isElement()
                        && !isDetail
                        && target.entry().equals(cell.column().target().entry()));
    }

    private static String number(List<Piece> cells) {
        return cells.stream().noneMatch(it -> isNumber(it.column()))
                ? ""
                : cells.stream()
                        .filter(it ->
                                isNumber(it.column()) || it.column().target().is(Keys.REPOSITORY))
                        .map(it -> Numbers.key(it.text()))
                        .collect(Collectors.joining("\n"));
    }
}
