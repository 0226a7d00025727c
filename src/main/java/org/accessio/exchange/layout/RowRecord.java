package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.jspecify.annotations.Nullable;

/** Makes one record out of the cells of a row. */
final class RowRecord {
    private final Layout layout;
    private final Synonyms synonyms;
    private final ShippedTerms terms;
    private final Remarks remarks;
    private final Map<String, List<EntryDraft>> drafts = new HashMap<>();
    private final Map<String, String> headings = new HashMap<>();
    private final Entry.Builder content = Entry.builder();
    private boolean withheld;
    private @Nullable Piece wish;

    RowRecord(Layout layout, Synonyms synonyms, ShippedTerms terms, Remarks remarks) {
        this.layout = layout;
        this.synonyms = synonyms;
        this.terms = terms;
        this.remarks = remarks;
    }

    /** Takes the cells of one row, in the order of their rules. */
    void add(List<Piece> cells) {
        Map<Target, List<Piece>> slots = new LinkedHashMap<>();
        for (Piece cell : cells) {
            Target target = cell.column().target();
            if (wish == null && !target.is(Keys.SOURCE) && Discretion.asksForAnonymity(cell.text())) {
                wish = cell;
            }
            if (target.isElement()) {
                slots.computeIfAbsent(target.entry(), unused -> new ArrayList<>())
                        .add(cell);
            } else if (target.equals(Target.NOTE) || (target.equals(Target.PRIVATE) && !CellText.isNo(cell.text()))) {
                remarks.keep(cell);
                withheld |= target.equals(Target.PRIVATE);
            }
        }
        slots.forEach((slot, pieces) -> draftsOf(slot.element()).addAll(SlotDrafts.of(slot, pieces, layout, remarks)));
    }

    Incoming finish(Origin origin) {
        drafts.put(Keys.SOURCE, SourceDrafts.spread(draftsOf(Keys.SOURCE), layout, remarks, this::addTo));
        if (wish != null && !draftsOf(Keys.SOURCE).isEmpty()) {
            remarks.warn(wish, Messages.get("layout.anonymity"));
            draftsOf(Keys.SOURCE).add(new EntryDraft(Target.of(Keys.SOURCE)).add("anonymous", wish.with("yes")));
        }
        synonyms.elements().stream()
                .filter(element -> !draftsOf(element.key()).isEmpty())
                .forEach(this::write);
        remarks.notes().forEach(note -> content.add(Keys.GENERAL_NOTE, note));
        Entry entry = content.build();
        if (withheld) {
            entry = entry.with(Keys.PUBLIC, "false")
                    .mapEntries(Keys.SOURCE, source -> source.with(Keys.CONFIDENTIAL, "true"));
        }
        if (layout.hidesDonors() && entry.flag(Keys.PUBLIC)) {
            entry = entry.mapEntries(
                    Keys.SOURCE,
                    source -> Folding.key(source.text(Keys.SOURCE_ROLE).orElse(""))
                                    .equals("creator")
                            ? source
                            : source.with(Keys.CONFIDENTIAL, "true"));
        }
        if (!entry.has(Keys.EXTENT) && entry.has(Keys.ESTIMATED_COUNT)) {
            String items = Messages.get(
                            "layout.stored.items",
                            entry.text(Keys.ESTIMATED_COUNT).orElseThrow())
                    .english();
            entry = entry.plus(
                    Keys.EXTENT,
                    Entry.of(Keys.EXTENT_TYPE, KnownTerms.EXTENT_RECEIVED, Keys.QUANTITY_AND_UNIT_OF_MEASURE, items));
        }
        return Incoming.of(synonyms.type(), entry, origin)
                .withReading(DateOrder.UNDECIDED, DecimalMark.POINT)
                .withColumns(headings)
                .withFindings(remarks.findings());
    }

    private List<EntryDraft> draftsOf(String element) {
        return drafts.computeIfAbsent(element, unused -> new ArrayList<>());
    }

    private void addTo(Target target, Piece piece) {
        List<EntryDraft> siblings = draftsOf(target.element());
        if (siblings.stream().noneMatch(it -> it.target().equals(target.entry()))) {
            siblings.add(new EntryDraft(target));
        }
        siblings.stream()
                .filter(it -> it.target().equals(target.entry()))
                .findFirst()
                .orElseThrow()
                .add(target.part(), piece);
    }

