package org.accessio.web.form;

import java.util.List;
import org.accessio.schema.Element;
import org.accessio.web.FieldError;

/** A record's form as its template draws it. */
public record FormView(List<Part> parts, List<FieldError> errors, String focus) {
    /** One section. */
    public record Part(String label, List<Group> groups) {}

    /**
     * One element: a single field, or numbered slots that can be added and removed.
     *
     * @param slots empty for a single field
     */
    public record Group(Element element, String id, List<Field> single, List<Slot> slots, List<String> errors) {}

    /**
     * One value of a repeatable element.
     *
     * @param more the fields that are folded away while they are empty
     * @param confidential the box that marks the entry, if it has one
     */
    public record Slot(
            String path,
            String label,
            List<Field> fields,
            List<Field> more,
            List<Field> confidential,
            List<String> errors) {
        public String id() {
            return FormView.id(path);
        }

        public boolean moreInUse() {
            return more.stream()
                    .anyMatch(it -> !it.value().isEmpty() || !it.errors().isEmpty());
        }
    }

    /**
     * One control.
     *
     * @param iri for a link, the record that the value names
     * @param understood for a date or extent, how the value is read
     * @param options the terms to choose from, or suggestions for a text
     * @param units for a deaccession's extent, its types
     */
    public record Field(
            Element element,
            String path,
            String label,
            String value,
            String iri,
            String understood,
            List<Option> options,
            List<Option> units,
            List<String> errors,
            boolean focused) {
        Field understoodAs(String words) {
            return new Field(element, path, label, value, iri, words, options, units, errors, focused);
        }

        public String id() {
            return FormView.id(path) + (path.endsWith("]") ? "-value" : "");
        }
    }

    /** One choice in a list. */
    public record Option(String value, String label, boolean chosen) {}

    /** The HTML id for a path: {@code source[0].sourceName} gives {@code source-0-sourceName}. */
    public static String id(String path) {
        return path.replaceAll("]$", "").replaceAll("[\\[\\].:]+", "-");
    }
}
