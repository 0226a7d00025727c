package org.accessio.exchange.layout;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.register.Readings;
import org.accessio.schema.Element;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.Keys;
import org.accessio.text.Folding;

/** Decides what each column of a table means. The user's word comes first, then the layout's, then the synonyms and the clues. */
final class Matching {
    private static final Pattern YEARS = Pattern.compile("(?<![\\d/.-])\\d{4}s?\\s*(?:[-–]|to|à)\\s*\\d{4}");

    private static final Pattern METHOD =
            Pattern.compile("gift|\\bdon|transfer|purchase|deposit|loan|bequest|versement|achat|depot|legs");

    private static final Pattern CONDITION = Pattern.compile("\\b(bon|mauvais|moyen|mediocre|fragile)\\b|moisi");

    private final Layout layout;
    private final Synonyms synonyms;
    private final ShippedTerms terms;
    private final Map<Integer, Column> matched = new TreeMap<>();

    private Matching(Layout layout, Synonyms synonyms, ShippedTerms terms) {
        this.terms = terms;
        this.layout = layout;
        this.synonyms = synonyms;
    }

    static List<Column> of(
            List<Column> columns, Layout layout, Synonyms synonyms, ShippedTerms terms, Map<String, String> chosen) {
        Matching matching = new Matching(layout, synonyms, terms);
        columns.forEach(column -> matching.byChoice(column, columns, chosen));
        columns.forEach(matching::byLayout);
        matching.bySynonym(columns, false);
        matching.byClue(columns, false);
        matching.bySynonym(columns, true);
        matching.byClue(columns, true);
        columns.forEach(column -> matching.matched.putIfAbsent(column.index(), column));
        Companions.reconsider(List.copyOf(matching.matched.values()), layout)
                .forEach(column -> matching.matched.put(column.index(), column));
        return matching.matched.values().stream()
                .map(matching::besideItsName)
                .map(matching::pairedWithItsKind)
                .toList();
    }

    private void byChoice(Column column, List<Column> all, Map<String, String> chosen) {
        String key = chosen.get(column.heading());
        for (Map.Entry<String, String> choice : chosen.entrySet()) {
            boolean exactElsewhere =
                    all.stream().anyMatch(other -> other.heading().equals(choice.getKey()));
            if (key == null && !exactElsewhere && column.isCalled(choice.getKey())) {
                key = choice.getValue();
            }
        }
        if (key == null) {
            return;
        }
        Target target = synonyms.named(key);
        if (target.is(Keys.EXTENT) && target.part().isEmpty() && target.unit().isEmpty()) {
            target = target.withUnit(HeadingUnits.ending(column.heading()).orElse(""));
        }
        boolean piped = layout.rule(column.heading())
                .filter(rule -> rule.is(Rule.Option.PIPED))
                .isPresent();
        Rule rule = piped && target.isElement() ? Rule.of(target).with(Rule.Option.PIPED) : Rule.of(target);
        matched.put(column.index(), apart(column.meaning(rule.with(Rule.Option.CHOSEN))));
    }

    private void byLayout(Column column) {
        layout.rule(column.heading())
                .filter(rule -> !matched.containsKey(column.index()) && synonyms.accepts(rule.target()))
                .ifPresent(rule -> {
                    boolean overruled = holdsOne(rule.target())
                            && matched.values().stream()
                                    .anyMatch(other -> other.rule().rank() == Rule.LAST
                                            && other.target().equals(rule.target()));
                    matched.put(column.index(), overruled ? column : column.meaning(rule));
                });
    }

    /** Takes the best synonyms first, so that the order of the columns does not matter. */
    private void bySynonym(List<Column> columns, boolean weak) {
        List<Column> candidates = columns.stream()
                .flatMap(column -> synonyms.meanings(column.heading()).stream()
                        .limit(weak ? Integer.MAX_VALUE : 1)
                        .filter(rule -> rule.is(Rule.Option.WEAK) == weak)
                        .map(column::meaning)
                        .map(this::statusOrCondition)
                        .map(this::sourceOrMethod))
                .sorted(Comparator.comparingInt(column -> column.rule().rank()))
                .toList();
        for (Column column : candidates) {
            boolean free = !isTaken(column.target()) || (!weak && !holdsOne(column.target()));
            if (!matched.containsKey(column.index()) && free && suits(column)) {
                matched.put(column.index(), apart(column));
            }
        }
    }

