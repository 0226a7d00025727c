package org.accessio.schema;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.api.Test;

/** The names that Java knows are all defined in the ontology or used by the shapes. */
class ConstantsTest {
    private final Schema schema = Schema.shipped();

    @Test
    void everyPropertyAndClassIsDefined() throws IllegalAccessException {
        assertThat(constants(Acc.class, Node.class)).isNotEmpty().allMatch(this::isDefined);
        assertThat(constants(Caais.class, Node.class)).isNotEmpty().allMatch(this::isDefined);
    }

    @Test
    void everyKnownTermIsDefined() throws IllegalAccessException {
        assertThat(constants(KnownTerms.class, String.class))
                .filteredOn(it -> !it.endsWith("/"))
                .isNotEmpty()
                .allMatch(it -> isDefined(NodeFactory.createURI(it)));
    }

    @Test
    void everyKeyIsAnElementOfSomeRecord() throws IllegalAccessException {
        List<String> keys = Arrays.stream(RecordType.values())
                .flatMap(it -> schema.elements(it).stream())
                .flatMap(it -> Stream.concat(Stream.of(it), it.children().stream()))
                .map(Element::key)
                .toList();

        assertThat(constants(Keys.class, String.class)).isNotEmpty().isSubsetOf(keys);
    }

    private boolean isDefined(Node node) {
        return schema.graph().contains(node, RDF.Nodes.type, Node.ANY);
    }

    private static <T> List<T> constants(Class<?> holder, Class<T> type) throws IllegalAccessException {
        List<T> constants = new ArrayList<>();
        for (Field field : holder.getFields()) {
            if (Modifier.isStatic(field.getModifiers()) && field.getType() == type) {
                constants.add(type.cast(field.get(null)));
            }
        }
        return constants;
    }
}
