package org.accessio.web.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.catalogue.Prefixes;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;

/** The shapes that the public graph conforms to: the published part of the shipped ones, in Turtle. */
final class PublicProfile {
    private PublicProfile() {}

    static String text() {
        StringBuilder text = new StringBuilder(
                "# What Accessio publishes. An entry may be withheld, so few are required; an archive's own rules may add more.\n");
        Stream.of("acc", "caais", "dcterms", "rdf", "sh", "shape", "xsd")
                .forEach(it -> text.append("@prefix " + it + ": <" + Prefixes.ALL.getNsPrefixURI(it) + "> .\n"));
        Map<String, Element> entries = new TreeMap<>();
        for (RecordType type : RecordType.values()) {
            List<Element> elements = Schema.shipped().elements(type);
            Stream<String> facts = Stream.of(
                    "[ sh:path dcterms:modified ; sh:datatype xsd:dateTime ; sh:minCount 1 ; sh:maxCount 1 ]",
                    type.holdsMaterial()
                            ? "[ sh:path acc:state ; sh:class acc:State ; sh:minCount 1 ; sh:maxCount 1 ]"
                            : "");
            text.append(shape(
                    type.path(),
                    "sh:targetClass " + name(type.classIri()),
                    Stream.concat(properties(elements), facts)));
            elements.stream()
                    .filter(it -> it.kind() == Kind.ENTRY && it.exposure().published())
                    .forEach(it -> entries.put(it.key(), it));
        }
        entries.forEach((key, element) -> text.append(
                shape(key, "sh:targetObjectsOf " + name(element.property().getURI()), properties(element.children()))));
        return text.toString();
    }

    private static String shape(String name, String target, Stream<String> properties) {
        return properties
                .filter(it -> !it.isEmpty())
                .collect(Collectors.joining(
                        " ,\n    ",
                        "\nshape:public-" + name + " a sh:NodeShape ; " + target + " ; sh:property\n    ",
                        " .\n"));
    }

    private static Stream<String> properties(List<Element> elements) {
        return elements.stream().map(element -> {
            String path = "[ sh:path " + name(element.property().getURI());
            if (!element.exposure().published()) {
                return Set.of(Keys.SOURCE_CONTACT_INFORMATION, Keys.CONTACT_INFORMATION, Keys.ANONYMOUS)
                                .contains(element.key())
                        ? path + " ; sh:maxCount 0 ]"
                        : "";
            }
            boolean required =
                    element.is(Element.Trait.MANDATORY) && element.kind() != Kind.ENTRY && element.kind() != Kind.LINK;
            return path
                    + switch (element.kind()) {
                        case TERM -> " ; sh:class " + name(element.termList());
                        case ENTRY, LINK, URL -> " ; sh:nodeKind sh:IRI";
                        default -> " ; sh:datatype " + name(element.datatype());
                    }
                    + (required ? " ; sh:minCount 1" : "")
                    + (element.repeatable() ? " ]" : " ; sh:maxCount 1 ]");
        });
    }

    private static String name(String iri) {
        return Prefixes.ALL.shortForm(iri);
    }
}
