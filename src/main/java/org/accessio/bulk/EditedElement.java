package org.accessio.bulk;

import java.util.List;
import org.accessio.exchange.layout.Target;
import org.accessio.measure.DateOrder;
import org.accessio.measure.Dates;
import org.accessio.measure.Reading;
import org.accessio.register.Readings;
import org.accessio.register.Register;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Text;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/**
 * The place in a record that a key such as {@code source[Donor]} names.
 *
 * @param leaf the element itself, or the part of its entries
 * @param kind the IRI of the entries' type or role; empty for all entries
 */
record EditedElement(Element element, Element leaf, String kind, String unit) {
    static EditedElement named(String key, RecordType type, Register register) {
        Target target = Target.named(key, register.schema(), type);
        Element element = register.schema()
                .element(type, target.element())
                .filter(it -> !it.is(Element.Trait.MANAGED) && !it.key().equals(Keys.CREATION_OR_REVISION))
                .orElseThrow(() -> notEditable(key));
        if (element.kind() != Kind.ENTRY) {
            if (!target.part().isEmpty()) {
                throw notEditable(key);
            }
            return new EditedElement(element, element, "", "");
        }
        String kind = target.kind().isEmpty()
                ? ""
                : element.child(element.kindKey())
                        .flatMap(it -> register.terms().find(it.termList(), target.kind()))
                        .orElseThrow(() -> notEditable(key))
                        .iri();
        return new EditedElement(
                element,
                element.child(target.part().isEmpty() ? element.mainKey() : target.part())
                        .orElseThrow(() -> notEditable(key)),
                kind,
                target.unit());
    }

    private static Refusal notEditable(String key) {
        return new Refusal(Messages.get("edit.notEditable", key));
    }

    boolean holdsOne() {
        return !element.repeatable();
    }

    /** Several plain values give way to one. Of several donors or events, it would not be clear which is meant. */
    Entry set(Entry content, String value) {
        List<Entry> found = matching(content);
        if (element.kind() != Kind.ENTRY) {
            return content.with(element.key(), value);
        }
        if (found.isEmpty()) {
            return add(content, value, false);
        }
        if (element.isPlain()) {
            return content.with(
                    element.key(),
                    List.of(marked(
                            found.getFirst().with(leaf.key(), value),
                            found.stream().anyMatch(element::withholds))));
        }
        if (isMain() && found.size() > 1) {
            throw new Refusal(Messages.get("edit.several", element.label()));
        }
        return content.mapEntries(element.key(), it -> matches(it) ? it.with(leaf.key(), withUnit(value)) : it);
    }

    Entry add(Entry content, String value, boolean confidential) {
        if (element.kind() != Kind.ENTRY) {
            return content.is(element.key(), value) ? content : content.plus(element.key(), new Text(value));
        }
        if (!isMain() && !matching(content).isEmpty()) {
            return fill(content, List.of(value), confidential);
        }
        if (matching(content).stream().anyMatch(it -> it.is(leaf.key(), withUnit(value)))) {
            return content;
        }
        Entry entry = Entry.of(leaf.key(), withUnit(value));
        return content.plus(
                element.key(), marked(kind.isEmpty() ? entry : entry.with(element.kindKey(), kind), confidential));
    }

    Entry clear(Entry content) {
        if (element.kind() != Kind.ENTRY) {
            return content.without(element.key());
        }
        return isMain()
                ? content.with(
                        element.key(),
                        content.entries(element.key()).stream()
                                .filter(it -> !matches(it))
                                .toList())
                : content.mapEntries(element.key(), it -> matches(it) ? it.without(leaf.key()) : it);
    }

    /** Fills what is empty or unknown. What was withheld where it came from is withheld here. */
    Entry fill(Entry content, List<String> values, boolean confidential) {
        if (values.isEmpty()
                || ((element.kind() != Kind.ENTRY || isMain())
                        && !values(content).isEmpty())) {
            return content;
        }
        String joined = String.join("; ", values);
        if (element.kind() != Kind.ENTRY) {
            if (confidential) {
                throw new Refusal(Messages.get("edit.wouldShow", element.label()));
            }
            return content.with(element.key(), joined);
        }
        if (!isMain() && !matching(content).isEmpty()) {
            return content.mapEntries(
                    element.key(),
                    it -> matches(it) && known(it).isEmpty()
                            ? marked(
                                    it.with(leaf.key(), joined),
                                    confidential && leaf.exposure().published())
                            : it);
        }
        List<Entry> unknown = matching(content);
        Entry filled = unknown.isEmpty()
                ? content
                : content.mapEntries(
                        element.key(),
                        it -> it.id().equals(unknown.getFirst().id()) && matches(it)
                                ? marked(it.with(leaf.key(), withUnit(values.getFirst())), confidential)
                                : it);
        for (String value : values) {
            filled = add(filled, value, confidential);
        }
        return filled;
    }

    /** Those that are known. */
    List<String> values(Entry content) {
        return element.kind() == Kind.ENTRY
                ? matching(content).stream()
                        .flatMap(it -> known(it).stream())
                        .distinct()
                        .toList()
                : known(content);
    }

    boolean isWithheld(Entry content) {
        return leaf.exposure().staffOnly()
                || element.exposure().staffOnly()
                || matching(content).stream().anyMatch(element::withholds);
    }

    private List<String> known(Entry entry) {
        return entry.texts(leaf.key()).stream()
                .filter(it -> !Readings.statesUnknown(it)
                        && !(leaf.kind() == Kind.DATE
                                && Dates.read(it, DateOrder.UNDECIDED) instanceof Reading.Unknown))
                .toList();
    }

    private String withUnit(String value) {
        return unit.isEmpty() || !value.matches("[\\d., ]+") ? value : value + " " + unit;
    }

    private static Entry marked(Entry entry, boolean confidential) {
        return confidential ? entry.with(Keys.CONFIDENTIAL, "true") : entry;
    }

    private boolean isMain() {
        return leaf.key().equals(element.mainKey());
    }

    private List<Entry> matching(Entry content) {
        return element.kind() == Kind.ENTRY
                ? content.entries(element.key()).stream().filter(this::matches).toList()
                : List.of();
    }

    private boolean matches(Entry entry) {
        return kind.isEmpty() || entry.is(element.kindKey(), kind);
    }
}