    /** "État" is the French label of the status, and also what many registers call the physical condition. */
    private Column statusOrCondition(Column column) {
        Target condition = Target.of("preservationRequirement").withKind("Physical condition");
        boolean isCondition = Folding.key(column.heading()).equals("etat")
                && synonyms.accepts(condition)
                && column.samples().stream().map(Folding::plain).anyMatch(CONDITION.asPredicate());
        return isCondition ? column.to(condition) : column;
    }

    /** Under "Source", many registers say how the material came, and not from whom. */
    private Column sourceOrMethod(Column column) {
        Target method = Target.of(Keys.ACQUISITION_METHOD);
        return column.target().is(Keys.SOURCE)
                        && column.target().part().isEmpty()
                        && synonyms.accepts(method)
                        && column.samples().stream()
                                                .filter(it -> !Readings.statesUnknown(it))
                                                .count()
                                        * 2
                                > column.samples().size()
                        && areTerms(column, method)
                ? column.meaning(new Rule(method, Rule.LAST - 1, Set.of(Rule.Option.CLUED), ""))
                : column;
    }

    /** A sure guess comes before a vague synonym, and a doubtful one after it. */
    private void byClue(List<Column> columns, boolean doubtful) {
        for (Column column : columns) {
            if (!matched.containsKey(column.index())
                    && !column.samples().isEmpty()
                    && (doubtful || synonyms.meanings(column.heading()).isEmpty())) {
                Clues.about(column, target -> areTerms(column, target)).stream()
                        .limit(1)
                        // A title is published whole, and cannot be marked confidential.
                        .filter(rule ->
                                !rule.is(Rule.Option.DOUBTFUL) || !rule.target().is(Keys.ACCESSION_TITLE))
                        .filter(rule -> (doubtful || !rule.is(Rule.Option.DOUBTFUL))
                                && synonyms.accepts(rule.target())
                                && (!isTaken(rule.target())
                                        || (rule.target().is(Keys.SOURCE)
                                                && !rule.target().slot().isEmpty())))
                        .forEach(rule -> matched.put(column.index(), apart(column.meaning(rule))));
            }
        }
    }

    private boolean areTerms(Column column, Target target) {
        return synonyms.leaf(target)
                .filter(leaf -> column.samples().stream()
                                        .filter(it -> terms.has(leaf, it))
                                        .count()
                                * 2
                        > column.samples().size())
                .isPresent();
    }

    private boolean isTaken(Target target) {
        return matched.values().stream()
                .map(Column::target)
                .anyMatch(other -> other.is(target.element())
                        && (isMain(target) ? isMain(other) : other.part().equals(target.part()))
                        && (other.kind().equals(target.kind())
                                || other.kind().isEmpty()
                                || target.kind().isEmpty()));
    }

    static boolean isMain(Target target) {
        return Set.of("", "part", "dottedPart", "surname").contains(target.part());
    }

    private boolean holdsOne(Target target) {
        boolean single = Element.find(synonyms.elements(), target.element())
                .filter(it -> !it.repeatable())
                .isPresent();
        return (single
                        && target.part().isEmpty()
                        && !target.is(Keys.REMOVED_FROM)
                        && target.kind().isEmpty()
                        && target.slot().isEmpty())
                || (target.part().isEmpty()
                        && Set.of("Accession number", "Physical transfer").contains(target.kind()));
    }

