package org.accessio.exchange.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.measure.DateOrder;
import org.accessio.measure.Dates;
import org.accessio.measure.Precision;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.text.Folding;
import org.accessio.text.Messages;

/** Turns the text of cells into what an element takes. What does not fit is kept as a note, with a warning. */
final class ElementValues {
    private static final int LONGEST_TERM = 80;
    private static final Pattern COUNT = Pattern.compile("(\\d{1,3}(?:[ ,\\h]\\d{3}){1,4}|\\d{1,15})(?:\\.0)?");
    /** A restriction that is given a year or a month lasts through all of it. */
    private static final Set<String> BOUNDS = Set.of(Keys.RIGHTS_START, Keys.RIGHTS_END);

    private ElementValues() {}

    static boolean fitsATerm(String text) {
        return text.length() <= LONGEST_TERM
                && !text.contains("\n")
                && !Folding.key(text).isEmpty();
    }

    /** The one value that the pieces give for an element. */
    static Optional<String> of(Element element, List<Piece> pieces, Layout layout, Remarks remarks) {
        if (element.kind().isWords()) {
            return Optional.of(EntryDraft.join(pieces, element.kind() == Kind.LONG_TEXT ? "\n" : ", "));
        }
        pieces.stream().skip(1).forEach(remarks::keep);
        Piece piece = pieces.getFirst();
        String text = piece.text();
        Optional<String> value = switch (element.kind()) {
            case FLAG ->
                CellText.isYes(text) || (element.key().equals(Keys.PUBLIC) && text.equalsIgnoreCase("public"))
                        ? Optional.of("true")
                        : Optional.of("false").filter(no -> CellText.isNo(text));
            case COUNT ->
                Optional.of(COUNT.matcher(text))
                        .filter(Matcher::matches)
                        .map(it -> it.group(1).replaceAll("\\D", ""));
            case DAY ->
                Dates.read(text, DateOrder.UNDECIDED)
                        .understood()
                        .filter(it -> it.precision().equals(Optional.of(Precision.DAY))
                                || (it.precision().isPresent() && BOUNDS.contains(element.key())))
                        .map(it -> String.valueOf(element.key().equals(Keys.RIGHTS_END) ? it.latest() : it.earliest()));
            case TERM -> Optional.of(text).filter(ElementValues::fitsATerm).map(layout::term);
            default -> Optional.of(text);
        };
        if (value.isEmpty()) {
            remarks.keepAndWarn(piece, Messages.get("layout.doesNotFit", element.label()));
        }
        // "Ask first" in a column headed Public is not a yes, whatever the user chose for the file as a whole.
        // Nor is a yes that a merged row contradicts.
        boolean unsure = value.isEmpty() || pieces.stream().skip(1).anyMatch(it -> !CellText.isYes(it.text()));
        return unsure && element.key().equals(Keys.PUBLIC) ? Optional.of("false") : value;
    }
}
