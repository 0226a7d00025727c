package org.accessio.exchange.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** A list of similar records in XML or JSON, read as a table. A value's heading is its path within the record. */
final class NestedTable extends Table {
    private static final int MOST_PATHS = 2000;
    private static final int MOST_IN_A_RECORD = 10_000;
    /** The share of a parent's values that its children must hold for them, and not it, to be the records. */
    private static final double MOST_OF_IT = 0.6;

    private static final Set<String> WRAPPERS =
            Set.of("", "fields", "properties", "attributes", "data", "value", "values");

    private final Nesting.Source source;
    private final Shape records;
    /** This list and those beside it. */
    private final List<Shape> lists;

    private final List<Shape> columns;

    /** All the elements at one path. */
    private static final class Shape {
        private final String name;
        private final @Nullable Shape parent;
        private final Map<String, Shape> children = new LinkedHashMap<>();
        private long count;
        private long values;
        /** Which of its parents held the last one. */
        private long lastIn;

        private boolean repeats;

        Shape(String name, @Nullable Shape parent) {
            this.name = name;
            this.parent = parent;
        }

        Stream<Shape> all() {
            return Stream.concat(Stream.of(this), children.values().stream().flatMap(Shape::all));
        }

        long held() {
            return all().mapToLong(it -> it.values).sum();
        }

        Shape root() {
            return parent == null ? this : parent.root();
        }

        Shape up() {
            return Objects.requireNonNullElse(parent, this);
        }
    }

    private NestedTable(Nesting.Source source, Shape records, List<Shape> lists) {
        this.source = source;
        this.records = records;
        this.lists = lists;
        this.columns = records.all().filter(it -> it.values > 0).toList();
    }

    /** A database may export several lists side by side, which are then like the sheets of a workbook. */
    static List<Table> in(Nesting.Source source) {
        Shape root = survey(source);
        List<Shape> bare =
                root.all().filter(it -> it.name.equals(Nesting.BARE_ROW)).toList();
        List<Shape> lists = bare.isEmpty() ? records(root) : bare;
        return lists.stream()
                .<Table>map(it -> new NestedTable(source, it, lists))
                .toList();
    }

    private static Shape survey(Nesting.Source source) {
        Shape root = new Shape("", null);
        root.count = 1;
        Shape here = root;
        int paths = 0;
        try (Nesting nesting = source.open()) {
            for (Nesting.Step step = nesting.next(); step != null; step = nesting.next()) {
                if (step.closes()) {
                    here.values += step.text().isBlank() ? 0 : 1;
                    here = here.up();
                    continue;
                }
                Shape parent = here;
                here = parent.children.computeIfAbsent(step.text(), it -> new Shape(it, parent));
                here.repeats |= here.lastIn == parent.count;
                here.lastIn = parent.count;
                if (here.count++ == 0 && ++paths > MOST_PATHS) {
                    throw new Refusal(Messages.get("table.unlikeRecords"));
                }
            }
        }
        return root;
    }

    private static List<Shape> records(Shape shape) {
        List<Shape> groups = shape.children.values().stream()
                .filter(it -> !it.children.isEmpty() && it.held() > 0)
                .toList();
        List<Shape> repeated =
                groups.stream().filter(it -> it.count > shape.count).toList();
        double enough = shape.held() * MOST_OF_IT;
        if (!repeated.isEmpty() && repeated.stream().mapToLong(Shape::held).sum() >= enough) {
            return shape.children.size() == groups.size() ? groups : repeated;
        }
        return groups.stream()
                .filter(it -> it.held() >= enough)
                .findFirst()
                .map(NestedTable::records)
                .orElse(List.of(shape));
    }

    @Override
    public String name() {
        return lists.size() > 1 ? records.name : "";
    }

    @Override
    public boolean hidden() {
        return false;
    }

    @Override
    public Words description() {
        return records.name.isEmpty() || records.name.equals(Nesting.BARE_ROW)
                ? Words.same(source.format())
                : Messages.get("table.records", source.format(), records.name);
    }

    @Override
    public Optional<Table> within(int column) {
        Shape group = columns.get(column);
        while (!group.equals(records) && (!group.repeats || group.children.isEmpty())) {
            group = group.up();
        }
        return Optional.of(group)
                .filter(it -> !it.equals(records) && it.held() >= records.held() * MOST_OF_IT)
                .map(this::instead);
    }

    @Override
    public Optional<Table> around() {
        return Optional.ofNullable(records.parent)
                .filter(it -> it.held() < MOST_IN_A_RECORD
                        && it.children.values().stream().anyMatch(child -> child.values > 0))
                .map(it -> new NestedTable(source, it, List.of(it)));
    }

    private Table instead(Shape other) {
        return new NestedTable(
                source,
                other,
                lists.stream().map(it -> it.equals(records) ? other : it).toList());
    }

    @Override
    public List<String> outside() {
        Set<Shape> inside = lists.stream().flatMap(Shape::all).collect(Collectors.toSet());
        return records.root()
                .all()
                .filter(it -> it.values > 0 && !inside.contains(it) && !records.name.equals(Nesting.BARE_ROW))
                .map(it -> it.name)
                .distinct()
                .toList();
    }

    @Override
    boolean startsWithHeader() {
        return true;
    }

    @Override
    Stream<Row> everyRow() {
        Reading reading = new Reading(source.open());
        return Stream.concat(
                        Stream.of(new Row(
                                0,
                                columns.stream()
                                        .map(it -> Cell.text(heading(it)))
                                        .toList())),
                        Stream.generate(reading::next)
                                .takeWhile(Optional::isPresent)
                                .map(Optional::orElseThrow))
                .onClose(reading.nesting::close);
    }

    private String heading(Shape column) {
        Deque<String> steps = new ArrayDeque<>();
        for (Shape at = column; !at.equals(records); at = at.up()) {
            steps.addFirst(at.name);
        }
        String heading = steps.stream()
                .filter(it -> !WRAPPERS.contains(it.toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining(" "));
        return heading.isEmpty() ? column.name : heading;
    }

    private final class Reading {
        private final Nesting nesting;
        private Shape here = records.root();
        private long number;

        Reading(Nesting nesting) {
            this.nesting = nesting;
        }

        Optional<Row> next() {
            Map<Shape, List<String>> values = new HashMap<>();
            Map<Shape, Integer> seen = new HashMap<>();
            long size = 0;
            for (Nesting.Step step = nesting.next(); step != null; step = nesting.next()) {
                if (!step.closes()) {
                    here = here.children.getOrDefault(step.text(), here);
                    seen.merge(here, 1, Integer::sum);
                    continue;
                }
                if (!step.text().isBlank() && seen.containsKey(records)) {
                    List<String> list = values.computeIfAbsent(here, unused -> new ArrayList<>());
                    // The second donor's role must stay beside the second name, even if the first has none.
                    int gaps = here.equals(records) ? 0 : seen.getOrDefault(here.up(), 1) - 1 - list.size();
                    list.addAll(Collections.nCopies(Math.max(0, gaps), ""));
                    list.add(step.text().strip());
                    size += step.text().length() + Math.max(0, gaps) + 1;
                    if (size > Limits.ROW_CHARACTERS) {
                        throw new Refusal(Messages.get("document.recordTooLong", number + 1));
                    }
                }
                Shape closed = here;
                here = here.up();
                if (closed.equals(records)) {
                    return Optional.of(new Row(
                            ++number,
                            columns.stream()
                                    .map(it ->
                                            Cell.text(String.join(Cell.NEXT_VALUE, values.getOrDefault(it, List.of()))))
                                    .toList()));
                }
            }
            return Optional.empty();
        }
    }
}
