package org.accessio.measure;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an extent statement as measures that can be added up. */
public final class Extents {
    private static final Pattern BRACKET = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern SUPPLIED = Pattern.compile("\\[((?:ca?\\.? ?)?[\\d., ]*\\??)]");
    private static final int DEEPEST = 5;

    private Extents() {}

    /** One measure for each kind of unit, in the order written. What only restates or sizes the material is left out. */
    public static Reading<List<Measure>> read(String text, DecimalMark mark) {
        if (text.length() > Wording.LONGEST) {
            return new Reading.Unread<>();
        }
        String tidied = Wording.tidy(text);
        if (Wording.saysUnknown(tidied)) {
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

    /** Brackets restate what stands before them, so they count only when they are all there is. */
    private static List<Measure> measures(String text, DecimalMark mark) {
        String outside = text;
        for (int depth = 0; depth < DEEPEST; depth++) {
            outside = BRACKET.matcher(outside).replaceAll(" ");
        }
        int unclosed = outside.indexOf('(');
        outside = unclosed < 0 ? outside : outside.substring(0, unclosed);
        List<Measure> measures = new ExtentClauses(mark).read(outside);
        if (!measures.isEmpty() || outside.chars().anyMatch(Character::isDigit)) {
            return measures;
        }
        Matcher bracket = BRACKET.matcher(text);
        return bracket.find() ? new ExtentClauses(mark).read(bracket.group(1)) : List.of();
    }

    private static List<Measure> onePerUnit(List<Measure> measures) {
        List<Unit> order = measures.stream().map(Measure::unit).toList();
        return Totals.of(measures).measures().stream()
                .sorted(Comparator.comparingInt(it -> order.indexOf(it.unit())))
                .toList();
    }
}
