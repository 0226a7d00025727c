package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.accessio.measure.Amounts;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Messages;

/** Finishes identifiers, appraisals, rights and events, which some systems spread over several columns. */
final class SpreadEntries {
    private static final Pattern BARE_SUM = Pattern.compile("\\p{Sc}?\\h?\\d[\\d.,\\h]*\\p{Sc}?");
    private static final Pattern IN_HEADING = Pattern.compile("[(\\[](?:in |en )?(\\p{Lu}{3}|\\p{Sc})[)\\]]");

    private SpreadEntries() {}

    static List<EntryDraft> identifiers(List<EntryDraft> drafts, Element element, ShippedTerms terms, Remarks remarks) {
        for (EntryDraft draft : drafts) {
            joinParts(draft, draft.take("part"), "-");
            joinParts(draft, draft.take("dottedPart"), ".");
            if (!draft.has(EntryDraft.MAIN)) {
                draft.pieces().forEach(remarks::keep);
            }
        }
        List<EntryDraft> identifiers =
                drafts.stream().filter(draft -> draft.has(EntryDraft.MAIN)).toList();
        for (EntryDraft draft : identifiers) {
            if (draft.kind().isEmpty()
                    && identifiers.stream().noneMatch(it -> terms.is(element, it, KnownTerms.ACCESSION_NUMBER))) {
                draft.add(Keys.IDENTIFIER_TYPE, draft.pieces().getFirst().with("Accession number"));
            }
        }
        return identifiers;
    }

    private static void joinParts(EntryDraft draft, List<Piece> parts, String separator) {
        if (parts.isEmpty()) {
            return;
        }
        if (!draft.has(EntryDraft.MAIN)) {
            String number = EntryDraft.join(parts, separator);
            draft.add(EntryDraft.MAIN, parts.getFirst().with(number));
        }
        if (parts.size() == 1
                && draft.text(EntryDraft.MAIN).equals(parts.getFirst().text())) {
            return;
        }
        String listed = parts.stream().map(Piece::text).collect(Collectors.joining(" | "));
        draft.add(
                Keys.IDENTIFIER_NOTE,
                parts.getFirst()
                        .with(Messages.get("layout.stored.parts", listed).english()));
    }

    /** A sum takes the currency that its row or its heading gives, or it would be added up in the archive's own. */
    static List<EntryDraft> appraisals(List<EntryDraft> drafts, Remarks remarks) {
        List<Piece> currencies =
                drafts.stream().flatMap(it -> it.take("currency").stream()).toList();
        currencies.stream().skip(1).forEach(remarks::keep);
        for (EntryDraft draft : drafts) {
            for (Piece sum : draft.take(EntryDraft.MAIN)) {
                draft.add(
                        EntryDraft.MAIN,
                        IN_HEADING
                                .matcher(sum.column().heading())
                                .results()
                                .map(it -> it.group(1))
                                .filter(it -> it.length() == 1 || Amounts.isCode(it))
                                .findFirst()
                                .or(() -> currencies.stream().map(Piece::text).findFirst())
                                .filter(it -> BARE_SUM.matcher(sum.text()).matches()
                                        && !sum.text().contains(it))
                                .map(it -> sum.with(sum.text() + " " + it))
                                .orElse(sum));
            }
        }
        return drafts.stream().filter(draft -> !draft.parts().isEmpty()).toList();
    }

    static List<EntryDraft> rights(List<EntryDraft> drafts) {
        boolean said = false;
        for (EntryDraft draft : drafts) {
            for (Piece flag : draft.take("applies")) {
                if (CellText.isYes(flag.text())) {
                    // A flag for restrictions of any kind adds nothing to one for a particular kind.
                    if (said && draft.kind().isEmpty()) {
                        continue;
                    }
                    said = true;
                    if (draft.has(EntryDraft.MAIN)) {
                        draft.add(Keys.RESTRICTS, flag.with("true"));
                    } else {
                        draft.add(
                                EntryDraft.MAIN,
                                flag.with(
                                        Messages.get("layout.stored.restricted").english()));
                    }
                } else if (!CellText.isNo(flag.text())) {
                    draft.add(EntryDraft.MAIN, flag);
                }
            }
        }
        return drafts.stream().filter(draft -> !draft.parts().isEmpty()).toList();
    }

    static List<EntryDraft> events(List<EntryDraft> drafts, Element element, ShippedTerms terms, Remarks remarks) {
        List<EntryDraft> events = new ArrayList<>();
        for (EntryDraft draft : drafts) {
            List<Piece> flags = new ArrayList<>(draft.take("done"));
            if (CellText.isYes(draft.text(EntryDraft.MAIN)) || CellText.isNo(draft.text(EntryDraft.MAIN))) {
                flags.addAll(draft.take(EntryDraft.MAIN));
            }
            if (flags.stream().anyMatch(flag -> !CellText.isYes(flag.text()))) {
                flags.stream()
                        .filter(flag -> !draft.parts().isEmpty() || !CellText.isNo(flag.text()))
                        .forEach(remarks::keep);
                draft.pieces().forEach(remarks::keep);
                continue;
            }
            if (!flags.isEmpty() && !draft.has(EntryDraft.MAIN)) {
                draft.add(EntryDraft.MAIN, flags.getFirst().with(Stated.UNKNOWN));
            }
            events.add(draft);
        }
        List<EntryDraft> kept = new ArrayList<>();
        for (EntryDraft event : events) {
            List<EntryDraft> transfers = events.stream()
                    .filter(other -> other != event
                            && terms.is(element, other, KnownTerms.PHYSICAL_TRANSFER)
                            && other.has(EntryDraft.MAIN))
                    .toList();
            Piece first = event.pieces().getFirst();
            boolean untyped = event.kind().isEmpty();
            if ((untyped && (!transfers.isEmpty() || first.column().is(Rule.Option.PIPED)))
                    || (first.column().is(Rule.Option.FALLBACK) && !transfers.isEmpty())) {
                event.pieces().stream()
                        .filter(piece -> transfers.stream()
                                .noneMatch(it -> it.text(EntryDraft.MAIN).equals(piece.text())))
                        .forEach(remarks::keep);
                continue;
            }
            if (untyped) {
                event.add(Keys.EVENT_TYPE, first.with("Physical transfer"));
            }
            if (first.column().is(Rule.Option.NAMED)) {
                event.add(
                        "eventNote",
                        first.with(Messages.get("layout.stored.accessionDate").english()));
            }
            kept.add(event);
        }
        return kept;
    }
}
