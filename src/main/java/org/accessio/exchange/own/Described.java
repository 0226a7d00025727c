package org.accessio.exchange.own;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;

/** A few statements by subject and property, in the order of the file and without repeats. */
final class Described {
    private final Map<Value, Map<String, Set<Value>>> subjects = new LinkedHashMap<>();

    Described(List<Statement> statements) {
        for (Statement statement : statements) {
            subjects.computeIfAbsent(statement.getSubject(), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(statement.getPredicate().stringValue(), unused -> new LinkedHashSet<>())
                    .add(statement.getObject());
        }
    }

    Set<Value> subjects() {
        return subjects.keySet();
    }

    Map<String, Set<Value>> properties(Value subject) {
        return subjects.getOrDefault(subject, Map.of());
    }

    Set<Value> objects(Value subject, Node property) {
        return properties(subject).getOrDefault(property.getURI(), Set.of());
    }

    List<String> texts(Value subject, Node property) {
        return objects(subject, property).stream().map(Value::stringValue).toList();
    }

    Optional<String> text(Value subject, Node property) {
        return texts(subject, property).stream().findFirst();
    }

    boolean flag(Value subject, Node property) {
        return text(subject, property)
                .filter(it -> it.equals("true") || it.equals("1"))
                .isPresent();
    }
}
