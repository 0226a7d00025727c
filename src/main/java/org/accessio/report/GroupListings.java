package org.accessio.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.report.Figure.Amount;
import org.accessio.report.Figure.Count;
import org.accessio.report.Figure.Phrase;
import org.accessio.report.Listing.Column;
import org.accessio.report.Listing.Style;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.NaturalOrder;
import org.accessio.text.Words;

/** The tables that have a row for each method, source, location or year. */
final class GroupListings {
    private static final Words NOT_RECORDED = Messages.get("report.notRecorded");
    private static final Words NO_YEAR = Messages.get("report.noYear");
    private static final Words TOTAL = Messages.get("report.total");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private record Field<T>(Column column, Function<T, Figure> cell) {}

    private record Group<T>(Words name, T members) {}

    private GroupListings() {}

    /** An accession with several sources is in the row of each, and once in the total. */
    static Listing acquisitions(String by, List<Line> lines, Function<Line, List<Words>> names) {
        List<Group<List<Line>>> groups = grouped(lines, names);
        groups.sort(Comparator.comparingInt(
                it -> it.name().equals(NOT_RECORDED) ? 0 : -it.members().size()));
        boolean shared = groups.stream().mapToInt(it -> it.members().size()).sum() > lines.size();
        return listing("items", by, List.of(count("accessions"), amount("received", Line::extent)), groups, lines)
                .under(Words.NONE, shared ? Messages.get("report.sharedSources") : Words.NONE);
    }

    /** The totals of deaccessions by one of their elements; none if no deaccession has it. */
    static Optional<Listing> removals(String key, String element, List<Line> lines, RecordListings tables) {
        return Optional.of(lines)
                .filter(all -> all.stream().anyMatch(it -> it.details().has(element)))
                .map(all -> listing(
                                key,
                                element,
                                List.of(count("deaccessions"), amount("removed", Line::extent)),
                                grouped(
                                        all,
                                        it -> it.details().has(element)
                                                ? List.of(tables.detail(it, element))
                                                : List.of()),
                                all)
                        .under(Messages.get("report." + key), Words.NONE));
    }

    /** An extent cannot be divided among a record's locations, so each combination of locations has a row. */
    static Listing holdings(RecordType type, List<Line> all) {
        List<Line> lines = all.stream().filter(it -> it.id.type() == type).toList();
        List<Field<List<Line>>> fields = List.of(
                count(type.path()),
                amount("received", Line::extent),
                amount("removed", Line::removed),
                amount("remaining", Line::remaining));
        List<Group<List<Line>>> groups = grouped(
                lines,
                it -> Stream.of(Words.join(" + ", it.groupNames()))
                        .filter(name -> !name.isEmpty())
                        .toList());
        boolean first = type == RecordType.ACCESSION;
        return listing(first ? "items" : "resources", "location", fields, groups, lines)
                .under(type.pluralLabel(), Messages.get(first ? "report.sharedLocations" : "report.resourcesApart"));
    }

    static Listing years(List<YearTotals> years, FiscalYear calendar) {
        List<Field<YearTotals>> fields = List.of(
                new Field<>(new Column("accessions", Style.COUNT), it -> new Count(it.accessions())),
                new Field<>(new Column("received", Style.AMOUNT), YearTotals::received),
                new Field<>(new Column("deaccessions", Style.COUNT), it -> new Count(it.deaccessions())),
                new Field<>(new Column("removed", Style.AMOUNT), YearTotals::removed));
        List<Group<YearTotals>> groups = years.stream()
                .map(it -> new Group<>(
                        it.year().map(year -> Words.same(calendar.name(year))).orElse(NO_YEAR), it))
                .toList();
        return listing("years", "year", fields, groups, YearTotals.sum(years));
    }

    /** Names that differ only in case, accents or spacing are one group. Records without a name come last. */
    private static List<Group<List<Line>>> grouped(List<Line> lines, Function<Line, List<Words>> namesOf) {
        Map<String, Group<List<Line>>> named = new HashMap<>();
        List<Line> nameless = new ArrayList<>();
        for (Line line : lines) {
            List<Words> names = namesOf.apply(line);
            if (names.isEmpty()) {
                nameless.add(line);
            }
            for (Words name : names) {
                String key = SPACES.matcher(NaturalOrder.key(name.english())).replaceAll(" ");
                List<Line> members = named.computeIfAbsent(key, unused -> new Group<>(name, new ArrayList<>()))
                        .members();
                if (members.isEmpty() || !members.getLast().equals(line)) {
                    members.add(line);
                }
            }
        }
        List<Group<List<Line>>> groups = new ArrayList<>(new TreeMap<>(named).values());
        if (!nameless.isEmpty()) {
            groups.add(new Group<>(NOT_RECORDED, nameless));
        }
        return groups;
    }

    private static <T> Listing listing(String key, String by, List<Field<T>> fields, List<Group<T>> groups, T all) {
        Column first = new Column(by, by.equals("year") ? Style.SHORT : Style.LONG);
        List<Column> columns = Stream.concat(Stream.of(first), fields.stream().map(Field::column))
                .toList();
        List<List<Figure>> rows = groups.stream().map(it -> row(it, fields)).toList();
        return new Listing(key, Words.NONE, Words.NONE, columns, rows, row(new Group<>(TOTAL, all), fields));
    }

    private static <T> List<Figure> row(Group<T> group, List<Field<T>> fields) {
        return Stream.concat(
                        Stream.of(Phrase.of(group.name())),
                        fields.stream().map(it -> it.cell().apply(group.members())))
                .toList();
    }

    private static Field<List<Line>> count(String key) {
        return new Field<>(new Column(key, Style.COUNT), lines -> new Count(lines.size()));
    }

    private static Field<List<Line>> amount(String key, Function<Line, Amount> amount) {
        return new Field<>(new Column(key, Style.AMOUNT), lines -> Amount.sum(lines, amount));
    }
}
