package org.accessio.report;

import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What is asked for, and by whom.
 *
 * @param record the accession or resource to which the report is narrowed
 */
public record ReportRequest(
        ReportKind kind, Period period, @Nullable RecordId record, Audience audience) {
    public ReportRequest {
        if (audience == Audience.PUBLIC) {
            throw new IllegalArgumentException("Reports read the whole register");
        }
        if (!kind.takesPeriod() && (period.from() != null || (period.to() != null && !kind.takesDay()))) {
            throw new Refusal(
                    Messages.get(kind.takesDay() ? "report.takesNoPeriod" : "report.takesNoDay", kind.title()));
        }
        if (!kind.takesRecord() && record != null) {
            throw new Refusal(Messages.get("report.takesNoRecord", kind.title()));
        }
    }
}
