package org.accessio.exchange.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Finding;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DateRange;
import org.accessio.measure.Dates;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Totals;
import org.accessio.measure.UnitSystem;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.text.Messages;
import org.accessio.text.Shortened;
import org.accessio.text.Words;

/** Why a column goes where it does, how sure that is, and how its first values will be read. */
record Explanation(
        Column column, Layout layout, Optional<ColumnReading> reading, Optional<Element> leaf, ShippedTerms terms) {
    private static final int SHOWN = 3;

    Sheet.Match match() {
        List<String> samples = column.samples().stream().distinct().limit(SHOWN).toList();
        Optional<TermColumn> ofTerms =
                reading.filter(TermColumn.class::isInstance).map(TermColumn.class::cast);
        String why = ofTerms.filter(TermColumn::takesNoNewTerms).isPresent() ? "noNewTerms" : why();
        List<Sheet.Renamed> renamed = ofTerms.stream()
                .flatMap(it -> it.renamed().entrySet().stream()
                        .map(value -> new Sheet.Renamed(
                                value.getKey(),
                                value.getValue(),
                                it.correction(value.getKey()),
                                terms.labels(leaf.orElseThrow()))))
                .toList();
        return new Sheet.Match(
                column.heading(),
                samples,
                column.target().inSlot(""),
                Messages.get("layout.why." + why),
                Set.of("doubtful", "vague", "unlike", "contradicted", "noNewTerms", "noNames")
                        .contains(why),
                samples.stream().map(this::read).toList(),
                renamed);
    }

    private String why() {
        if (column.is(Rule.Option.CHOSEN)) {
            return "chosen";
        }
        if (layout.rule(column.heading()).isPresent()) {
            return "layout";
        }
        if (column.target().equals(Target.NOTE)) {
            return column.is(Rule.Option.CONTRADICTED) ? "contradicted" : "none";
        }
        if (leaf.filter(it ->
                        it.kind() == Kind.DATE && !column.samples().isEmpty() && !Looks.DATES.fit(column.samples()))
                .isPresent()) {
            return "unlike";
        }
        if (Companions.holdsNoNames(column) && column.is(Rule.Option.DOUBTFUL)) {
            return "noNames";
        }
        if (column.is(Rule.Option.WEAK)
                && column.target().is(Keys.EVENT)
                && HeadingKey.words(column.heading()).size() > 1) {
            return "words";
        }
        return Stream.of(
                        Map.entry(Rule.Option.BESIDE, "beside"),
                        Map.entry(Rule.Option.DOUBTFUL, "doubtful"),
                        Map.entry(Rule.Option.CLUED, "words"),
                        Map.entry(Rule.Option.WEAK, "vague"))
                .filter(it -> column.is(it.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("heading");
    }

    private Words read(String value) {
        Remarks remarks = new Remarks("");
        String text =
                reading.map(it -> it.read(new Piece(column, value), remarks)).orElse(value);
        Words shown = Words.same(Shortened.to(80, value.replace('\n', ' ')));
        Optional<Words> understood = leaf.flatMap(it -> switch (it.kind()) {
            case DATE ->
                Dates.read(text, DateOrder.UNDECIDED)
                        .understood()
                        .filter(unused -> remarks.findings().stream().noneMatch(Finding::blocking))
                        .map(DateRange::describe);
            case EXTENT ->
                Stream.of(text + " " + column.target().unit(), text)
                        .flatMap(one -> Extents.read(one, DecimalMark.POINT).understood().stream())
                        .findFirst()
                        .map(measures -> Totals.of(measures).describe(UnitSystem.METRIC));
            case TERM ->
                text.isEmpty()
                        ? Optional.of(Messages.get("layout.target.note"))
                        : terms.label(it, layout.term(text)).or(() -> Optional.of(Words.same(text)));
            default -> Optional.empty();
        });
        return understood
                .filter(it -> !it.english().equals(value) && !it.french().equals(value))
                .map(it -> Words.join(" → ", List.of(shown, it)))
                .orElse(shown);
    }
}
