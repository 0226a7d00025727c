package org.accessio.report;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Locale;
import java.util.Optional;
import org.accessio.holding.Span;
import org.accessio.store.Setting;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** The archive's years, each known by the calendar year in which it starts. */
public record FiscalYear(MonthDay start) {
    public static final Setting<FiscalYear> START =
            Setting.of("year-start", "01-01", "report.setting.yearStart", FiscalYear::parse);

    private static FiscalYear parse(String text) {
        try {
            return new FiscalYear(MonthDay.from(LocalDate.parse("2001-" + text)));
        } catch (DateTimeException e) {
            throw new Refusal(Messages.get("report.badYearStart", text), e);
        }
    }

    public int of(LocalDate day) {
        return day.getYear() - (MonthDay.from(day).isBefore(start) ? 1 : 0);
    }

    /** Empty for a date that lies in no single year. */
    Optional<Integer> of(Span date) {
        return Optional.of(of(date.first())).filter(it -> it == of(date.last()));
    }

    /** Such as 2024, or 2024/25. */
    public String name(int year) {
        return isCalendar() ? String.valueOf(year) : String.format(Locale.ROOT, "%d/%02d", year, (year + 1) % 100);
    }

    /** What to type as the start of a year's period. */
    public String from(int year) {
        return isCalendar() ? name(year) : start.atYear(year).toString();
    }

    public String to(int year) {
        return isCalendar() ? name(year) : start.atYear(year + 1).minusDays(1).toString();
    }

    private boolean isCalendar() {
        return start.equals(MonthDay.of(1, 1));
    }
}
