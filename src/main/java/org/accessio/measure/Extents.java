package org.accessio.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an extent statement as measures that can be added up. */
public final class Extents {
    private static final Pattern BRACKET = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern SUPPLIED = Pattern.compile("\\[((?:ca?\\.? ?)?[\\d., ]*\\??)]");
    private static final int DEEPEST = 5;
    private static final int MOST_BRACKETS = 20;
    private static final Set<String> CONTAINERS = Set.of(
            "box",
            "carton",
            "article",
            "folder",
            "file",
            "binder",
            "bundle",
            "packet",
            "envelope",
            "portfolio",
            "container",
            "case",
            "crate",
            "drawer",
            "tube");

    private Extents() {}

    /** One measure for each kind of unit, in the order written. What only restates or sizes the material is left out. */
    public static Reading<List<Measure>> read(String text, DecimalMark mark) {
        if (text.length() > StatementText.LONGEST) {
            return new Reading.Unread<>();
        }
        String tidied = StatementText.tidy(text);
        if (StatementText.saysUnknown(tidied)) {
            return new Reading.Unknown<>();
        }
        try {
            List<Measure> measures = measures(
                    SUPPLIED.matcher(tidied.replace("(s)", "").replace("(es)", ""))
                            .replaceAll("$1"),
                    mark);
            return measures.isEmpty() ? new Reading.Unread<>() : new Reading.Read<>(onePerUnit(measures));
        } catch (NotRead e) {
            return e.reading();
        }
    }

    /** Brackets restate what stands before them, so they count only where they say it better, or are all there is. */
    private static List<Measure> measures(String text, DecimalMark mark) {
        String outside = text;
        for (int depth = 0; depth < DEEPEST; depth++) {
            outside = BRACKET.matcher(outside).replaceAll(" ");
        }
        int unclosed = outside.indexOf('(');
        outside = unclosed < 0 ? outside : outside.substring(0, unclosed);
        List<Measure> measures = new ExtentClauses(mark).read(outside);
        if (!measures.isEmpty() || outside.chars().anyMatch(Character::isDigit)) {
            return withSizes(measures, text, mark);
        }
        Matcher bracket = BRACKET.matcher(text);
        return bracket.find() ? new ExtentClauses(mark).read(bracket.group(1)) : List.of();
    }

    /** A length or volume in brackets replaces the containers before it, and a size of data counts beside its carriers. */
    private static List<Measure> withSizes(List<Measure> outside, String text, DecimalMark mark) {
        List<Measure> measures = new ArrayList<>();
        int taken = 0;
        for (MatchResult bracket :
                BRACKET.matcher(text).results().limit(MOST_BRACKETS).toList()) {
            int end = Math.clamp(
                    remark(BRACKET.matcher(text.substring(0, bracket.start())).replaceAll(" "), mark)
                            .size(),
                    taken,
                    outside.size());
            List<Measure> before = new ArrayList<>(outside.subList(taken, end));
            List<Measure> sizes = before.isEmpty() || !before.getLast().unit().isCounted()
                    ? List.of()
                    : remark(bracket.group(1), mark);
            Optional<Measure> room = sizes.stream()
                    .filter(it -> !it.unit().isCounted() && !it.unit().equals(Unit.BYTE))
                    .findFirst();
            if (room.isPresent() && CONTAINERS.contains(before.getLast().unit().symbol())) {
                while (!before.isEmpty()
                        && CONTAINERS.contains(before.getLast().unit().symbol())) {
                    before.removeLast();
                }
                before.add(room.get());
            }
            sizes.stream()
                    .filter(it -> it.unit().equals(Unit.BYTE)
                            && outside.stream().noneMatch(other -> other.unit().equals(Unit.BYTE)))
                    .findFirst()
                    .ifPresent(before::add);
            measures.addAll(before);
            taken = end;
        }
        measures.addAll(outside.subList(taken, outside.size()));
        return measures;
    }

    /** Anything may stand in brackets. What is no extent is passed over. */
    private static List<Measure> remark(String text, DecimalMark mark) {
        try {
            return new ExtentClauses(mark).read(text);
        } catch (NotRead e) {
            return List.of();
        }
    }

    private static List<Measure> onePerUnit(List<Measure> measures) {
        List<Unit> order = measures.stream().map(Measure::unit).toList();
        return Totals.of(measures).measures().stream()
                .sorted(Comparator.comparingInt(it -> order.indexOf(it.unit())))
                .toList();
    }
}
