package org.accessio.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.accessio.register.Audience;
import org.accessio.register.RecordLimits;
import org.accessio.register.Terms;
import org.accessio.schema.Element;
import org.accessio.text.Language;

/** Elements as JSON Schema, in the form that {@link org.accessio.register.RecordJson} writes. */
final class RecordSchemas {
    private final Terms terms;
    private final Audience audience;
    private final Language language;

    RecordSchemas(Terms terms, Audience audience, Language language) {
        this.terms = terms;
        this.audience = audience;
        this.language = language;
    }

    /** It requires no element: a reader is not shown them all, and an older record may lack a newly mandatory one. */
    ObjectNode asRead(List<Element> elements) {
        ObjectNode record = object(elements);
        ObjectNode properties = record.withObjectProperty("properties");
        properties.set("id", of("string").put("readOnly", true));
        properties.set("iri", of("string").put("format", "iri").put("readOnly", true));
        return record;
    }

    /** The named schema, with the elements and sub-elements that a save must give. */
    static ObjectNode toSave(String name, List<Element> elements) {
        ObjectNode record = JsonNodeFactory.instance.objectNode();
        record.putArray("allOf").addObject().put("$ref", "#/components/schemas/" + name);
        require(elements, record);
        return record;
    }

    private static void require(List<Element> elements, ObjectNode object) {
        for (Element element : elements) {
            if (element.is(Element.Trait.MANAGED)) {
                continue;
            }
            if (element.is(Element.Trait.MANDATORY)) {
                object.withArrayProperty("required").add(element.key());
            }
            if (element.children().stream().anyMatch(it -> it.is(Element.Trait.MANDATORY))) {
                ObjectNode property = object.withObjectProperty("properties").putObject(element.key());
                require(element.children(), element.repeatable() ? property.putObject("items") : property);
            }
        }
    }

    private ObjectNode object(List<Element> elements) {
        ObjectNode object = of("object").put("additionalProperties", false);
        ObjectNode properties = object.putObject("properties");
        elements.forEach(it -> properties.set(it.key(), property(it)));
        return object;
    }

    private ObjectNode property(Element element) {
        ObjectNode property = element.repeatable() ? of("array").set("items", value(element)) : value(element);
        property.put("title", (element.number() + " " + element.label().in(language)).strip());
        if (!element.help().isEmpty()) {
            property.put("description", element.help().in(language));
        }
        return property;
    }

    private ObjectNode value(Element element) {
        return switch (element.kind()) {
            case TEXT, LONG_TEXT, DATE, EXTENT -> text();
            case DAY -> of("string").put("format", "date");
            case FLAG -> of("boolean");
            case COUNT -> of("integer").put("format", "int64");
            case URL, LINK -> of("string").put("format", "iri");
            case TERM -> term(element);
            case ENTRY -> element.takesPlainText() ? textOr(object(element.children())) : object(element.children());
        };
    }

    /** Examples and not an enumeration, since either language will do and a list can grow at any time. */
    private ObjectNode term(Element element) {
        ObjectNode term = of("string");
        ArrayNode examples = term.putArray("examples");
        terms.in(element.termList(), Language.ENGLISH).stream()
                .filter(it -> !it.retired() && (audience == Audience.STAFF || !it.isLocal()))
                .forEach(it -> examples.add(it.label().english()));
        return term;
    }

    private static ObjectNode textOr(ObjectNode entry) {
        ObjectNode either = JsonNodeFactory.instance.objectNode();
        either.putArray("oneOf").add(text()).add(entry);
        return either;
    }

    private static ObjectNode text() {
        return of("string").put("maxLength", RecordLimits.LONGEST_TEXT);
    }

    private static ObjectNode of(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }
}
