package org.accessio.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.accessio.measure.DateToken.Digits;
import org.accessio.measure.DateToken.Mark;
import org.accessio.measure.DateToken.Months;
import org.accessio.measure.DateToken.Years;
import org.jspecify.annotations.Nullable;

/** Groups tokens into dates, and completes those that share a month or year, as in "July 18-21, 1996". */
final class DatePoints {
    private DatePoints() {}

    static List<DatePoint> of(List<DateToken> tokens) {
        List<DatePoint> points = group(withoutInnerDashes(withoutIdleCommas(tokens)));
        for (int i = 1; i < points.size(); i++) {
            completeShortYear(points, i);
        }
        joinAcrossCommas(points);
        for (int i = 0; i < points.size(); i++) {
            completeDay(points, i);
        }
        for (int i = 0; i < points.size(); i++) {
            completeYear(points, i);
        }
        return points;
    }

    /** The commas of "May, and June" and "Aug, 13 1978" separate nothing. */
    private static List<DateToken> withoutIdleCommas(List<DateToken> tokens) {
        List<DateToken> kept = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            DateToken next = at(tokens, i + 1);
            boolean beforeDay = at(tokens, i - 1) instanceof Months
                    && !(at(tokens, i - 2) instanceof Digits)
                    && next instanceof Digits
                    && !(at(tokens, i + 2) instanceof Months);
            if (tokens.get(i) != Mark.COMMA
                    || !(beforeDay || next == Mark.COMMA || next == Mark.AND || next == Mark.TO)) {
                kept.add(tokens.get(i));
            }
        }
        return kept;
    }

    private static DateToken at(List<DateToken> tokens, int index) {
        return index < 0 || index >= tokens.size() ? Mark.AND : tokens.get(index);
    }

    /** The dashes of "Nov-23-2010" and "Nov-2010" are not ranges. */
    private static List<DateToken> withoutInnerDashes(List<DateToken> tokens) {
        List<DateToken> parts = tokens.stream().filter(it -> it != Mark.TO).toList();
        boolean oneDate = parts.size() >= 2
                && tokens.size() == 2 * parts.size() - 1
                && parts.stream().noneMatch(Mark.class::isInstance)
                && parts.stream().map(Object::getClass).distinct().count() == parts.size()
                && parts.stream().anyMatch(Months.class::isInstance);
        return oneDate ? parts : tokens;
    }

    private static List<DatePoint> group(List<DateToken> tokens) {
        List<DatePoint> points = new ArrayList<>(List.of(new DatePoint(Mark.AND)));
        for (int i = 0; i < tokens.size(); i++) {
            DateToken token = tokens.get(i);
            DatePoint last = points.getLast();
            if (token instanceof Mark mark) {
                switch (mark) {
                    case TO, COMMA, AND -> points.add(new DatePoint(mark));
                    case APPROXIMATE -> {}
                    default -> {
                        if (!last.isBlank() || last.qualifier != null) {
                            points.add(new DatePoint(mark == Mark.UNTIL ? Mark.TO : Mark.AND));
                        }
                        points.getLast().qualifier = mark;
                    }
                }
            } else if (last.qualifier == Mark.UNKNOWN || !last.take(token)) {
                if (token instanceof Years
                        && last.yearFirst
                        && last.months != null
                        && !(at(tokens, i + 1) instanceof Months)) {
                    // In "2010 November 1924" the month could belong to either year.
                    throw NotRead.unread();
                }
                points.add(new DatePoint(Mark.AND));
                points.getLast().take(token);
            }
        }
        return points;
    }

    private static void joinAcrossCommas(List<DatePoint> points) {
        for (int i = 1; i < points.size(); i++) {
            DatePoint before = points.get(i - 1);
            DatePoint point = points.get(i);
            if (point.joint != Mark.COMMA || point.qualifier != null) {
                continue;
            }
            if (point.isOnlyYears() && before.years == null && !before.isBlank() && !followsYearFirst(points, i - 1)) {
                before.years = point.years;
                points.remove(i--);
            } else if (before.isOnlyYears()
                    && point.years == null
                    && point.months != null
                    && nextYears(points, i) == null) {
                before.months = point.months;
                before.day = point.day;
                before.dayFirst = point.dayFirst;
                points.remove(i--);
            }
        }
    }

    private static void completeDay(List<DatePoint> points, int at) {
        DatePoint point = points.get(at);
        if (point.day == null || point.months != null) {
            return;
        }
        DatePoint before = at == 0 ? point : points.get(at - 1);
        if (before.months != null && before.day != null && (!before.dayFirst || before.yearFirst)) {
            point.months = before.months;
            point.dayFirst = false;
        } else if (point.years == null) {
            points.stream()
                    .skip(at + 1L)
                    .filter(it -> it.months != null)
                    .findFirst()
                    .filter(it -> it.day != null && it.dayFirst)
                    .ifPresent(it -> point.months = it.months);
        }
    }

    private static void completeShortYear(List<DatePoint> points, int at) {
        DatePoint point = points.get(at);
        DatePoint before = points.get(at - 1);
        boolean wholeYear = before.months == null || before.months.first() != before.months.last();
        if (point.joint == Mark.TO
                && point.day != null
                && point.months == null
                && point.years == null
                && before.years != null
                && before.day == null
                && wholeYear) {
            point.years = shortYear(before.years.first(), point.day);
            point.day = null;
        }
    }

    private static Years shortYear(int from, Digits digits) {
        int span = digits.length() == 1 ? 10 : 100;
        int year = from - from % span + digits.value();
        if (year <= from) {
            throw NotRead.unread();
        }
        return new Years(year, year);
    }

    private static void completeYear(List<DatePoint> points, int at) {
        DatePoint point = points.get(at);
        if (point.years != null || point.isBlank()) {
            return;
        }
        point.borrowedYear = true;
        point.years = followsYearFirst(points, at) ? null : nextYears(points, at);
        if (point.years == null && at > 0) {
            point.years = points.get(at - 1).years;
        }
    }

    /** Whether the year in force was written before its month, as in "1968 April 27-May 4". */
    private static boolean followsYearFirst(List<DatePoint> points, int at) {
        return points.subList(0, at).reversed().stream()
                .filter(it -> it.years != null && !it.borrowedYear)
                .findFirst()
                .filter(it -> it.yearFirst && it.months != null)
                .isPresent();
    }

    private static @Nullable Years nextYears(List<DatePoint> points, int at) {
        return points.stream()
                .skip(at + 1L)
                .map(it -> it.years)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
