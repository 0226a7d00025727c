package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** AtoM takes one donor to a row, so a further row that repeats a number, and nothing new but a donor, adds that donor. */
final class DonorRows {
    private final Map<String, Map<Long, List<Piece>>> repeats = new HashMap<>();
    private final Set<String> numbers = new HashSet<>();
    private final Set<Long> absorbed = new HashSet<>();

    /** Called with every row, before any is read. */
    void see(long row, List<Piece> cells) {
        String number = number(cells);
        if (!number.isEmpty() && !numbers.add(number) && cells.stream().anyMatch(DonorRows::isDonor)) {
            repeats.computeIfAbsent(number, unused -> new LinkedHashMap<>()).put(row, cells);
        }
    }

    boolean isAbsorbed(long row) {
        return absorbed.contains(row);
    }

    /** The donors that later rows add to this one. */
    List<List<Piece>> after(long row, List<Piece> cells) {
        List<List<Piece>> donors = new ArrayList<>();
        repeats.getOrDefault(number(cells), Map.of()).forEach((later, more) -> {
            if (later > row
                    && !cells.containsAll(more)
                    && more.stream().allMatch(cell -> isDonor(cell) || cells.contains(cell))) {
                absorbed.add(later);
                donors.add(more.stream().filter(DonorRows::isDonor).toList());
            }
        });
        return donors;
    }

    private static boolean isDonor(Piece cell) {
        return cell.column().target().kind().equals("Donor");
    }

    private static String number(List<Piece> cells) {
        return cells.stream()
                .filter(it -> it.column().target().kind().equals("Accession number"))
                .map(Piece::text)
                .findFirst()
                .orElse("");
    }
}
