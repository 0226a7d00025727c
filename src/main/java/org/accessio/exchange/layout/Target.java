package org.accessio.exchange.layout;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Words;

/**
 * Where a column's values go, written {@code element[kind]#slot.part(unit)} with all but the element optional. Columns
 * with the same element, kind and slot make one entry.
 *
 * @param kind the entry's type or role, such as Donor
 * @param part a sub-element, or a piece of one such as {@code forename}; empty for the entry's main value
 */
public record Target(String element, String kind, String slot, String part, String unit) {
    /** A confidential general note that starts with the column's heading. */
    public static final Target NOTE = of("note");

    public static final Target IGNORE = of("ignore");
    /** A flag that keeps the record and its sources from the public. */
    static final Target PRIVATE = of("private");

    private static final Pattern NOTATION =
            Pattern.compile("(\\w+)(?:\\[([^]]+)])?(?:#(\\w+))?(?:\\.(\\w+))?(?:\\(([^)]+)\\))?");

    static Target of(String element) {
        return new Target(element, "", "", "", "");
    }

    /** What the user means by a target, or by an element's name, number or label; or a refusal. */
    public static Target named(String key, Schema schema, RecordType type) {
        return new Synonyms(schema, type).named(key);
    }

    /** The elements and their parts that hold values of their own, each with its name. */
    public static Map<Target, Words> editable(Schema schema, RecordType type) {
        Synonyms synonyms = new Synonyms(schema, type);
        Map<Target, Words> names = new TargetNames(synonyms, new ShippedTerms(schema)).offered(List.of());
        names.keySet()
                .removeIf(it -> synonyms.leaf(it).isEmpty()
                        || !it.unit.isEmpty()
                        || it.is(Keys.CREATION_OR_REVISION)
                        || EntryShape.isPiece(it.element, it.part)
                        || it.kind.equals("bulk")
                        || RecordType.ofPath(it.kind).isPresent());
        return names;
    }

    static Optional<Target> parse(String text) {
        Matcher match = NOTATION.matcher(text.strip());
        if (!match.matches()) {
            return Optional.empty();
        }
        IntFunction<String> group = i -> Objects.requireNonNullElse(match.group(i), "");
        return Optional.of(of(match.group(1))
                .withKind(group.apply(2))
                .inSlot(group.apply(3))
                .withPart(group.apply(4))
                .withUnit(group.apply(5)));
    }

    Target withKind(String other) {
        return new Target(element, other, slot, part, unit);
    }

    Target inSlot(String other) {
        return new Target(element, kind, other, part, unit);
    }

    Target withPart(String other) {
        boolean main = other.equals(Keys.VALUE) || other.equals(EntryKeys.main(element));
        return new Target(element, kind, slot, main ? "" : other, unit);
    }

    Target withUnit(String other) {
        return new Target(element, kind, slot, part, other);
    }

    /** The entry that this is a part of. */
    Target entry() {
        return new Target(element, kind, slot, "", "");
    }

    boolean is(String key) {
        return element.equals(key);
    }

    /** Whether the values go to an element, and are not merely noted or left out. */
    public boolean isElement() {
        return !equals(NOTE) && !equals(IGNORE) && !equals(PRIVATE);
    }

    @Override
    public String toString() {
        return element
                + around("[", kind, "]")
                + around("#", slot, "")
                + around(".", part, "")
                + around("(", unit, ")");
    }

    private static String around(String before, String text, String after) {
        return text.isEmpty() ? "" : before + text + after;
    }
}