    /** A vague heading is believed only if the first values look the part. */
    private boolean suits(Column column) {
        List<String> samples = column.samples();
        if (column.target().part().equals("unit")) {
            return samples.isEmpty()
                    || samples.stream().anyMatch(it -> it.chars().anyMatch(Character::isLetter));
        }
        if (!column.target().unit().isEmpty()
                || (column.is(Rule.Option.WEAK) && column.target().is(Keys.DATE_OF_MATERIAL))) {
            return samples.isEmpty()
                    || samples.stream().anyMatch(it -> it.chars().anyMatch(Character::isDigit));
        }
        if (column.is(Rule.Option.WEAK)
                && column.target().is(Keys.ACCESSION_TITLE)
                && Set.of("name", "nom").contains(Folding.key(column.heading()).replaceAll("\\d", ""))) {
            return !Looks.PEOPLE.fit(samples);
        }
        if (column.is(Rule.Option.WEAK) && column.target().is(Keys.EXTENT)) {
            return samples.stream()
                    .anyMatch(it ->
                            Extents.read(it, DecimalMark.POINT).understood().isPresent());
        }
        if (column.is(Rule.Option.WEAK) && column.target().is(Keys.EVENT)) {
            return samples.stream().filter(YEARS.asPredicate()).count() * 5 <= samples.size();
        }
        if (column.is(Rule.Option.WEAK) && column.target().is(Keys.ACQUISITION_METHOD)) {
            return samples.stream().map(Folding::plain).anyMatch(METHOD.asPredicate());
        }
        if (column.is(Rule.Option.WEAK) && column.target().kind().equals("Donor")) {
            List<Target> sources = matched.values().stream()
                    .map(Column::target)
                    .filter(it -> it.is(Keys.SOURCE))
                    .toList();
            return sources.stream().anyMatch(it -> !isMain(it))
                    && sources.stream().noneMatch(it -> isMain(it) && !it.kind().equals("Creator"));
        }
        boolean number = column.target().is(Keys.IDENTIFIER) || column.target().is(Keys.REFERENCE_CODE);
        return !column.is(Rule.Option.WEAK)
                || !number
                || new HashSet<>(samples).size() * 3 >= samples.size() * 2
                || samples.size() < 6;
    }

    /** A second column of names, quantities or notes makes an entry of its own. */
    private Column apart(Column column) {
        Target target = column.target();
        boolean second = matched.values().stream()
                .anyMatch(other -> other.target().withUnit("").equals(target.withUnit("")));
        return second && target.isElement() && target.part().isEmpty()
                ? column.to(target.inSlot("c" + column.index()))
                : column;
    }

    /** "Address" belongs to the donor, and "Event agent" to the one event that the sheet has. */
    private Column besideItsName(Column column) {
        Target target = column.target();
        if (!target.kind().isEmpty()
                || target.part().isEmpty()
                || target.is(Keys.DATE_OF_MATERIAL)
                || Set.of("anonymous", "agents", "currency").contains(target.part())) {
            return column;
        }
        List<Target> named = matched.values().stream()
                .map(Column::target)
                .filter(other -> other.is(target.element()) && isMain(other))
                .map(Target::entry)
                .toList();
        List<Target> inSlot = named.stream()
                .filter(other -> other.slot().equals(target.slot()))
                .toList();
        // "Address 2" is the second donor's, or else the second line of the only one's.
        boolean secondLine =
                inSlot.isEmpty() && target.part().equals(Keys.SOURCE_CONTACT_INFORMATION) && layout.equals(Layout.NONE);
        List<Target> hosts = target.slot().isEmpty() || secondLine ? named : inSlot;
        if (hosts.contains(target.entry()) || target.is(Keys.EXTENT)) {
            return column;
        }
        return hosts.stream()
                .min(Comparator.comparingInt(
                        host -> host.kind().equals("Donor") ? 0 : host.kind().equals("Creator") ? 2 : 1))
                .map(host -> column.to(host.withPart(target.part())))
                .orElse(secondLine ? column.to(target.inSlot("")) : column);
    }

    /** In a sheet of one's own, a bar separates values only where the types or roles are listed that way too. */
    private Column pairedWithItsKind(Column column) {
        String kindKey = EntryKeys.kind(column.target().element());
        boolean listed = !kindKey.isEmpty()
                && matched.values().stream()
                        .anyMatch(other ->
                                other.target().equals(column.target().entry().withPart(kindKey))
                                        && other.samples().stream().anyMatch(it -> it.contains("|")));
        return listed ? column.meaning(column.rule().with(Rule.Option.PIPED)) : column;
    }
}
