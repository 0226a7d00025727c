package org.accessio.report;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.search.Facet;
import org.accessio.search.Search;

/**
 * Makes reports. Call it outside any transaction. A report is kept briefly, until the register changes, so that its next
 * page or its download is quick.
 */
public final class Reports {
    private record Moment(ReportRequest request, Narrowing narrowing, String settings, long commit) {}

    private static final int MOST_KEPT = 4;

    private final Register register;
    private final Optional<Search> search;
    private final RecentFlows recentFlows;
    private final Object wholeRegister = new Object();
    private final Cache<Moment, Report> recent = Caffeine.newBuilder()
            .maximumSize(MOST_KEPT)
            .expireAfterAccess(Duration.ofMinutes(5))
            .softValues()
            .build();

    /** Reports that take no filters. */
    public Reports(Register register) {
        this(register, Optional.empty());
    }

    public Reports(Register register, Search search) {
        this(register, Optional.of(search));
    }

    private Reports(Register register, Optional<Search> search) {
        this.register = register;
        this.search = search;
        this.recentFlows = new RecentFlows(register);
    }

    public Report run(ReportRequest request) {
        return run(request, Narrowing.NONE);
    }

    public Report run(ReportRequest request, Narrowing narrowing) {
        if (request.record() != null) {
            return make(request, narrowing);
        }
        Moment now = new Moment(
                request,
                narrowing,
                calendar() + register.repositoryNames().basis() + register.today(),
                register.commitNumber());
        recent.asMap().keySet().removeIf(it -> it.commit() < now.commit());
        Report report = recent.getIfPresent(now);
        if (report == null) {
            // One at a time, since each may hold a line for every record.
            synchronized (wholeRegister) {
                report = make(request, narrowing);
            }
            recent.put(now, report);
        }
        return report;
    }

    /** What came and went in each year. In a large register it may lag, or be empty, until {@link #workAhead} has run. */
    public Optional<List<YearTotals>> years(Audience audience) {
        return recentFlows.withoutWaiting(audience, calendar());
    }

    /** Adds up what has changed, so that no page has to. For a background job, which may be asked to stop. */
    public void workAhead(BooleanSupplier stopping) {
        recentFlows.workAhead(stopping);
    }

    private Report make(ReportRequest request, Narrowing narrowing) {
        Optional<Set<RecordId>> filtered =
                narrowing.records(request.kind(), () -> search.orElseThrow().as(request.audience()), register);
        return register.read(() -> {
            Optional<RecordId> id = Optional.ofNullable(request.record());
            Optional<Set<RecordId>> records = id.map(it -> request.kind() == ReportKind.DEACCESSIONS
                            ? register.deaccessionIdsOf(List.of(it))
                            : register.accessionsIn(it))
                    .map(own -> own.stream()
                            .filter(it -> filtered.map(all -> all.contains(it)).orElse(true))
                            .collect(Collectors.toSet()))
                    .or(() -> filtered);
            Inquiry inquiry = new Inquiry(register, request.audience(), records);
            RecordListings tables = new RecordListings(register.terms(), request.audience());
            return new Report(
                    request,
                    narrowing,
                    tables,
                    id.map(it -> register.holdings(register.get(it), request.audience())),
                    find(request, narrowing, inquiry, tables),
                    request.kind().queries().stream()
                            .map(it -> inquiry.shown(it, request.period()))
                            .toList());
        });
    }

    private Findings find(ReportRequest request, Narrowing narrowing, Inquiry inquiry, RecordListings tables) {
        ReportKind kind = request.kind();
        Period period = request.period();
        if (kind == ReportKind.ANNUAL_SUMMARY) {
            List<Flow> flows = inquiry.flows();
            return Findings.ofYears(YearTotals.of(flows, period, calendar()), calendar())
                    .withApart(kind, inquiry.vague(flows, period), tables);
        } else if (kind == ReportKind.MOVEMENT) {
            List<Flow> flows = new ArrayList<>(inquiry.flows());
            List<Line> vague = inquiry.vague(flows, period);
            inquiry.adjustments().values().forEach(flows::addAll);
            return Findings.ofMovement(flows, period)
                    .plus(
                            List.of(),
                            narrowing.figure().map(it -> MovementListings.records(it, period, inquiry)).stream()
                                    .toList(),
                            List.of())
                    .withApart(kind, vague, tables);
        } else if (kind == ReportKind.RESTRICTIONS) {
            return RestrictionListings.of(inquiry, period, register.terms(), register.today());
        } else if (kind == ReportKind.SHELF_LIST) {
            return ShelfListings.of(inquiry, narrowing.filters().values(Facet.WITHIN));
        } else if (kind == ReportKind.VALUATIONS) {
            return ValuationListings.of(inquiry, period, register.terms(), calendar());
        } else if (kind.takesDay() && period.to() != null) {
            return Findings.of(kind, inquiry.heldAt(period), period, tables)
                    .withApart(kind, inquiry.vague(inquiry.flows(), period), tables);
        }
        return Findings.of(kind, inquiry.lines(kind, period), period, tables);
    }

    private FiscalYear calendar() {
        return register.settings().get(FiscalYear.START);
    }
}
