package org.accessio.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.report.Figure.Amount;
import org.accessio.report.Figure.Count;
import org.accessio.report.Figure.Phrase;
import org.accessio.report.Listing.Column;
import org.accessio.report.Listing.Style;
import org.accessio.schema.RecordType;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** The tables that have a row for each method, source, location or year. */
final class GroupListings {
    private static final Words NOT_RECORDED = Messages.get("report.notRecorded");
    private static final Words NO_YEAR = Messages.get("report.noYear");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private record Field(Column column, Function<List<Line>, Figure> cell) {}

    private record Group(Words name, List<Line> lines) {}

    private GroupListings() {}

    /** An accession with several sources is in the row of each, and once in the total. */
    static Listing acquisitions(String by, List<Line> lines) {
        List<Group> groups = new ArrayList<>(
                grouped(lines, it -> it.groupNames().isEmpty() ? List.of(NOT_RECORDED) : it.groupNames()));
        groups.sort(Comparator.comparingInt(it -> -it.lines().size()));
        boolean shared = groups.stream().mapToInt(it -> it.lines().size()).sum() > lines.size();
        List<Field> fields = List.of(
                count("accessions", RecordType.ACCESSION), amount("received", RecordType.ACCESSION, Amount::of));
        return listing(
                "items",
                Words.NONE,
                shared ? Messages.get("report.sharedSources") : Words.NONE,
                by,
                fields,
                groups,
                lines);
    }

    /** An extent cannot be divided among a record's locations, so each combination of locations has a row. */
    static Listing holdings(RecordType type, List<Line> all) {
        List<Line> lines = ofType(all, type);
        List<Field> fields = List.of(
                count(type.path(), type),
                amount("received", type, Amount::of),
                amount("removed", type, Amount::removedFrom),
                amount("remaining", type, Amount::remainingOf));
        List<Group> groups = grouped(
                lines, it -> List.of(it.groupNames().isEmpty() ? NOT_RECORDED : Words.join(" + ", it.groupNames())));
        return type == RecordType.ACCESSION
                ? listing("items", type.pluralLabel(), Words.NONE, "location", fields, groups, lines)
                : listing(
                        "resources",
                        type.pluralLabel(),
                        Messages.get("report.resourcesApart"),
                        "location",
                        fields,
                        groups,
                        lines);
    }

    static Listing years(List<Line> lines) {
        List<Field> fields = List.of(
                count("accessions", RecordType.ACCESSION),
                amount("received", RecordType.ACCESSION, Amount::of),
                count("deaccessions", RecordType.DEACCESSION),
                amount("removed", RecordType.DEACCESSION, Amount::of));
        List<Group> groups = grouped(
                lines,
                it -> List.of(it.year().map(year -> Words.same(year.toString())).orElse(NO_YEAR)));
        return listing("items", Words.NONE, Words.NONE, "year", fields, groups, lines);
    }

    static List<Line> ofType(List<Line> lines, RecordType type) {
        return lines.stream().filter(it -> it.id.type() == type).toList();
    }

    /** Names that differ only in case, accents or spacing are one group. */
    private static List<Group> grouped(List<Line> lines, Function<Line, List<Words>> names) {
        Map<String, Group> groups = new HashMap<>();
        for (Line line : lines) {
            for (Words name : names.apply(line)) {
                String key = SPACES.matcher(Folding.plain(name.english())).replaceAll(" ");
                List<Line> members = groups.computeIfAbsent(key, unused -> new Group(name, new ArrayList<>()))
                        .lines();
                if (members.isEmpty() || !members.getLast().equals(line)) {
                    members.add(line);
                }
            }
        }
        return groups.values().stream()
                .sorted(Comparator.comparing((Group it) -> it.name().equals(NOT_RECORDED))
                        .thenComparing(it -> it.name().english(), Line::naturally))
                .toList();
    }

    private static Listing listing(
            String key,
            Words caption,
            Words note,
            String by,
            List<Field> fields,
            List<Group> groups,
            List<Line> lines) {
        List<Column> columns = Stream.concat(
                        Stream.of(new Column(by, Style.TEXT)), fields.stream().map(Field::column))
                .toList();
        return new Listing(
                key,
                caption,
                note,
                columns,
                groups.stream().map(it -> row(it, fields)).toList(),
                row(new Group(Messages.get("report.total"), lines), fields));
    }

    private static List<Figure> row(Group group, List<Field> fields) {
        return Stream.concat(
                        Stream.of(Phrase.of(group.name())),
                        fields.stream().map(it -> it.cell().apply(group.lines())))
                .toList();
    }

    private static Field count(String key, RecordType type) {
        return new Field(
                new Column(key, Style.COUNT),
                lines -> new Count(ofType(lines, type).size()));
    }

    private static Field amount(String key, RecordType type, Function<Line, Amount> amount) {
        return new Field(new Column(key, Style.AMOUNT), lines -> Amount.sum(ofType(lines, type), amount));
    }
}
