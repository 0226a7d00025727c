package org.accessio.leak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.Term;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.text.Language;

/**
 * Fills every element that the shapes give a record. It reads their annotations itself, and not through
 * {@link Audience#view}, which is under test.
 *
 * @param withSecrets whether to add what the audience may not see
 * @param links the IRIs that a link element should hold
 */
record Filler(
        Register register,
        AttachmentFiles files,
        Audience audience,
        boolean withSecrets,
        Markers markers,
        String name,
        RecordType type,
        Function<Element, List<String>> links) {
    /** The terms that mandatory entries need, and that totals count. */
    private static final Set<String> USUAL = Set.of(
            KnownTerms.ACCESSION_NUMBER, KnownTerms.CREATOR, KnownTerms.EXTENT_RECEIVED, KnownTerms.PHYSICAL_TRANSFER);

    private enum Way {
        SHOWN,
        /** Markers wherever one fits, dates, extents and new terms included. */
        MARKED,
        /** Markers in the texts, beside the usual terms and a date and an extent that would move a total. */
        COUNTABLE
    }

    /** A record that the audience may open. Secret entries come first, so that a gap in positions would show. */
    Entry partlySecret() {
        Entry.Builder content = Entry.builder();
        for (Element element : elements()) {
            if (element.kind() != Kind.ENTRY) {
                if (isVisible(element) || withSecrets) {
                    add(content, element, isVisible(element) ? Way.SHOWN : Way.MARKED, "");
                }
                continue;
            }
            if (withSecrets) {
                secretEntries(element).forEach(it -> content.add(element.key(), it));
            }
            if (isVisible(element)) {
                content.add(element.key(), meetingCondition(element, entry(element, Way.SHOWN, "")));
            }
        }
        return content.build();
    }

    /** A record, or an earlier version of one, of which the audience may know nothing. */
    Entry whollySecret() {
        Entry.Builder content = Entry.builder();
        for (Element element : elements()) {
            if (element.kind() == Kind.ENTRY) {
                content.add(element.key(), entry(element, Way.COUNTABLE, ""));
                content.add(element.key(), entry(element, Way.MARKED, ""));
            } else {
                add(content, element, element.kind() == Kind.TERM ? Way.MARKED : Way.COUNTABLE, "");
            }
        }
        return content.build();
    }

    private List<Element> elements() {
        return register.schema().elements(type).stream()
                .filter(it -> !it.key().equals(Keys.PUBLIC) && !it.key().equals(Keys.ANONYMOUS))
                .toList();
    }

    private boolean isVisible(Element element) {
        return audience == Audience.PUBLIC
                ? element.exposure().published()
                : !element.exposure().staffOnly();
    }

    private List<Entry> secretEntries(Element element) {
        if (!isVisible(element)) {
            return List.of(entry(element, Way.MARKED, ""), entry(element, Way.COUNTABLE, ""));
        }
        Stream<Entry> confidential = Stream.of(Way.MARKED, Way.COUNTABLE)
                .map(way -> meetingCondition(element, entry(element, way, "confidential "))
                        .with(Keys.CONFIDENTIAL, "true"));
        Stream<Entry> withheld = element.children().stream()
                .filter(it ->
                        element.exposure().withheldIf().contains(it.property().getURI()))
                .map(it -> entry(element, Way.COUNTABLE, "withheld ").with(it.key(), marker("withheld ", it)));
        Stream<Entry> failingCondition =
                audience == Audience.PUBLIC && !element.exposure().publishedIf().isEmpty()
                        ? Stream.of(entry(element, Way.MARKED, "unlisted "))
                        : Stream.empty();
        return Stream.of(confidential, withheld, failingCondition)
                .flatMap(it -> it)
                .toList();
    }

    private static Entry meetingCondition(Element element, Entry entry) {
        return element.children().stream()
                .filter(it ->
                        element.exposure().publishedIf().contains(it.property().getURI()))
                .findFirst()
                .map(flag -> entry.with(flag.key(), "true"))
                .orElse(entry);
    }

    /** An entry without the sub-elements that decide who sees it. */
    private Entry entry(Element element, Way way, String note) {
        Entry.Builder entry = Entry.builder();
        for (Element child : element.children()) {
            String property = child.property().getURI();
            boolean decides = child.key().equals(Keys.CONFIDENTIAL)
                    || element.exposure().withheldIf().contains(property)
                    || element.exposure().publishedIf().contains(property);
            boolean secretPart = way == Way.SHOWN && !isVisible(child);
            // A shared agent would make this the same person as the shown source, who would be withheld too.
            boolean sharesAgent = child.key().equals(Keys.AGENT) && !note.isEmpty();
            if (!decides && !sharesAgent && (withSecrets || !secretPart)) {
                add(entry, child, secretPart ? Way.MARKED : way, note + element.key() + ".");
            }
        }
        // Ids are random, so the twins would otherwise differ in the IRI of every entry.
        return entry.build().withId(way == Way.SHOWN ? "shown" : "");
    }

    private void add(Entry.Builder to, Element element, Way way, String within) {
        if (element.kind() == Kind.LINK) {
            links.apply(element).forEach(it -> to.add(element.key(), it));
        } else {
            value(element, way, within).ifPresent(it -> to.add(element.key(), it));
        }
    }

    private Optional<String> value(Element element, Way way, String within) {
        if (type == RecordType.DEACCESSION && element.key().equals(Keys.EXTENT_TYPE)) {
            return Optional.empty();
        }
        boolean shown = way == Way.SHOWN;
        String word = shown ? "shown " + name + " " + within + element.key() : marker(within, element);
        if (element.key().equals(Keys.SHA256)) {
            return Optional.of(files.store(new ByteArrayInputStream(word.getBytes(UTF_8))));
        }
        return Optional.of(
                switch (element.kind()) {
                    case TERM -> way == Way.MARKED ? word : usualTerm(element);
                    case DATE -> shown ? "2020-01-15" : way == Way.MARKED ? word : "1999-03-04";
                    case EXTENT -> shown ? "5 m" : way == Way.MARKED ? "3 " + word : "7 m";
                    case DAY -> shown ? "2020-01-16" : "1999-03-05";
                    case FLAG -> "true";
                    case COUNT -> shown ? "12" : "987654";
                    case URL -> "https://example.org/" + word.replace(' ', '-');
                    default -> word;
                });
    }

    private String marker(String within, Element element) {
        return markers.next(name + " " + within + element.key());
    }

    private String usualTerm(Element element) {
        List<String> shipped = register.terms().in(element.termList(), Language.ENGLISH).stream()
                .filter(it -> !it.isLocal())
                .map(Term::iri)
                .toList();
        return shipped.stream().filter(USUAL::contains).findFirst().orElse(shipped.getFirst());
    }
}
