package org.accessio.web.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.report.Period;
import org.accessio.report.RecordNames;
import org.accessio.report.ReportFormat;
import org.accessio.report.ReportKind;
import org.accessio.report.ReportRequest;
import org.accessio.text.Refusal;
import org.accessio.web.Addresses;
import org.accessio.web.FieldError;
import org.accessio.web.Visit;

/** The period and record as they were typed, and either the request that they make or everything wrong with them. */
public record ReportForm(
        ReportKind kind,
        String from,
        String to,
        String record,
        List<FieldError> errors,
        Optional<ReportRequest> request) {
    static ReportForm of(ReportKind kind, Visit visit, Register register) {
        Audience audience = visit.audience();
        RecordNames names = new RecordNames(register, audience);
        String from = visit.query("from");
        String to = visit.query("to");
        String record = visit.query("record");
        List<FieldError> errors = new ArrayList<>();
        LocalDate start = attempt("from", errors, () -> Optional.ofNullable(Period.start(from)))
                .orElse(null);
        LocalDate end =
                attempt("to", errors, () -> Optional.ofNullable(Period.end(to))).orElse(null);
        Period period =
                attempt("to", errors, () -> Optional.of(new Period(start, end))).orElse(Period.ALWAYS);
        Optional<RecordId> id =
                attempt("record", errors, () -> record.isEmpty() ? Optional.empty() : Optional.of(names.find(record)));
        Optional<ReportRequest> request = errors.isEmpty()
                ? attempt("", errors, () -> Optional.of(new ReportRequest(kind, period, id.orElse(null), audience)))
                : Optional.empty();
        return new ReportForm(kind, from, to, id.map(names::nameOf).orElse(record), errors, request);
    }

    /** The address of this report as a file. */
    public String download(ReportFormat format) {
        return address("." + format.extension(), from, to);
    }

    /** The address of this report for another period. */
    public String forPeriod(String otherFrom, String otherTo) {
        return address("", otherFrom, otherTo);
    }

    private String address(String extension, String start, String end) {
        Map<String, List<String>> parameters =
                new TreeMap<>(Map.of("from", List.of(start), "to", List.of(end), "record", List.of(record)));
        parameters.values().removeIf(it -> it.getFirst().isEmpty());
        return "/staff/reports/" + kind.key() + extension
                + (parameters.isEmpty() ? "" : "?" + Addresses.query(parameters));
    }

    private static <T> Optional<T> attempt(String field, List<FieldError> errors, Supplier<Optional<T>> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            errors.add(new FieldError(field, refusal.words()));
            return Optional.empty();
        }
    }
}
