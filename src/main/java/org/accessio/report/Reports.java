package org.accessio.report;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.Balance;
import org.accessio.register.Numbers;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** Makes reports. One is kept briefly, until the register changes, so that its next page or its download is quick. */
public final class Reports {
    private record Moment(ReportRequest request, long commit) {}

    private static final int MOST_KEPT = 4;

    private final Register register;
    private final Cache<Moment, Report> recent = Caffeine.newBuilder()
            .maximumSize(MOST_KEPT)
            .expireAfterAccess(Duration.ofMinutes(5))
            .softValues()
            .build();

    public Reports(Register register) {
        this.register = register;
    }

    public Report run(ReportRequest request) {
        long commit = register.store().commitNumber();
        recent.asMap().keySet().removeIf(it -> it.commit() < commit);
        return recent.get(new Moment(request, commit), unused -> register.read(() -> make(request)));
    }

    /** The accession or resource that a number, a reference code, an IRI or the end of an IRI names. */
    public RecordId find(String typed, Audience audience) {
        String name = typed.strip();
        List<StoredRecord> found = register
                .read(() -> {
                    List<StoredRecord> byAddress =
                            register
                                    .baseUrl()
                                    .idOf(name)
                                    .or(() -> RecordId.ofPath(name))
                                    .flatMap(register::find)
                                    .stream()
                                    .toList();
                    return byAddress.isEmpty() ? byNumber(name, audience) : byAddress;
                })
                .stream()
                .filter(it -> it.type() == RecordType.ACCESSION || it.type() == RecordType.RESOURCE)
                .toList();
        if (found.isEmpty()) {
            throw new Refusal(Messages.get("report.noSuchRecord", name));
        }
        if (found.size() > 1) {
            List<Words> choices = found.stream()
                    .map(it -> Messages.get(
                            "report.choice",
                            it.id().path(),
                            audience.view(it, register.schema()).heading()))
                    .toList();
            throw new Refusal(Messages.get("report.severalRecords", name, Words.join("; ", choices)));
        }
        return found.getFirst().id();
    }

    /** What to type for {@link #find} to give this record: its number, unless another record has that too. */
    public String nameOf(RecordId id, Audience audience) {
        return register.read(() -> audience.view(register.get(id), register.schema())
                .number()
                .filter(number -> byNumber(number, audience).stream()
                        .map(StoredRecord::id)
                        .toList()
                        .equals(List.of(id)))
                .orElse(id.path()));
    }

    private List<StoredRecord> byNumber(String number, Audience audience) {
        return Stream.of(RecordType.ACCESSION, RecordType.RESOURCE)
                .flatMap(type -> register.numbers().find(type, number).stream())
                .distinct()
                .map(register::get)
                .filter(it -> showsNumber(audience.view(it, register.schema()), number))
                .toList();
    }

    /** A confidential number must not lead a reader to its record. The typed one may start with a repository's code. */
    private static boolean showsNumber(StoredRecord view, String typed) {
        return Stream.concat(
                        view.number().stream(),
                        view.content().entries(Keys.IDENTIFIER).stream()
                                .flatMap(it -> it.text(Keys.IDENTIFIER_VALUE).stream()))
                .map(Numbers::key)
                .anyMatch(it ->
                        Numbers.key(typed).equals(it) || Numbers.key(typed).endsWith("]" + it));
    }

    private Report make(ReportRequest request) {
        ReportKind kind = request.kind();
        Optional<StoredRecord> record = Optional.ofNullable(request.record()).map(register::get);
        Optional<List<String>> iris = record.map(it ->
                kind == ReportKind.ACCESSIONS && it.type() == RecordType.RESOURCE ? feeding(it) : List.of(it.iri()));
        List<ReportQuery> queries = (kind.hasTotalsQuery()
                        ? Stream.of(kind.key(), kind.key() + "-totals")
                        : Stream.of(kind.key()))
                .map(name -> iris.map(it -> ReportQuery.of(name, request.period(), it))
                        .orElseGet(() -> ReportQuery.of(name, request.period())))
                .toList();
        List<Line> lines = new LineReader(register, kind, request.audience()).read(queries.getFirst());
        return new Report(
                request,
                record.map(it -> subject(it, request)),
                lines,
                queries.stream().map(ReportQuery::text).toList());
    }

    private List<String> feeding(StoredRecord resource) {
        List<String> accessions = new ArrayList<>();
        ReportQuery.of("feeding", Period.ALWAYS, List.of(resource.iri()))
                .run(register, row -> accessions.add(row.text("record")));
        return accessions;
    }

    private Report.Subject subject(StoredRecord record, ReportRequest request) {
        Optional<Balance> balance = request.kind() == ReportKind.DEACCESSIONS
                ? Optional.of(Balance.of(record, register.referrers(record.id(), RecordType.DEACCESSION)))
                : Optional.empty();
        return new Report.Subject(
                record.iri(), request.audience().view(record, register.schema()).heading(), balance);
    }
}
