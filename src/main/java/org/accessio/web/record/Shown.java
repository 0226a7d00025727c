package org.accessio.web.record;

import java.util.Optional;
import java.util.stream.Collectors;
import org.accessio.register.Audience;
import org.accessio.register.Readings;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.StoredNotes;

/**
 * One value as staff read it: a term by its label, a link by its record's name.
 *
 * @param href where it leads; empty for most values
 * @param understood how a date or an extent was read; empty for other values
 */
public record Shown(String text, String href, String understood) {
    static Shown of(Element element, String value, Readings readings, Register register, Language language) {
        return switch (element.kind()) {
            case TERM -> new Shown(register.terms().label(value).in(language), "", "");
            case FLAG ->
                new Shown(
                        Messages.get(value.equals("true") ? "record.yes" : "record.no")
                                .in(language),
                        "",
                        "");
            case URL -> new Shown(value, value, "");
            case LINK -> link(value, register, language);
            default ->
                new Shown(
                        element.key().equals(Keys.CREATION_OR_REVISION_NOTE)
                                ? StoredNotes.read(value).in(language)
                                : value,
                        "",
                        understood(element, value, readings, register, language));
        };
    }

    /** A reading that only repeats the text, or spells out a year-month-day date, would be noise. */
    private static String understood(
            Element element, String value, Readings readings, Register register, Language language) {
        String words =
                Understanding.of(register, element.kind(), value, readings).in(language);
        boolean plainDay = value.matches("\\d{4}-\\d\\d-\\d\\d")
                && readings.date(value).understood().isPresent();
        return plainDay || words.equals(Messages.get("record.readAs", value).in(language)) ? "" : words;
    }

    /** All the values of an element in a line. */
    static String line(Element element, Entry content, Register register, Language language) {
        if (element.kind() == Kind.ENTRY) {
            return content.entries(element.key()).stream()
                    .map(it -> entryLine(element, it, register, language))
                    .collect(Collectors.joining("\n"));
        }
        return content.texts(element.key()).stream()
                .map(it -> of(element, it, Readings.NONE, register, language).text())
                .collect(Collectors.joining("; "));
    }

    static String entryLine(Element element, Entry entry, Register register, Language language) {
        return element.children().stream()
                .filter(it -> entry.has(it.key()) && !it.key().equals(Keys.SHA256))
                .map(it -> it.kind() == Kind.FLAG ? it.label().in(language) : line(it, entry, register, language))
                .collect(Collectors.joining(" · "));
    }

    private static Shown link(String iri, Register register, Language language) {
        // Readers get this too, and the target's number may be confidential.
        Optional<StoredRecord> target = register.find(iri).map(it -> Audience.READER.view(it, register.schema()));
        return target.map(it -> new Shown(it.heading().in(language), RecordPaths.page(it.id()), ""))
                .orElseGet(() -> new Shown(Messages.get("record.deletedLink").in(language), "", ""));
    }
}
