package org.accessio.schema;

import java.util.List;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where a node of a record's graph came from, so that a broken rule can be shown at its field.
 *
 * @param path as in a {@link Problem}; empty for the record itself
 * @param owner the element that the node is an entry of; null for the record itself
 * @param elements the elements that the node may have
 */
public record Place(String path, @Nullable Element owner, List<Element> elements) {
    public static Place ofRecord(List<Element> elements) {
        return new Place("", null, elements);
    }

    public Place entry(Element element, int index) {
        return new Place(Problem.path(Problem.path(path, element.key()), index), element, element.children());
    }

    /** A problem with one of the elements here. An unnumbered sub-element goes by its container's number. */
    public Problem problem(Element element, Words message) {
        String number = element.number().isEmpty() && owner != null ? owner.number() : element.number();
        return new Problem(Problem.path(path, element.key()), number, message);
    }

    /** A problem with the record or entry as a whole. */
    public Problem problem(Words message) {
        return new Problem(path, owner == null ? "" : owner.number(), message);
    }

    /** What to call one of the elements here: the text of a plain entry goes by its container's label. */
    public Words label(Element element) {
        return owner != null && element.key().equals(Keys.VALUE) ? owner.label() : element.label();
    }
}
