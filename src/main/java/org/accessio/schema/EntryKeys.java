package org.accessio.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;

/** For each element with sub-elements, which of them the shipped shapes mark as its kind, and which as its main value. */
public final class EntryKeys {
    private static final Map<String, String> KINDS = marked(Acc.ENTRY_KIND);
    private static final Map<String, String> VALUES = marked(Acc.ENTRY_VALUE);

    private EntryKeys() {}

    /** The key of the type or role, or empty. */
    public static String kind(String element) {
        return KINDS.getOrDefault(element, "");
    }

    /** The key of the main value, or empty where that is the entry's own text. */
    public static String main(String element) {
        return VALUES.getOrDefault(element, "");
    }

    private static Map<String, String> marked(Node mark) {
        Statements shapes = new Statements(Schema.shipped().graph());
        List<Node> properties = shapes.subjects(mark, Node.ANY).stream()
                .flatMap(it -> shapes.objects(it, SHACL.path).stream())
                .toList();
        Map<String, String> keys = new HashMap<>();
        Stream.of(RecordType.values())
                .flatMap(it -> Schema.shipped().elements(it).stream())
                .forEach(element -> element.children().stream()
                        .filter(it -> properties.contains(it.property()))
                        .forEach(it -> keys.put(element.key(), it.key())));
        return Map.copyOf(keys);
    }
}
