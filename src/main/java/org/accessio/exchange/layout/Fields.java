package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.table.Cell;
import org.accessio.exchange.table.Row;
import org.accessio.schema.Element;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Words;

/** Reads named values that are not in a table, such as the tags of a bag, through a layout and as if they were a row. */
public final class Fields {
    private final Layout layout;
    private final Schema schema;
    private final TableChoices choices;
    private final int thisYear;
    private final ShippedTerms terms;
    private final Map<RecordType, Synonyms> synonyms = new EnumMap<>(RecordType.class);

    /** The layout is named as its file is. */
    public Fields(String layout, Schema schema, TableChoices choices, int thisYear) {
        this.layout = Layout.named(layout);
        this.schema = schema;
        this.choices = choices;
        this.thisYear = thisYear;
        this.terms = new ShippedTerms(schema);
    }

    public Words title() {
        return layout.title();
    }

    /** One record. A field that the layout or the type of record has no place for becomes a note. */
    public Incoming record(RecordType type, List<Field> fields, Origin origin) {
        Synonyms known = synonyms.computeIfAbsent(type, unused -> new Synonyms(schema, type));
        List<Column> columns = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        Map<String, List<Field>> leftOver = new LinkedHashMap<>();
        for (Field field : fields) {
            Optional<Rule> rule = rule(field, known);
            if (rule.isPresent()) {
                columns.add(new Column(cells.size(), field.name(), List.of(), rule.get()));
                cells.add(Cell.text(value(field, rule.get().target())));
            } else if (!layout.text(field.value()).isEmpty()) {
                leftOver.computeIfAbsent(
                                field.group().isEmpty() ? "#" + leftOver.size() : field.group(),
                                unused -> new ArrayList<>())
                        .add(field);
            }
        }
        for (List<Field> group : leftOver.values()) {
            Field note = asOne(group);
            columns.add(new Column(cells.size(), note.name(), List.of(), Rule.of(Target.NOTE)));
            cells.add(Cell.text(note.value()));
        }
        RowReader reader = new RowReader(columns, layout, known, terms, choices, thisYear);
        Row row = new Row(origin.row(), cells);
        reader.see(row);
        return reader.read(reader.cells(row), List.of(), origin);
    }

    private Optional<Rule> rule(Field field, Synonyms known) {
        return layout.rules(field.name()).stream()
                .filter(rule -> !rule.target().equals(Target.NOTE) && known.accepts(rule.target()))
                .filter(rule -> !field.confidential() || canBeConfidential(rule.target(), known))
                .findFirst()
                .map(rule -> field.confidential() ? rule.with(Rule.Option.CONFIDENTIAL) : rule)
                .map(rule -> rule.target().isElement()
                        ? rule.to(rule.target().inSlot(rule.target().slot() + field.group()))
                        : rule);
    }

    private static boolean canBeConfidential(Target target, Synonyms known) {
        return Element.find(known.elements(), target.element())
                .map(element -> element.kind() == Kind.ENTRY)
                .orElse(true);
    }

    private String value(Field field, Target target) {
        boolean isKind = !target.part().isEmpty() && target.part().equals(EntryKeys.kind(target.element()));
        return isKind ? layout.term(field.value()) : field.value();
    }

    /** What is left of a group makes one note, under the first step of its names. */
    private static Field asOne(List<Field> group) {
        if (group.size() == 1) {
            return group.getFirst();
        }
        String first = group.getFirst().name();
        String prefix = first.substring(0, first.indexOf('.') + 1);
        boolean shared =
                !prefix.isEmpty() && group.stream().allMatch(it -> it.name().startsWith(prefix));
        String rest = group.stream()
                .skip(shared ? 0 : 1)
                .map(it -> it.name().substring(shared ? prefix.length() : 0) + ": " + it.value())
                .collect(Collectors.joining("; "));
        return shared
                ? Field.of(prefix.substring(0, prefix.length() - 1), rest)
                : Field.of(first, group.getFirst().value() + "; " + rest);
    }
}
