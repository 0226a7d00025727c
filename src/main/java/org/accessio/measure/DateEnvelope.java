package org.accessio.measure;

import java.time.LocalDate;
import java.util.List;
import org.accessio.measure.DateToken.Mark;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Finds the one range that holds every date of a statement. */
final class DateEnvelope {
    private LocalDate earliest = LocalDate.MAX;
    private LocalDate latest = LocalDate.MIN;
    private boolean openStart;
    private boolean openEnd;

    private DateEnvelope() {}

    static DateRange around(List<DatePoint> points, boolean approximate) {
        DateEnvelope envelope = new DateEnvelope();
        for (int i = 0; i < points.size(); i++) {
            DatePoint point = points.get(i);
            envelope.include(point);
            if (point.joint == Mark.TO) {
                envelope.checkRange(points.get(i - 1), point);
            }
        }
        if (envelope.latest.isBefore(envelope.earliest) || (envelope.openStart && envelope.openEnd)) {
            throw NotRead.unread();
        }
        return new DateRange(
                envelope.openStart ? null : envelope.earliest, envelope.openEnd ? null : envelope.latest, approximate);
    }

    private void include(DatePoint point) {
        openEnd |= point.qualifier == Mark.ONGOING;
        if (point.isBlank()) {
            return;
        }
        switch (point.qualifier) {
            case BEFORE -> include(point.first().minusDays(1));
            case AFTER -> include(point.last().plusDays(1));
            case null, default -> {
                include(point.first());
                include(point.last());
            }
        }
        openStart |= (point.qualifier == Mark.BEFORE || point.qualifier == Mark.UNTIL) && point.joint != Mark.TO;
        openEnd |= point.qualifier == Mark.AFTER || point.qualifier == Mark.SINCE;
    }

    private void include(LocalDate day) {
        earliest = day.isBefore(earliest) ? day : earliest;
        latest = day.isAfter(latest) ? day : latest;
    }

    private void checkRange(DatePoint from, DatePoint to) {
        if (from.isBlank() || to.isBlank()) {
            openStart |= from.isBlank() && !to.isBlank();
            openEnd |= to.isBlank() && !from.isBlank();
        } else if (to.last().isBefore(from.first())) {
            if (from.borrowedYear || to.borrowedYear) {
                throw NotRead.unread();
            }
            throw NotRead.impossible(Messages.get("measure.backwards", describe(from), describe(to)));
        }
    }

    private static Words describe(DatePoint point) {
        return new DateRange(point.first(), point.last(), false).describe();
    }
}
