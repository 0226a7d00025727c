package org.accessio.changeset;

import java.util.List;
import java.util.stream.Stream;
import org.accessio.change.Spot;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Text;
import org.accessio.schema.Value;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Places and values of a record in the words that archivists read, for a preview, a history or a conflict. */
public record Wording(Register register, RecordType type) {
    /** Deaccessions that were entered together have one description, so each is named with its record. */
    static Words heading(StoredRecord record, Register register) {
        return record.content()
                .text(Keys.REMOVED_FROM)
                .flatMap(register::find)
                .map(it -> Messages.get(
                        "change.removalFrom",
                        record.heading(),
                        it.number().map(Words::same).orElse(it.heading())))
                .orElse(record.heading());
    }

    /** Such as "Source of Material 2 › Source Name". An entry is numbered as in the first content that has it. */
    public Words field(Spot spot, Entry... contents) {
        Element element = element(spot);
        if (spot.entry().isEmpty()) {
            return element.kind() == Kind.ENTRY ? Messages.get("change.order", element.label()) : element.label();
        }
        int place = Stream.of(contents)
                .mapToInt(it -> it.entries(spot.element()).stream()
                        .map(Entry::id)
                        .toList()
                        .indexOf(spot.entry()))
                .filter(it -> it >= 0)
                .findFirst()
                .orElse(0);
        Words entry = Messages.get("form.entry", element.label(), place + 1);
        return element.child(spot.part())
                .filter(it -> !it.key().equals(Keys.VALUE))
                .map(it -> Words.join(" › ", List.of(entry, it.label())))
                .orElse(entry);
    }

    /** What stands at a place: terms by their labels, and links by their records' names. */
    public Words values(Spot spot, List<Value> values) {
        Element element = element(spot);
        return values(element.child(spot.part()).orElse(element), values);
    }

    private Words values(Element element, List<Value> values) {
        if (values.isEmpty() && element.is(Element.Trait.FALSE_BY_DEFAULT)) {
            return Messages.get("record.no");
        }
        return joined(
                element.kind() == Kind.ENTRY ? "\n" : "; ",
                values.stream()
                        .map(value -> switch (value) {
                            case Text text -> text(element, text.text());
                            case Entry entry ->
                                joined(
                                        " · ",
                                        element.children().stream()
                                                .filter(it -> entry.has(it.key())
                                                        && !it.key().equals(Keys.SHA256))
                                                .map(it -> it.kind() == Kind.FLAG
                                                        ? it.label()
                                                        : values(it, entry.all(it.key())))
                                                .toList());
                        })
                        .toList());
    }

    private Words text(Element element, String text) {
        return switch (element.kind()) {
            case TERM -> register.terms().label(text);
            case FLAG -> Messages.get(text.equals("true") ? "record.yes" : "record.no");
            case LINK ->
                register.baseUrl()
                        .idOf(text)
                        .map(id -> register.find(id)
                                .map(StoredRecord::heading)
                                .orElseGet(() -> Messages.get("record.deletedLink")))
                        .orElse(Words.same(text));
            default -> Words.same(text);
        };
    }

    private static Words joined(String separator, List<Words> parts) {
        return parts.size() == 1 ? parts.getFirst() : Words.join(separator, parts);
    }

    private Element element(Spot spot) {
        return register.schema().element(type, spot.element()).orElseThrow();
    }
}
