package org.accessio.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.accessio.holding.Arrival;
import org.accessio.holding.Extent;
import org.accessio.holding.Givers;
import org.accessio.holding.Holdings;
import org.accessio.holding.Restriction;
import org.accessio.holding.Span;
import org.accessio.holding.State;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Terms;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.NaturalOrder;
import org.accessio.text.Words;

/** The accessions that name an agent, the earliest first. Only templates and pages use it outside this package. */
public record Gifts(List<Gift> all) {
    /**
     * One accession.
     *
     * @param given whether it has arrived and came from the agent, who may otherwise be only its creator or a contact
     */
    public record Gift(
            Holdings<StoredRecord> holdings,
            Words roles,
            boolean given,
            boolean unthanked,
            List<Restriction> restrictions) {
        /** Its arrival, or that it has none. */
        public Words date() {
            return holdings.state() == State.NOT_ARRIVED
                    ? State.NOT_ARRIVED.label()
                    : Words.same(
                            Arrival.of(holdings.record()).map(Arrival::text).orElse(""));
        }
    }

    /** Use it inside a read. */
    public static Gifts of(Register register, RecordId agent, Audience audience) {
        String iri = register.baseUrl().iri(agent);
        Terms terms = register.terms();
        return new Gifts(register.referrers(agent, RecordType.ACCESSION).stream()
                .sorted(Comparator.comparing(
                                (StoredRecord it) -> Span.of(it.date()).sortDay())
                        .thenComparing(it -> NaturalOrder.key(it.heading().english())))
                .map(it -> register.holdings(it, audience))
                .map(holdings -> {
                    Entry content = holdings.record().content();
                    boolean given = holdings.state() != State.NOT_ARRIVED
                            && Givers.of(content).stream().anyMatch(it -> it.is(Keys.AGENT, iri));
                    return new Gift(
                            holdings,
                            Words.join(
                                    ", ",
                                    content.entries(Keys.SOURCE).stream()
                                            .filter(it -> it.is(Keys.AGENT, iri))
                                            .flatMap(it -> it.texts(Keys.SOURCE_ROLE).stream())
                                            .distinct()
                                            .map(terms::label)
                                            .toList()),
                            given,
                            given && Givers.areUnthanked(content, terms),
                            holdings.state() == State.HELD ? Restriction.of(holdings.record(), terms) : List.of());
                })
                .toList());
    }

    public List<Gift> given() {
        return all.stream().filter(Gift::given).toList();
    }

    /** Of those that the agent gave. */
    public Extent total(Function<Holdings<StoredRecord>, Extent> figure) {
        return given().stream().map(Gift::holdings).map(figure).reduce(Extent.NOTHING, Extent::plus);
    }
}
