package org.accessio.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.report.Printout.Detail;
import org.accessio.report.Printout.Fact;
import org.accessio.report.Printout.Paragraph;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Puts a record's elements into words, as the shapes describe them. Give it only an audience's view of a record. */
record PrintedFacts(Register register, Audience audience) {
    /** The elements of those keys that the record has, with every sub-element. */
    List<Fact> of(StoredRecord view, String... keys) {
        return Arrays.stream(keys)
                .flatMap(key -> register.schema().element(view.type(), key).stream())
                .flatMap(it -> of(view.content(), it).stream())
                .toList();
    }

    Optional<Fact> of(Entry content, Element element) {
        List<Paragraph> values = element.kind() == Kind.ENTRY
                ? content.entries(element.key()).stream()
                        .map(it -> paragraph(it, element))
                        .toList()
                : texts(content, element).stream().map(PrintedFacts::paragraph).toList();
        return values.isEmpty() ? Optional.empty() : Optional.of(new Fact(element.number(), element.label(), values));
    }

    /** A fact in the document's own words; none when there is nothing to say. */
    static List<Fact> fact(Words label, List<Words> values) {
        List<Paragraph> said = values.stream()
                .filter(it -> !it.isEmpty())
                .map(PrintedFacts::paragraph)
                .toList();
        return said.isEmpty() ? List.of() : List.of(new Fact("", label, said));
    }

    private static Paragraph paragraph(Words text) {
        return new Paragraph(List.of(new Detail(Words.NONE, text)));
    }

    private Paragraph paragraph(Entry entry, Element element) {
        List<Detail> details = new ArrayList<>();
        for (Element child : element.children()) {
            Words label = child.key().equals(Keys.VALUE) ? Words.NONE : child.label();
            texts(entry, child).forEach(text -> details.add(new Detail(label, text)));
        }
        return new Paragraph(details);
    }

    private List<Words> texts(Entry entry, Element element) {
        return entry.texts(element.key()).stream()
                .filter(it -> !(element.is(Element.Trait.FALSE_BY_DEFAULT) && it.equals("false")))
                .map(text -> switch (element.kind()) {
                    case TERM -> register.terms().label(text);
                    case FLAG -> Messages.get(text.equals("true") ? "print.yes" : "print.no");
                    case LINK ->
                        register.find(text)
                                .filter(it -> audience.sees(it.type()))
                                .map(it -> audience.view(it, register.schema()).heading())
                                .orElse(Words.NONE);
                    default -> Words.same(text);
                })
                .toList();
    }
}
