package org.accessio.exchange.own;

import java.util.List;
import java.util.function.UnaryOperator;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.text.Folding;

/**
 * A column of Accessio's own table.
 *
 * @param leaf the sub-element that it holds, or the element itself if that has none
 */
public record OwnColumn(Element element, Element leaf) {
    // No key of an element has a space in it or is "iri", so local fields cannot clash with these.
    public static final String TYPE = "record type";
    public static final String IRI = "iri";
    public static final String READ_AS = "read as";

    /** Says which version of its record a row was copied from. */
    public static final String BASE_VERSION = "base version";

    /** The type of a row that describes a term. */
    public static final String TERM_ROW = "terms";

    /** The type of a row whose cells carry on those above, which were too long for a workbook. */
    public static final String CONTINUED_ROW = "continued";

    public static List<OwnColumn> of(List<Element> elements) {
        return elements.stream()
                .flatMap(element -> (element.kind() == Kind.ENTRY ? element.children() : List.of(element))
                        .stream().map(leaf -> new OwnColumn(element, leaf)))
                .toList();
    }

    /** Several texts as one cell. */
    public static String joined(List<String> texts) {
        return Slots.ENTRIES.join(texts);
    }

    /** A link as a person can read it, with the IRI that an import goes by. */
    public static String link(String name, String iri) {
        return (name + " <" + iri + ">").strip();
    }

    /** Such as {@code status} or {@code source.sourceName}. An entry's own text goes by the element's key. */
    public String heading() {
        return element.kind() != Kind.ENTRY || leaf.key().equals(Keys.VALUE)
                ? element.key()
                : element.key() + "." + leaf.key();
    }

    /** The cell for a record, with a slot for each entry, or empty if none of them has a value here. */
    public String cell(Entry content, UnaryOperator<String> show) {
        if (element.kind() != Kind.ENTRY) {
            return join(content.texts(leaf.key()).stream().map(show).toList(), leaf, Slots.ENTRIES);
        }
        List<Entry> entries = content.entries(element.key());
        if (entries.stream().noneMatch(entry -> entry.has(leaf.key()))) {
            return "";
        }
        List<String> slots = entries.stream()
                .map(entry -> join(entry.texts(leaf.key()).stream().map(show).toList(), leaf, Slots.VALUES))
                .toList();
        return join(slots, element, Slots.ENTRIES);
    }

    /** The reverse of {@link #cell}: the values of each entry, or of the record itself. */
    List<List<String>> slots(String cell) {
        if (element.kind() != Kind.ENTRY) {
            return List.of(values(cell, Slots.ENTRIES));
        }
        return split(cell, element, Slots.ENTRIES).stream()
                .map(slot -> values(slot, Slots.VALUES))
                .toList();
    }

    private List<String> values(String slot, Slots slots) {
        return split(slot, leaf, slots).stream()
                .filter(it -> !it.isBlank())
                .map(this::value)
                .toList();
    }

    private String value(String text) {
        String stripped = text.strip();
        if (leaf.kind() == Kind.LINK && stripped.endsWith(">") && stripped.contains("<")) {
            return stripped.substring(stripped.lastIndexOf('<') + 1, stripped.length() - 1);
        }
        // Excel saves a flag in its own language.
        return leaf.kind() != Kind.FLAG
                ? stripped
                : switch (Folding.key(text)) {
                    case "true", "vrai" -> "true";
                    case "false", "faux" -> "false";
                    default -> stripped;
                };
    }

    private static String join(List<String> texts, Element of, Slots slots) {
        return texts.size() == 1 && !of.repeatable() ? texts.getFirst() : slots.join(texts);
    }

    private static List<String> split(String cell, Element of, Slots slots) {
        return of.repeatable() ? slots.split(cell) : List.of(cell);
    }
}
