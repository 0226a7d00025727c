package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.schema.RecordType;
import org.accessio.text.Bundled;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * One file of mapping data. A rule is {@code heading | heading = target +option}, with the notation of {@link Target}
 * and the options of {@link Rule}. Lines that start with an at sign say more about the layout:
 *
 * <ul>
 *   <li>{@code type}: what its rows are
 *   <li>{@code marks}, {@code needs}: headings that tell it from others, and how many must be there (two by default)
 *   <li>{@code dates}, {@code decimals}: how to read a column whose own values do not say
 *   <li>{@code empty}, {@code line-break}: how it writes nothing, and a new line
 *   <li>{@code term a = b}: its word for one of our terms
 *   <li>{@code role a = target}: where the name goes of someone with that role, who is not a source
 *   <li>{@code include}: another layout whose rules it has too
 *   <li>{@code hides-donors}: its public records do not show who gave the material
 *   <li>{@code donor-rows}: a further row with the same number adds a donor
 * </ul>
 */
final class Layout {
    record Line(String heading, Rule rule) {}

    static final Layout NONE = new Layout("sheet", "");

    private final String name;
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>();
    private final Map<String, String> terms = new HashMap<>();
    private final Map<String, Target> roles = new HashMap<>();
    private final Map<String, List<Rule>> byKey = new HashMap<>();

    private Layout(String name, String text) {
        this.name = name;
        text.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).forEach(this::add);
    }

    static Layout named(String name) {
        return new Layout(name, Bundled.text("layouts/" + name + ".txt"));
    }

    private void add(String line) {
        String[] sides = line.split(" = ", 2);
        String[] setting = sides[0].split(" ", 2);
        switch (setting[0]) {
            case "@term" -> terms.put(Folding.key(setting[1]), sides[1]);
            case "@include" -> named(setting[1]).lines().forEach(it -> addRule(it.heading(), it.rule()));
            case "@role" ->
                roles.put(Folding.key(setting[1]), Target.parse(sides[1]).orElseThrow());
            default -> {
                if (line.startsWith("@")) {
                    settings.put(setting[0].substring(1), setting.length > 1 ? setting[1] : "yes");
                } else {
                    alternatives(sides[0]).forEach(heading -> addRule(heading, sides[1]));
                }
            }
        }
    }

    private void addRule(String heading, String meaning) {
        List<String> words = List.of(meaning.split(" \\+", -1));
        Set<Rule.Option> options = EnumSet.noneOf(Rule.Option.class);
        String label = "";
        for (String option : words.subList(1, words.size())) {
            if (option.startsWith("as:")) {
                label = option.substring("as:".length());
            } else {
                options.add(Rule.Option.valueOf(option.toUpperCase(Locale.ROOT)));
            }
        }
        addRule(heading, new Rule(Target.parse(words.getFirst()).orElseThrow(), lines.size(), options, label));
    }

    private void addRule(String heading, Rule rule) {
        lines.add(new Line(heading, rule));
        byKey.computeIfAbsent(Folding.key(heading), unused -> new ArrayList<>()).add(rule);
    }

    private static List<String> alternatives(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" \\| ", -1));
    }

    Words title() {
        return Messages.get("layout.format." + name);
    }

    List<Line> lines() {
        return lines;
    }

    Optional<Rule> rule(String heading) {
        return rules(heading).stream().findFirst();
    }

    List<Rule> rules(String heading) {
        return byKey.getOrDefault(Folding.key(heading), List.of());
    }

    RecordType type() {
        return RecordType.ofPath(setting("type")).orElseThrow();
    }

    List<String> marks() {
        return alternatives(setting("marks"));
    }

    /** How many of its marks are among the headings; 0 if there are too few to go by. */
    long evidence(List<String> headings) {
        Set<String> marks = marks().stream().map(Folding::key).collect(Collectors.toSet());
        List<String> found = headings.stream()
                .filter(heading -> marks.contains(Folding.key(heading)))
                .toList();
        // A person might write "Accession date", but only a program writes "accessionDate".
        long halves = found.stream()
                .mapToLong(heading -> heading.contains(" ") ? 1 : 2)
                .sum();
        return halves >= 2L * Integer.parseInt(settings.getOrDefault("needs", "2")) ? found.size() : 0;
    }

    DateOrder dateOrder() {
        return switch (setting("dates")) {
            case "dmy" -> DateOrder.DAY_FIRST;
            case "mdy" -> DateOrder.MONTH_FIRST;
            default -> DateOrder.UNDECIDED;
        };
    }

    DecimalMark decimalMark() {
        return DecimalMark.valueOf(
                settings.getOrDefault("decimals", "undecided").toUpperCase(Locale.ROOT));
    }

    /** A cell's text in Accessio's conventions; empty if it stands for nothing. */
    String text(String cell) {
        String lineBreak = setting("line-break");
        String text = CellText.clean(lineBreak.isEmpty() ? cell : cell.replace(lineBreak, "\n"));
        return !text.isEmpty()
                        && setting("empty").contains(text)
                        && alternatives(setting("empty")).contains(text)
                ? ""
                : text;
    }

    String term(String word) {
        return terms.getOrDefault(Folding.key(word), word.replace('_', ' '));
    }

    Optional<Target> role(String role) {
        return Optional.ofNullable(roles.get(Folding.key(role)));
    }

    boolean hidesDonors() {
        return settings.containsKey("hides-donors");
    }

    boolean hasDonorRows() {
        return settings.containsKey("donor-rows");
    }

    private String setting(String key) {
        return settings.getOrDefault(key, "");
    }
}
