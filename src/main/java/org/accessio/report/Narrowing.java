package org.accessio.report;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.RecordType;
import org.accessio.search.Facet;
import org.accessio.search.Finder;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * What narrows a report besides its period and record.
 *
 * @param figure for the movement report, the figure whose records are listed
 * @param ignored the parameters that were given and mean nothing
 */
public record Narrowing(Selection filters, Optional<Movement> figure, List<String> ignored) {
    public static final Narrowing NONE = new Narrowing(Selection.ALL, Optional.empty(), List.of());

    /** These are about a deaccession itself. All others are about the record that it was removed from. */
    private static final Set<Facet> OF_REMOVALS = EnumSet.of(Facet.YEAR, Facet.PROJECT, Facet.VISIBILITY);

    /** Empty when nothing is filtered. */
    Optional<Set<RecordId>> records(ReportKind kind, Supplier<Finder> search, Register register) {
        if (filters.words().isEmpty() && filters.filters().isEmpty()) {
            return Optional.empty();
        }
        Finder finder = search.get();
        Set<RecordId> records = new HashSet<>(finder.ids(filters));
        if (kind == ReportKind.MOVEMENT || !kind.takesPeriod()) {
            records.removeIf(it -> !it.type().holdsMaterial());
            records.addAll(register.deaccessionIdsOf(records));
        } else if (kind == ReportKind.DEACCESSIONS || kind == ReportKind.ANNUAL_SUMMARY) {
            Selection own = Selection.ALL.of(RecordType.DEACCESSION);
            Selection holders = filters;
            for (Facet facet : OF_REMOVALS) {
                own = own.with(facet, filters.values(facet));
                holders = holders.without(facet);
            }
            Set<RecordId> removals = new HashSet<>(register.deaccessionIdsOf(finder.ids(holders)));
            removals.retainAll(new HashSet<>(finder.ids(own)));
            records.addAll(removals);
        }
        return Optional.of(records);
    }

    List<Words> describe() {
        List<Words> parts = new ArrayList<>();
        if (!filters.words().isEmpty()) {
            parts.add(Messages.get("search.quoted", filters.words()));
        }
        new TreeMap<>(filters.filters())
                .forEach((facet, values) -> parts.add(Messages.get(
                        "search.chosen",
                        facet.label(),
                        Words.join(", ", values.stream().map(facet::label).toList()))));
        return parts;
    }
}
