package org.accessio.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.accessio.register.Audience;
import org.accessio.register.Register;

/** The latest sums behind the home page's charts, which a page must not wait for. */
final class RecentFlows {
    private static final int FEW_RECORDS = 1000;

    private record Sums(long commit, List<Flow> flows, Map<FiscalYear, List<YearTotals>> years) {}

    private final Register register;
    private final Map<Audience, Sums> known = new ConcurrentHashMap<>();
    private final Set<Audience> wanted = ConcurrentHashMap.newKeySet();

    RecentFlows(Register register) {
        this.register = register;
        wanted.add(Audience.STAFF);
    }

    Optional<List<YearTotals>> withoutWaiting(Audience audience, FiscalYear calendar) {
        if (!isCurrent(audience)) {
            if (register.hasFewerThan(FEW_RECORDS)) {
                addUp(audience);
            } else {
                wanted.add(audience);
            }
        }
        return Optional.ofNullable(known.get(audience))
                .map(it -> it.years()
                        .computeIfAbsent(calendar, unused -> YearTotals.of(it.flows(), Period.ALWAYS, calendar)));
    }

    /** Only what a page has asked for since the last time, so that a run of saves is not slowed. */
    void workAhead(BooleanSupplier stopping) {
        for (Audience audience : Set.copyOf(wanted)) {
            if (!stopping.getAsBoolean() && wanted.remove(audience) && !isCurrent(audience)) {
                addUp(audience);
            }
        }
    }

    private boolean isCurrent(Audience audience) {
        Sums sums = known.get(audience);
        return sums != null && sums.commit() == register.commitNumber();
    }

    private void addUp(Audience audience) {
        long commit = register.commitNumber();
        known.put(
                audience,
                new Sums(
                        commit,
                        register.read(() -> new Inquiry(register, audience, Optional.empty()).flows()),
                        new ConcurrentHashMap<>()));
    }
}