    private void write(Element element) {
        String key = element.key();
        List<EntryDraft> own = draftsOf(key);
        headings.put(key, own.getFirst().pieces().getFirst().column().heading());
        if (key.equals(Keys.DATE_OF_MATERIAL)) {
            Optional.of(MaterialDates.statement(own, remarks))
                    .filter(it -> !it.isEmpty())
                    .ifPresent(it -> content.add(key, it));
        } else if (element.kind() == Kind.ENTRY) {
            List<EntryDraft> finished = finished(element, own);
            for (int i = 0; i < finished.size(); i++) {
                content.add(key, entry(element, finished.get(i), Problem.path(key, i)));
            }
        } else {
            List<Piece> pieces = own.stream()
                    .flatMap(draft -> draft.pieces().stream())
                    .flatMap(piece -> asTerm(element, piece).stream())
                    .toList();
            pieces.forEach(piece -> Discretion.warn(element, piece, remarks));
            if (pieces.isEmpty()) {
                return;
            }
            for (List<Piece> value :
                    element.repeatable() ? pieces.stream().map(List::of).toList() : List.of(pieces)) {
                Optional<RecordType> linked = element.kind() == Kind.LINK
                        ? RecordType.ofPath(value.getFirst().column().target().kind())
                        : Optional.empty();
                ElementValues.of(element, value, layout, remarks)
                        .ifPresent(text -> content.add(
                                key,
                                linked.map(type -> Incoming.numberOf(type, text))
                                        .orElse(text)));
            }
        }
    }

    /** Words that say more than a term should are kept in a note. */
    private Optional<Piece> asTerm(Element element, Piece piece) {
        if (element.kind() != Kind.TERM || terms.has(element, piece.text())) {

            return Optional.of(piece);
        }
        Optional<Piece> term = NamingTerms.without(element.key(), piece.text()).map(piece::with);
        if (term.isEmpty() && !piece.column().is(Rule.Option.PROSE)) {
            return Optional.of(piece);
        }
        remarks.keep(piece);
        return term;
    }

    private List<EntryDraft> finished(Element element, List<EntryDraft> own) {
        return switch (element.key()) {
            case Keys.IDENTIFIER -> SpreadEntries.identifiers(own, element, terms, remarks);
            case Keys.SOURCE -> SourceDrafts.finish(own, element, terms, remarks);
            case Keys.EXTENT -> ExtentDrafts.finish(own, remarks);
            case Keys.APPRAISAL -> SpreadEntries.appraisals(own, remarks);
            case Keys.RIGHTS -> SpreadEntries.rights(own);
            case Keys.EVENT -> SpreadEntries.events(own, element, terms, remarks);
            default -> own;
        };
    }

    private Entry entry(Element element, EntryDraft draft, String path) {
        Entry.Builder entry = Entry.builder();
        String kindKey = EntryKeys.kind(element.key());
        String mainKey =
                element.child(EntryKeys.main(element.key())).map(Element::key).orElse(Keys.VALUE);
        draft.parts().forEach((part, pieces) -> {
            String key = part.equals(EntryDraft.MAIN) ? mainKey : part;
            headings.put(Problem.path(path, key), pieces.getFirst().column().heading());
            element.child(key)
                    .ifPresentOrElse(
                            child -> ElementValues.of(child, pieces, layout, remarks)
                                    .ifPresent(text -> entry.add(key, text)),
                            () -> pieces.forEach(remarks::keep));
        });
        String kind = draft.target().kind().isEmpty()
                ? usualKind(element)
                : draft.target().kind();
        if (!kindKey.isEmpty() && !kind.isEmpty() && !entry.build().has(kindKey)) {
            entry.add(
                    kindKey,
                    terms.kind(element, kind).map(ShippedTerms.Known::iri).orElse(kind));
        }
        if (draft.isConfidential() || Discretion.withholds(element, draft, remarks)) {
            entry.add(Keys.CONFIDENTIAL, "true");
        }
        return entry.build();
    }

    private String usualKind(Element element) {
        if (element.key().equals(Keys.EXTENT) && synonyms.type() == RecordType.ACCESSION) {
            return "Extent received";
        }
        return element.key().equals(Keys.CREATION_OR_REVISION) ? "Record created" : "";
    }
}
