package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Messages;

/** Finishes identifiers, rights and events, which some systems spread over several columns. */
final class OtherDrafts {

    private OtherDrafts() {}

    static List<Draft> identifiers(List<Draft> drafts, Element element, ShippedTerms terms, Remarks remarks) {
        for (Draft draft : drafts) {
            joinParts(draft, draft.take("part"), "-");
            joinParts(draft, draft.take("dottedPart"), ".");
            if (!draft.has(Draft.MAIN)) {
                draft.pieces().forEach(remarks::keep);
            }
        }
        List<Draft> identifiers =
                drafts.stream().filter(draft -> draft.has(Draft.MAIN)).toList();
        for (Draft draft : identifiers) {
            if (draft.kind().isEmpty()
                    && identifiers.stream().noneMatch(it -> terms.is(element, it, KnownTerms.ACCESSION_NUMBER))) {
                draft.add(Keys.IDENTIFIER_TYPE, draft.pieces().getFirst().with("Accession number"));
            }
        }
        return identifiers;
    }

    private static void joinParts(Draft draft, List<Piece> parts, String separator) {
        if (parts.isEmpty()) {
            return;
        }
        if (!draft.has(Draft.MAIN)) {
            String number = Draft.join(parts, separator);
            draft.add(Draft.MAIN, parts.getFirst().with(number));
        }
        if (parts.size() == 1 && draft.text(Draft.MAIN).equals(parts.getFirst().text())) {
            return;
        }
        String listed = parts.stream().map(Piece::text).collect(Collectors.joining(" | "));
        draft.add(
                Keys.IDENTIFIER_NOTE,
                parts.getFirst()
                        .with(Messages.get("layout.stored.parts", listed).english()));
    }

    static List<Draft> rights(List<Draft> drafts) {
        boolean said = false;
        for (Draft draft : drafts) {
            for (Piece flag : draft.take("applies")) {
                if (CellText.isYes(flag.text())) {
                    // A flag for restrictions of any kind adds nothing to one for a particular kind.
                    if (said && draft.kind().isEmpty()) {
                        continue;
                    }
                    said = true;
                    if (draft.has(Draft.MAIN)) {
                        draft.add(Keys.RESTRICTS, flag.with("true"));
                    } else {
                        draft.add(
                                Draft.MAIN,
                                flag.with(
                                        Messages.get("layout.stored.restricted").english()));
                    }
                } else if (!CellText.isNo(flag.text())) {
                    draft.add(Draft.MAIN, flag);
                }
            }
        }
        return drafts.stream().filter(draft -> !draft.parts().isEmpty()).toList();
    }

    static List<Draft> events(List<Draft> drafts, Element element, ShippedTerms terms, Remarks remarks) {
        List<Draft> events = new ArrayList<>();
        for (Draft draft : drafts) {
            List<Piece> flags = new ArrayList<>(draft.take("done"));
            if (CellText.isYes(draft.text(Draft.MAIN)) || CellText.isNo(draft.text(Draft.MAIN))) {
                flags.addAll(draft.take(Draft.MAIN));
            }
            if (flags.stream().anyMatch(flag -> !CellText.isYes(flag.text()))) {
                flags.stream()
                        .filter(flag -> !draft.parts().isEmpty() || !CellText.isNo(flag.text()))
                        .forEach(remarks::keep);
                draft.pieces().forEach(remarks::keep);
                continue;
            }
            if (!flags.isEmpty() && !draft.has(Draft.MAIN)) {
                draft.add(Draft.MAIN, flags.getFirst().with(Stated.UNKNOWN));
            }
            events.add(draft);
        }
        List<Draft> kept = new ArrayList<>();
        for (Draft event : events) {
            List<Draft> transfers = events.stream()
                    .filter(other -> other != event
                            && terms.is(element, other, KnownTerms.PHYSICAL_TRANSFER)
                            && other.has(Draft.MAIN))
                    .toList();
            Piece first = event.pieces().getFirst();
            boolean untyped = event.kind().isEmpty();
            if ((untyped && (!transfers.isEmpty() || first.column().is(Rule.Option.PIPED)))
                    || (first.column().is(Rule.Option.FALLBACK) && !transfers.isEmpty())) {
                event.pieces().stream()
                        .filter(piece -> transfers.stream()
                                .noneMatch(it -> it.text(Draft.MAIN).equals(piece.text())))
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
