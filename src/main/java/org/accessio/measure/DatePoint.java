package org.accessio.measure;

import java.time.LocalDate;
import java.time.YearMonth;
import org.accessio.measure.DateToken.Digits;
import org.accessio.measure.DateToken.Mark;
import org.accessio.measure.DateToken.Months;
import org.accessio.measure.DateToken.Years;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** One date of a statement while it is being put together. Parts that it leaves out come from its neighbours. */
final class DatePoint {
    /** What stands between this date and the one before it. */
    final Mark joint;

    @Nullable
    Mark qualifier;

    @Nullable
    Years years;

    @Nullable
    Months months;

    @Nullable
    Digits day;

    boolean yearFirst;
    boolean dayFirst;
    boolean borrowedYear;

    DatePoint(Mark joint) {
        this.joint = joint;
    }

    /** Takes the token, unless this date already has such a part. */
    boolean take(DateToken token) {
        if (token instanceof Years given && years == null) {
            yearFirst = isBlank();
            years = given;
        } else if (token instanceof Months given && months == null) {
            months = given;
        } else if (token instanceof Digits given && day == null && (yearFirst || years == null)) {
            dayFirst = months == null;
            day = given;
        } else {
            return false;
        }
        return true;
    }

    boolean isBlank() {
        return years == null && months == null && day == null;
    }

    boolean isOnlyYears() {
        return years != null && months == null && day == null;
    }

    LocalDate first() {
        return on(YearMonth.of(wholeYears().first(), months == null ? 1 : months.first()), 1);
    }

    LocalDate last() {
        YearMonth month = YearMonth.of(wholeYears().last(), months == null ? 12 : months.last());
        return on(month, month.lengthOfMonth());
    }

    private Years wholeYears() {
        if (years == null || (day != null && (months == null || months.first() != months.last()))) {
            throw NotRead.unread();
        }
        return years;
    }

    private LocalDate on(YearMonth month, int otherwise) {
        if (day == null) {
            return month.atDay(otherwise);
        }
        if (month.isValidDay(day.value())) {
            return month.atDay(day.value());
        }
        if (day.value() > 31 && !yearFirst) {
            throw NotRead.unread();
        }
        Words name = new DateRange(month.atDay(1), month.atEndOfMonth(), false).describe();
        throw NotRead.impossible(Messages.get("measure.noSuchDay", name, day.value(), month.lengthOfMonth()));
    }
}
