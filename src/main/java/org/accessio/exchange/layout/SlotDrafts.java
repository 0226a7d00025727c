package org.accessio.exchange.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.Keys;
import org.accessio.text.Messages;

/** Sorts the cells of a row into the entries that they will make. */
final class SlotDrafts {
    /** For these, the number of main values is the number of entries. For the others it is the number of types. */
    private static final Set<String> COUNTED_BY_VALUE = Set.of(Keys.IDENTIFIER, Keys.SOURCE, Keys.EXTENT);

    private SlotDrafts() {}

    /** The entries that the cells of one slot make: one, or several where the cells hold lists. */
    static List<EntryDraft> of(Target slot, List<Piece> cells, Layout layout, Remarks remarks) {
        Map<Piece, List<String>> lists = new LinkedHashMap<>();
        cells.forEach(cell -> lists.put(
                cell,
                cell.column().is(Rule.Option.PIPED) ? List.of(cell.text().split("\\|", -1)) : List.of(cell.text())));
        String counter = COUNTED_BY_VALUE.contains(slot.element()) ? EntryDraft.MAIN : EntryKeys.kind(slot.element());
        boolean hasShape = !EntryKeys.main(slot.element()).isEmpty();
        int count = lists.entrySet().stream()
                .filter(it -> hasShape && it.getKey().column().target().part().equals(counter))
                .mapToInt(it -> it.getValue().size())
                .max()
                .orElseGet(
                        () -> lists.values().stream().mapToInt(List::size).max().orElse(0));
        List<EntryDraft> drafts =
                IntStream.range(0, count).mapToObj(i -> new EntryDraft(slot)).toList();
        lists.forEach((cell, values) -> {
            String part = cell.column().target().part();
            boolean trailingMayLack = part.endsWith("Note") || part.endsWith("Agent");
            if (count > 1 && (values.size() > count || (values.size() < count && !trailingMayLack))) {
                remarks.warn(cell, Messages.get("layout.unpaired", values.size(), count));
                if (part.equals(Keys.SOURCE_CONFIDENTIALITY)) {
                    drafts.forEach(EntryDraft::makeConfidential);
                }
            }
            for (int i = 0; i < Math.min(count, values.size()); i++) {
                // A bar too many is part of the text.
                String text = layout.text(
                        i == count - 1 ? String.join("|", values.subList(i, values.size())) : values.get(i));
                if (!text.isEmpty()) {
                    drafts.get(i).add(part, cell.with(text));
                }
            }
        });
        return drafts.stream().filter(draft -> !draft.parts().isEmpty()).toList();
    }
}
