package org.accessio.exchange.layout;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.accessio.schema.Keys;
import org.accessio.text.Folding;

/** Looks again at each guess beside the other columns: a number in parts, a quantity and its unit, a name and its role. */
final class Companions {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)[ _#-]*(?:part[ _]*)?\\d", Pattern.CASE_INSENSITIVE);
    private static final Target NUMBER = Target.of(Keys.IDENTIFIER).withKind("Accession number");
    private static final Target ARRIVAL = Target.of(Keys.EVENT).withKind("Physical transfer");
    private static final Target RECORDED_BY =
            Target.of(Keys.CREATION_OR_REVISION).withKind("Record created").withPart("creationOrRevisionAgent");
    private static final Set<String> OF_A_PERSON = Set.of("nationality", "nationalite", "gender", "sex", "sexe");

    private final List<Column> all;
    private final Layout layout;

    private Companions(List<Column> all, Layout layout) {
        this.all = all;
        this.layout = layout;
    }

    static List<Column> reconsider(List<Column> columns, Layout layout) {
        Companions companions = new Companions(columns, layout);
        Set<Column> parts = companions.partsOfTheNumber();
        return columns.stream()
                .map(it -> parts.contains(it)
                        ? beside(it, NUMBER.withPart("part"))
                        : companions.isGuess(it) ? companions.again(it) : it)
                .toList();
    }

    private boolean isGuess(Column column) {
        return !column.is(Rule.Option.CHOSEN) && layout.rule(column.heading()).isEmpty();
    }

    /** Columns such as id_0 and id_1, or a year before a counter that starts again. */
    private Set<Column> partsOfTheNumber() {
        Column number = all.stream()
                .filter(it -> it.target().inSlot("").equals(NUMBER) && isGuess(it))
                .findFirst()
                .orElse(null);
        if (number == null) {
            return Set.of();
        }
        Set<Column> series = all.stream()
                .filter(it -> isGuess(it) && !stem(number).isEmpty() && stem(it).equals(stem(number)))
                .collect(Collectors.toSet());
        boolean restarts = Looks.NUMBERS.fit(number.samples())
                && Set.copyOf(number.samples()).size() < number.samples().size();
        if (series.size() > 1
                && (restarts || !Looks.CODES.fit(number.samples()) || Looks.NUMBERS.fit(number.samples()))) {
            return series;
        }
        return all.stream()
                .filter(it -> restarts
                        && it.index() == number.index() - 1
                        && isGuess(it)
                        && !it.samples().isEmpty()
                        && it.samples().stream().allMatch(year -> year.matches("(?:1[89]|20)\\d\\d")))
                .filter(it -> !it.target().isElement() || it.is(Rule.Option.WEAK) || it.is(Rule.Option.CLUED))
                .findFirst()
                .map(it -> Set.of(it, number))
                .orElse(Set.of());
    }

    private static String stem(Column column) {
        Matcher numbered = NUMBERED.matcher(column.heading());
        return numbered.matches() ? Folding.key(numbered.group(1)) : "";
    }

    private Column again(Column column) {
        Target target = column.target();
        if (target.is(Keys.EXTENT)) {
            return extent(column);
        }
        if (target.equals(Target.NOTE) && standsBeforeALoneUnit(column)) {
            return beside(column, Target.of(Keys.EXTENT));
        }
        if (target.is(Keys.DATE_OF_MATERIAL)) {
            return isYearOfArrival(column) || isOfALife(column) ? contradicted(column) : column;
        }
        if (isHeaded(column, "creator") && all.stream().anyMatch(it -> isHeaded(it, "modifier"))) {
            return beside(column, RECORDED_BY);
        }
        if (target.part().equals(Keys.SOURCE_CONTACT_INFORMATION)
                && !has(it -> it.is(Keys.SOURCE) && !it.part().equals(target.part()))
                && Folding.plain(column.heading()).matches("(?!.*(?:don|contact|source|mail)).*ad+res.*")) {
            return contradicted(column);
        }
        if (target.is(Keys.SOURCE)
                && target.part().isEmpty()
                && column.is(Rule.Option.DOUBTFUL)
                && has(it -> it.equals(target.withPart(Keys.SOURCE_ROLE)))) {
            return column.meaning(new Rule(target, column.rule().rank(), Set.of(Rule.Option.BESIDE), ""));
        }
        boolean vagueName = column.is(Rule.Option.WEAK)
                && target.is(Keys.SOURCE)
                && target.part().isEmpty()
                && !target.kind().equals("Creator");
        return vagueName || holdsNoNames(column) ? column.meaning(column.rule().with(Rule.Option.DOUBTFUL)) : column;
    }

    static boolean holdsNoNames(Column column) {
        return column.target().is(Keys.SOURCE)
                && column.target().part().isEmpty()
                && Looks.NO_NAMES.fit(column.samples());
    }

    private boolean standsBeforeALoneUnit(Column column) {
        return Looks.NUMBERS.fit(column.samples())
                && !has(it -> it.is(Keys.EXTENT) && it.part().isEmpty())
                && all.stream()
                        .anyMatch(it -> it.index() == column.index() + 1
                                && it.target().equals(Target.of(Keys.EXTENT).withPart("unit")));
    }

    /** A bare "Year" that only repeats the arrival says nothing of the material. */
    private boolean isYearOfArrival(Column column) {
        List<String> years = column.samples();
        return column.is(Rule.Option.WEAK)
                && !years.isEmpty()
                && all.stream()
                        .filter(it ->
                                it.target().equals(ARRIVAL) && it.samples().size() == years.size())
                        .anyMatch(it -> IntStream.range(0, years.size())
                                .allMatch(i -> years.get(i).matches("\\d{4}")
                                        && it.samples().get(i).contains(years.get(i))));
    }

    /** A start and an end among the particulars of a person are those of that person's life. */
    private boolean isOfALife(Column column) {
        Predicate<Column> isEnd = it -> it.target().is(Keys.DATE_OF_MATERIAL)
                && Set.of("start", "end").contains(it.target().part())
                && HeadingKey.words(it.heading()).size() <= 2;
        return isEnd.test(column)
                && all.stream()
                        .filter(isEnd)
                        .anyMatch(end -> all.stream()
                                .anyMatch(it -> Math.abs(it.index() - end.index()) == 1
                                        && !Collections.disjoint(HeadingKey.words(it.heading()), OF_A_PERSON)));
    }

    private static boolean isHeaded(Column column, String key) {
        return Folding.key(column.heading()).equals(key);
    }

    private static Column beside(Column column, Target target) {
        return column.meaning(new Rule(target, Rule.LAST - 1, Set.of(Rule.Option.BESIDE), ""));
    }

    private Column extent(Column column) {
        Target target = column.target();
        boolean bareQuantity = all.stream()
                .anyMatch(it -> it.target().inSlot("").equals(Target.of(Keys.EXTENT))
                        && !Looks.EXTENTS.fit(it.samples())
                        && it.samples().stream().anyMatch(one -> one.matches("[\\d., ]+")));
        boolean unitInHeading = has(it -> it.is(Keys.EXTENT) && !it.unit().isEmpty());
        if (target.part().equals(Keys.EXTENT_TYPE)
                && bareQuantity
                && !has(it -> it.part().equals("unit"))
                && column.samples().stream().noneMatch(it -> Folding.plain(it).matches("(?:extent|etendue) .*"))) {
            return column.meaning(column.rule().to(target.withPart("unit")).with(Rule.Option.BESIDE));
        }
        boolean needless = target.part().equals("unit")
                && unitInHeading
                && !has(it ->
                        it.is(Keys.EXTENT) && it.part().isEmpty() && it.unit().isEmpty());
        boolean unitless = target.part().isEmpty()
                && target.unit().isEmpty()
                && unitInHeading
                && Looks.NUMBERS.fit(column.samples())
                && !has(it -> it.part().equals("unit") || it.part().equals(Keys.EXTENT_TYPE));
        return needless || unitless ? contradicted(column) : column;
    }

    private static Column contradicted(Column column) {
        return column.meaning(Rule.of(Target.NOTE).with(Rule.Option.CONTRADICTED));
    }

    private boolean has(Predicate<Target> test) {
        return all.stream().map(Column::target).anyMatch(test);
    }
}
