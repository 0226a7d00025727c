package org.accessio.web.record;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Section;
import org.accessio.text.Language;

/** What one section of a record says, element by element. */
public record Facts(Section section, List<Fact> facts) {
    /** These have a place of their own on the page. */
    private static final Set<String> ELSEWHERE = Set.of(Keys.ATTACHMENT, Keys.RESOURCE);

    /** One element with its values, or with its entries. */
    public record Fact(Element element, List<Shown> values, List<Item> entries) {}

    /**
     * One entry.
     *
     * @param kind the label of the term that says what sort of entry it is, such as Creator; may be empty
     * @param main its chief value, if it has one
     * @param rest its other sub-elements
     */
    public record Item(String kind, List<Shown> main, List<Fact> rest, boolean confidential) {}

    public static List<Facts> of(StoredRecord record, Register register, Language language) {
        Layout layout = new Layout(record, register, language);
        List<Element> elements = register.schema().elements(record.type());
        return register.schema().sections(record.type()).stream()
                .map(section -> new Facts(
                        section,
                        layout.facts(
                                elements.stream()
                                        .filter(it -> it.section().equals(section) && !ELSEWHERE.contains(it.key()))
                                        .toList(),
                                record.content())))
                .toList();
    }

    private record Layout(StoredRecord record, Register register, Language language) {
        List<Fact> facts(List<Element> elements, Entry content) {
            return elements.stream()
                    .filter(it -> content.has(it.key()))
                    .map(element -> element.kind() == Kind.ENTRY
                            ? new Fact(
                                    element,
                                    List.of(),
                                    content.entries(element.key()).stream()
                                            .map(it -> item(element, it))
                                            .toList())
                            : new Fact(element, values(element, content), List.of()))
                    .toList();
        }

        private Item item(Element element, Entry entry) {
            List<Element> parts = new ArrayList<>(element.children());
            parts.removeIf(it -> it.key().equals(Keys.CONFIDENTIAL));
            String kind = parts.getFirst().kind() == Kind.TERM
                    ? Shown.line(parts.removeFirst(), entry, register, language)
                    : "";
            boolean plain = entry.has(Keys.VALUE) && !entry.has(parts.getFirst().key());
            Element main = plain ? element.child(Keys.VALUE).orElseThrow() : parts.getFirst();
            parts.remove(main);
            String understood = Understanding.ofEntry(register, element.key(), entry, record)
                    .in(language);
            List<Shown> values = understood.isEmpty()
                    ? values(main, entry)
                    : List.of(new Shown(entry.text(main.key()).orElse(""), "", understood));
            return new Item(kind, values, facts(parts, entry), Audience.isWithheld(entry, element));
        }

        private List<Shown> values(Element element, Entry content) {
            return content.texts(element.key()).stream()
                    .map(it -> Shown.of(element, it, record.readings(), register, language))
                    .toList();
        }
    }
}
