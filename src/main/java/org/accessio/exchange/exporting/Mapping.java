package org.accessio.exchange.exporting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.accessio.schema.Element;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Bundled;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * Another system's table, from a file of {@code exports/}. Each line gives columns in order, as {@code heading} for one
 * that stays empty or {@code heading = group.part,part +option}. A group is an element, or some of its entries. Lines
 * that start with an at sign say more:
 *
 * <ul>
 *   <li>{@code type}: what the rows are
 *   <li>{@code group name = element +option}: see {@link Group}
 *   <li>{@code words name = a:b | c:d}: the other system's words for our terms
 *   <li>{@code gap}: what stands for a missing value among piped ones
 *   <li>{@code rest}: the column that takes, as labelled text, whatever no other column holds
 *   <li>{@code omit}: elements and sub-elements that are left out even of that
 *   <li>{@code rows}: a group whose second and later entries each get a further row, with the columns marked +repeated
 *   <li>{@code escapes backslash}: PHP takes a backslash before a quotation mark for an escape, so a space is put between
 *   <li>{@code unique}: a column by which it tells records apart
 * </ul>
 */
final class Mapping {
    /** What stands after the equals sign: a name, its parts and its options. */
    record Rule(String name, List<String> parts, Map<String, String> options) {
        static Rule parse(String text) {
            List<String> words = List.of(text.split(" \\+", -1));
            String[] path = words.getFirst().split("\\.", 2);
            Map<String, String> options = new HashMap<>();
            for (String option : words.subList(1, words.size())) {
                String[] sides = option.split(":", 2);
                options.put(sides[0], sides.length > 1 ? sides[1] : "");
            }
            return new Rule(path[0], path.length > 1 ? List.of(path[1].split(",", -1)) : List.of(), options);
        }

        boolean has(String option) {
            return options.containsKey(option);
        }

        String option(String key) {
            return options.getOrDefault(key, "");
        }
    }

    record Column(String heading, Rule rule) {}

    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Rule> groups = new HashMap<>();
    private final Map<String, Map<String, String>> words = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();

    private Mapping(String text) {
        text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).forEach(this::add);
    }

    static Mapping named(String name) {
        return new Mapping(Bundled.text("exports/" + name + ".txt"));
    }

    private void add(String line) {
        String[] sides = line.split(" = ", 2);
        String[] setting = sides[0].split(" ", 2);
        if (setting[0].equals("@group")) {
            groups.put(setting[1], Rule.parse(sides[1]));
        } else if (setting[0].equals("@words")) {
            words.put(
                    setting[1],
                    alternatives(sides[1]).stream()
                            .map(pair -> pair.split(":", 2))
                            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
        } else if (line.startsWith("@")) {
            settings.put(setting[0].substring(1), setting[1]);
        } else {
            alternatives(sides[0])
                    .forEach(it -> columns.add(new Column(it, Rule.parse(sides.length > 1 ? sides[1] : ""))));
        }
    }

    private static List<String> alternatives(String text) {
        return List.of(text.split(" \\| ", -1));
    }

    RecordType type() {
        return RecordType.ofPath(setting("type")).orElseThrow();
    }

    List<Column> columns() {
        return columns;
    }

    List<String> headings() {
        return columns.stream().map(Column::heading).toList();
    }

    /** An element stands for the group of all its entries. */
    Rule group(String name) {
        return groups.getOrDefault(name, new Rule(name, List.of(), Map.of()));
    }

    Optional<String> word(String list, String ours) {
        return Optional.ofNullable(words.getOrDefault(list, Map.of()).get(ours));
    }

    String setting(String key) {
        return settings.getOrDefault(key, "");
    }

    boolean omits(Element element) {
        return setting("rest").isEmpty() || alternatives(setting("omit")).contains(element.key());
    }

    /** Sentences that name the elements without a column. */
    List<Words> limits(Schema schema) {
        Set<String> mapped =
                columns.stream().map(it -> group(it.rule().name()).name()).collect(Collectors.toSet());
        Map<Boolean, List<Words>> byFate = schema.elements(type()).stream()
                .filter(it -> !mapped.contains(it.key()))
                .collect(Collectors.groupingBy(
                        this::omits, TreeMap::new, Collectors.mapping(Element::label, Collectors.toList())));
        return byFate.entrySet().stream()
                .map(it -> fate(it.getKey(), it.getValue()))
                .toList();
    }

    Words fate(boolean omitted, List<Words> elements) {
        Words list = Words.join(", ", elements);
        return omitted
                ? Messages.get("export.leftOut", list)
                : Messages.get("export.onlyAsText", setting("rest"), list);
    }
}
