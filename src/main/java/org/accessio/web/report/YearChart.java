package org.accessio.web.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.measure.DisplayUnit;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.measure.Unit;
import org.accessio.measure.UnitSystem;
import org.accessio.report.YearTotals;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * The geometry of a bar chart of one kind of extent, received and removed by year. Kinds cannot share an axis.
 *
 * @param step the distance between two grid lines, in the unit shown
 */
public record YearChart(Unit unit, DisplayUnit shown, BigDecimal step, int steps, List<Year> years) {
    public static final int WIDTH = 440;
    public static final int HEIGHT = 190;
    public static final int LEFT = 46;
    public static final int BASE = 168;

    private static final int TOP = 10;
    private static final int WIDEST_BAR = 26;
    private static final int MOST_STEPS = 4;
    private static final int FEWEST_CHARTS = 2;
    private static final int MOST_YEARS = 10;

    /** One pair of bars. */
    public record Year(int year, Totals received, Totals removed) {}

    /** One bar, with the quantity that it stands for. */
    public record Bar(int x, int width, int height, Words amount) {}

    /** A chart for length, volume and data where there is any, made up to two with the things counted in most years. */
    static List<YearChart> of(List<YearTotals> all, int thisYear, UnitSystem system) {
        List<Year> years = lastYears(all, thisYear);
        Map<Unit, Long> uses = years.stream()
                .flatMap(it -> it.received().plus(it.removed()).measures().stream())
                .filter(it -> it.quantity().signum() > 0)
                .collect(Collectors.groupingBy(Measure::unit, TreeMap::new, Collectors.counting()));
        List<Unit> units = new ArrayList<>(
                uses.keySet().stream().filter(it -> !it.isCounted()).toList());
        uses.entrySet().stream()
                .filter(it -> it.getKey().isCounted())
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(Math.max(0, FEWEST_CHARTS - units.size()))
                .forEach(it -> units.add(it.getKey()));
        return units.stream().map(unit -> of(unit, years, system)).toList();
    }

    /** The years up to the latest in which something came or went, quiet ones included. */
    private static List<Year> lastYears(List<YearTotals> all, int thisYear) {
        NavigableMap<Integer, Year> active = new TreeMap<>();
        for (YearTotals totals : all) {
            totals.year()
                    .filter(it -> it <= thisYear)
                    .ifPresent(year -> active.put(
                            year,
                            new Year(
                                    year,
                                    totals.received().totals(),
                                    totals.removed().totals())));
        }
        if (active.isEmpty()) {
            return List.of();
        }
        return IntStream.rangeClosed(Math.max(active.firstKey(), active.lastKey() - MOST_YEARS + 1), active.lastKey())
                .mapToObj(year -> active.getOrDefault(year, new Year(year, Totals.NONE, Totals.NONE)))
                .toList();
    }

    private static YearChart of(Unit unit, List<Year> years, UnitSystem system) {
        BigDecimal most = years.stream()
                .map(it -> it.received().quantity(unit).max(it.removed().quantity(unit)))
                .reduce(BigDecimal.ZERO, BigDecimal::max);
        DisplayUnit shown = DisplayUnit.of(new Measure(most, unit, false), system);
        BigDecimal top = shown.convert(most);
        BigDecimal least =
                top.divide(BigDecimal.valueOf(MOST_STEPS)).max(unit.isCounted() ? BigDecimal.ONE : BigDecimal.ZERO);
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(least.precision() - least.scale() - 1);
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(it -> power.multiply(BigDecimal.valueOf(it)))
                .filter(it -> it.compareTo(least) >= 0)
                .findFirst()
                .orElseThrow();
        return new YearChart(
                unit,
                shown,
                step.stripTrailingZeros(),
                top.divide(step, 0, RoundingMode.UP).intValue(),
                years);
    }

    public Words title() {
        String kind = unit.isCounted() ? "counted" : unit.symbol();
        return Messages.get("home.chart." + kind, shown.plural());
    }

    public int gridY(int line) {
        return BASE - (BASE - TOP) * line / steps;
    }

    public Words gridLabel(int line) {
        return DisplayUnit.number(step.multiply(BigDecimal.valueOf(line)).stripTrailingZeros());
    }

    public int centre(int index) {
        return LEFT + (WIDTH - LEFT) * (2 * index + 1) / (2 * years.size());
    }

    public Bar received(int index) {
        return bar(centre(index) - barWidth(), years.get(index).received());
    }

    public Bar removed(int index) {
        return bar(centre(index) + 1, years.get(index).removed());
    }

    private int barWidth() {
        return Math.min(WIDEST_BAR, (WIDTH - LEFT) * 2 / (5 * years.size()));
    }

    /** Heights are rounded up, so that a small amount still shows. */
    private Bar bar(int x, Totals totals) {
        BigDecimal quantity = totals.quantity(unit);
        BigDecimal height = shown.convert(quantity)
                .multiply(BigDecimal.valueOf(BASE - TOP))
                .divide(step.multiply(BigDecimal.valueOf(steps)), 0, RoundingMode.UP);
        return new Bar(x, barWidth() - 1, height.intValue(), shown.describe(quantity));
    }
}
