package org.accessio.report;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.Journal;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.RecordType;

/**
 * Makes reports. Call it outside any transaction. A report is kept briefly, until the register changes, so that its next
 * page or its download is quick.
 */
public final class Reports {
    private record Moment(ReportRequest request, long commit) {}

    /** The records that could lie in a period at one moment. */
    private record Candidates(List<RecordId> records, Journal.Position position) {}

    private static final int MOST_KEPT = 4;
    private static final int MOST_CANDIDATES = 20_000;

    private final Register register;
    private final Ledger staffLedger;
    private final Ledger readersLedger;
    private final Object wholeRegister = new Object();
    private final Cache<Moment, Report> recent = Caffeine.newBuilder()
            .maximumSize(MOST_KEPT)
            .expireAfterAccess(Duration.ofMinutes(5))
            .softValues()
            .build();

    public Reports(Register register) {
        this.register = register;
        this.staffLedger = new Ledger(register, Audience.STAFF);
        this.readersLedger = new Ledger(register, Audience.READER);
    }

    public Report run(ReportRequest request) {
        RecordId record = request.record();
        if (record != null) {
            return register.read(() -> aboutOne(request, Holding.of(record, register, request.audience())));
        }
        Moment now = new Moment(request, register.store().commitNumber());
        recent.asMap().keySet().removeIf(it -> it.commit() < now.commit());
        Report report = recent.getIfPresent(now);
        if (report == null) {
            report = new Report(request, Optional.empty(), find(request), queries(request));
            recent.put(now, report);
        }
        return report;
    }

    /** What came and went in each year; empty while {@link #workAhead} has much to read. */
    public Optional<List<YearTotals>> years(Audience audience) {
        return ledger(audience).readIfQuick(it -> it.totals(Period.ALWAYS));
    }

    /** Reads what has changed, so that no page has to. For a background job, which may be asked to stop. */
    public void workAhead(BooleanSupplier stopping) {
        boolean more = true;
        while (more && !stopping.getAsBoolean()) {
            more = staffLedger.workAhead() || readersLedger.workAhead();
        }
    }

    private Report aboutOne(ReportRequest request, Holding subject) {
        StoredRecord record = subject.record();
        String variable = request.kind() == ReportKind.DEACCESSIONS ? "removedFrom" : "record";
        List<String> iris = request.kind() == ReportKind.ACCESSIONS && record.type() == RecordType.RESOURCE
                ? feeding(record, request.audience())
                : List.of(record.iri());
        List<ReportQuery> queries =
                queries(request).stream().map(it -> it.with(variable, iris)).toList();
        return new Report(request, Optional.of(subject), findings(request, queries.getFirst()), queries);
    }

    private List<String> feeding(StoredRecord resource, Audience audience) {
        List<String> accessions = new ArrayList<>();
        ReportQuery.named("feeding")
                .with("resource", List.of(resource.iri()))
                .run(register, audience, row -> accessions.add(row.text("record")));
        return accessions;
    }

    private Findings find(ReportRequest request) {
        if (request.kind() == ReportKind.ANNUAL_SUMMARY) {
            return ledger(request.audience())
                    .read(years -> Findings.ofYears(years.totals(request.period()), doubtful(years, request)));
        }
        ReportQuery query = queries(request).getFirst();
        return candidates(request)
                .flatMap(it -> register.read(() -> among(it, query).map(narrowed -> findings(request, narrowed))))
                .orElseGet(() -> {
                    // One at a time, since each holds a line for every record.
                    synchronized (wholeRegister) {
                        return findings(request, query);
                    }
                });
    }

    /** The store has no index of dates, so the ledger spares a query the records that are far from its period. */
    private Optional<Candidates> candidates(ReportRequest request) {
        if (request.period().equals(Period.ALWAYS)) {
            return Optional.empty();
        }
        RecordType type = request.kind().counts();
        return ledger(request.audience())
                .readIfQuick(years -> new Candidates(
                        years.candidates(request.period()).stream()
                                .filter(it -> it.type() == type)
                                .toList(),
                        register.journal().position()))
                .filter(it -> it.records().size() <= MOST_CANDIDATES);
    }

    /** Whatever has been saved since the candidates were chosen is a candidate too. */
    private Optional<ReportQuery> among(Candidates candidates, ReportQuery query) {
        return register.journal().changesSince(candidates.position()).map(changed -> {
            Set<RecordId> records = new HashSet<>(candidates.records());
            records.addAll(changed);
            return query.about(records, register.baseUrl());
        });
    }

    private List<Line> doubtful(Years years, ReportRequest request) {
        List<RecordId> records = years.doubtful(request.period());
        return records.isEmpty()
                ? List.of()
                : Stream.of(ReportKind.ACCESSIONS, ReportKind.DEACCESSIONS)
                        .flatMap(kind -> new LineReader(register, kind, request.audience())
                                        .read(ReportQuery.named(kind.key())
                                                .during(request.period())
                                                .about(records, register.baseUrl()))
                                        .stream())
                        .toList();
    }

    private Findings findings(ReportRequest request, ReportQuery query) {
        return Findings.of(request.kind(), new LineReader(register, request.kind(), request.audience()).read(query));
    }

    private static List<ReportQuery> queries(ReportRequest request) {
        return request.kind().queries().stream()
                .map(it -> ReportQuery.named(it).during(request.period()))
                .toList();
    }

    private Ledger ledger(Audience audience) {
        return audience == Audience.STAFF ? staffLedger : readersLedger;
    }
}
