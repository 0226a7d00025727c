package org.accessio.schema;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.accessio.text.Words;
import org.apache.jena.graph.Node;

/**
 * An element or sub-element of a record, as the ontology and the shapes describe it.
 *
 * @param key its JSON key, the property's local name
 * @param number its number in CAAIS, or empty
 * @param datatype the IRI of its literals' datatype
 * @param termList for a {@link Kind#TERM}, the IRI of the class of its terms; otherwise empty
 * @param linkTypes for a {@link Kind#LINK}, what it may point to
 * @param children for a {@link Kind#ENTRY}, its sub-elements, {@code confidential} among them
 */
public record Element(
        String key,
        Node property,
        String number,
        Words label,
        Words help,
        Section section,
        Kind kind,
        String datatype,
        String termList,
        List<RecordType> linkTypes,
        List<Element> children,
        Set<Trait> traits,
        Exposure exposure) {

    /** Something that is true of an element or not. */
    public enum Trait {
        REPEATABLE,
        MANDATORY,
        /** Offered on the form for a new record. */
        SHORT_FORM,
        MAY_BE_UNKNOWN,
        /** Written by the register or by a page of its own, not by the record's forms. */
        MANAGED,
        /** A flag for which false and absent are the same. */
        FALSE_BY_DEFAULT
    }

    public static Optional<Element> find(List<Element> elements, String key) {
        for (Element element : elements) {
            if (element.key.equals(key)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    /** A record's own would go through every sub-element and its words. */
    @Override
    public int hashCode() {
        return property.hashCode();
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean repeatable() {
        return is(Trait.REPEATABLE);
    }

    public Optional<Element> child(String childKey) {
        return find(children, childKey);
    }

    /** Whether an entry may be given as plain text. */
    public boolean takesPlainText() {
        return child(Keys.VALUE).isPresent();
    }

    /** Whether an entry is nothing but a text that can be marked confidential. */
    public boolean isPlain() {
        return takesPlainText() && children.size() == 2;
    }

    /** The key of the sub-element that says what kind of entry it is, such as a source's role; or empty. */
    public String kindKey() {
        return EntryKeys.kind(key);
    }

    /** The key of the sub-element that an entry is about, such as a source's name. */
    public String mainKey() {
        return EntryKeys.main(key).isEmpty() ? Keys.VALUE : EntryKeys.main(key);
    }

    /** The keys of the sub-elements that withhold an entry from all but archivists. */
    public List<String> markKeys() {
        return children.stream()
                .filter(it -> it.key.equals(Keys.CONFIDENTIAL)
                        || exposure.withheldIf().contains(it.property.getURI()))
                .map(Element::key)
                .toList();
    }

    /** Whether an entry is for archivists only, because it is marked confidential or is a confidential source. */
    public boolean withholds(Entry entry) {
        return entry.flag(Keys.CONFIDENTIAL)
                || children.stream()
                        .anyMatch(
                                it -> entry.has(it.key) && exposure.withheldIf().contains(it.property.getURI()));
    }
}
