package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.Element;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Nearest;
import org.accessio.text.Refusal;

/** What a heading can mean on a sheet of one type of record: our synonyms, then the schema's keys, numbers and labels. */
final class Synonyms {
    private static final Layout ANY = Layout.named("sheet-any");
    private static final Layout HOLDINGS = Layout.named("sheet-holdings");
    private static final Layout ACCESSIONS = Layout.named("sheet-accessions");
    private static final Layout RESOURCES = Layout.named("sheet-resources");
    private static final Layout DEACCESSIONS = Layout.named("sheet-deaccessions");
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:caais\\s*)?(\\d(?:\\.\\d){1,2})(?!\\d).*");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    private static final Pattern ORDINAL = Pattern.compile("(?<!\\d)\\d{1,2}(?!\\d)");
    /** A bracket with such a word may change the meaning, as in "Description (staff only)". */
    private static final Pattern GUARDED = Pattern.compile("priv|confiden|intern|staff|restrict|restreint|not |non ");

    private final RecordType type;
    private final List<Element> elements;
    private final List<Layout> layouts;
    private final Map<String, List<Rule>> rules = new HashMap<>();
    private final Set<Target> targets = new LinkedHashSet<>();

    Synonyms(Schema schema, RecordType type) {
        this.type = type;
        this.elements = schema.elements(type);
        this.layouts = switch (type) {
            case ACCESSION -> List.of(ACCESSIONS, HOLDINGS, ANY);
            case RESOURCE -> List.of(RESOURCES, HOLDINGS, ANY);
            case DEACCESSION -> List.of(DEACCESSIONS, ANY);
            case COMPONENT, DIGITAL_OBJECT, AGENT -> List.of(HOLDINGS, ANY);
        };
        // A repository that names a field of its own "Price" means that field by it.
        elements.stream().filter(Synonyms::isLocal).forEach(it -> add(it, Target.of(it.key())));
        int rank = Rule.LAST / 2;
        for (Layout layout : layouts) {
            for (Layout.Line line : layout.lines()) {
                add(
                        line.heading(),
                        new Rule(line.rule().target(), rank++, line.rule().options(), ""));
            }
        }
        for (Element element : elements) {
            add(element, Target.of(element.key()));
            for (Element child : element.children()) {
                if (!child.key().equals(Keys.VALUE)) {
                    add(child, Target.of(element.key()).withPart(child.key()));
                }
            }
        }
    }

    private static boolean isLocal(Element element) {
        return Stream.of(Caais.NS, Acc.NS).noneMatch(element.property().getURI()::startsWith);
    }

    private void add(Element element, Target target) {
        Stream.of(element.key(), element.label().english(), element.label().french())
                .forEach(name -> add(name, Rule.of(target)));
        if (!element.number().isEmpty() && accepts(target)) {
            rules.putIfAbsent(element.number(), List.of(Rule.of(target)));
        }
    }

    private void add(String heading, Rule rule) {
        if (accepts(rule.target())) {
            targets.add(rule.target());
            Stream.of(Folding.key(heading), "~" + HeadingKey.of(heading))
                    .forEach(key -> rules.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(rule));
        }
    }

    RecordType type() {
        return type;
    }

    List<Element> elements() {
        return elements;
    }

    Set<Target> targets() {
        return targets;
    }

    /** The element or sub-element that takes a target's values. */
    Optional<Element> leaf(Target target) {
        String key = target.part().isEmpty() ? EntryKeys.main(target.element()) : target.part();
        return Element.find(elements, target.element())
                .flatMap(element -> element.kind() == Kind.ENTRY
                        ? element.child(key)
                        : Optional.of(element).filter(it -> !key.equals("label")));
    }

    Target named(String key) {
        return Target.parse(key)
                .filter(this::accepts)
                .or(() -> meanings(key).stream().map(Rule::target).findFirst())
                .orElseThrow(() -> {
                    List<String> keys = targets.stream()
                            .flatMap(it -> Stream.of(it.element(), it.part()))
                            .filter(it -> !it.isEmpty())
                            .toList();
                    return new Refusal(Messages.get(
                            "layout.noSuchElement",
                            key,
                            type.withArticle(),
                            Nearest.to(key, keys).orElse("")));
                });
    }

    /** Whether a column can go there on this type of record. */
    boolean accepts(Target target) {
        if (!target.isElement()) {
            return true;
        }
        if (target.is(Keys.ATTACHMENT) || Set.of(Keys.CONFIDENTIAL, Keys.AGENT).contains(target.part())) {
            return false;
        }
        return Element.find(elements, target.element())
                .filter(element -> target.part().isEmpty()
                        || element.child(target.part()).isPresent()
                        || EntryShape.isPiece(target.element(), target.part()))
                .isPresent();
    }

    /** Whether the heading is one that only a sheet of this type would have. */
    boolean isMark(String heading) {
        String key = HeadingKey.of(heading);
        return layouts.getFirst().marks().stream().map(HeadingKey::of).anyMatch(key::equals);
    }

    /** The meanings that a heading can have, the likeliest first. */
    List<Rule> meanings(String heading) {
        Matcher numbered = NUMBERED.matcher(heading);
        if (numbered.matches() && rules.containsKey(numbered.group(1))) {
            List<Rule> byName = meanings(heading.substring(numbered.end(1)).strip());
            Rule byNumber = rules.get(numbered.group(1)).getFirst();
            // "2.1.2 Donor" says more than its number does.
            return List.of(byName.stream()
                    .filter(rule -> rule.target().is(byNumber.target().element())
                            && rule.target().part().equals(byNumber.target().part()))
                    .findFirst()
                    .orElse(byNumber));
        }
        Optional<Rule> unit = HeadingUnits.in(heading).filter(rule -> accepts(rule.target()));
        if (unit.isPresent() && !rules.containsKey(Folding.key(heading))) {
            return List.of(unit.get());
        }
        List<Rule> exact = exactly(heading);
        if (!exact.isEmpty()) {
            return exact;
        }
        String plain = Folding.plain(heading);
        if (plain.contains("anonym") && !plain.matches(".*\\b(not|non|no)\\b[ -]anonym.*")) {
            return exactly("anonymous");
        }
        if (isGuarded(heading)) {
            return List.of();
        }
        Matcher ordinal = ORDINAL.matcher(heading);
        String slot = ordinal.find() ? ordinal.group() : "";
        String bare = BRACKETS.matcher(ordinal.replaceAll(" ")).replaceAll(" ");
        List<Rule> found = exactly(bare).isEmpty() ? LooseHeadings.meanings(bare, this::exactly) : exactly(bare);
        return found.stream()
                .map(rule -> rule.target().isElement() ? rule.to(rule.target().inSlot(slot)) : rule)
                .toList();
    }

    static boolean isGuarded(String heading) {
        return GUARDED.matcher(Folding.plain(heading)).find();
    }

    private List<Rule> exactly(String heading) {
        String key = Folding.key(heading);
        List<Rule> found = key.isEmpty() ? null : rules.get(key);
        return found != null ? found : rules.getOrDefault("~" + HeadingKey.of(heading), List.of());
    }
}
