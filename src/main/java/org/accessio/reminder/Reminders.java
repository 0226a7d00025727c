package org.accessio.reminder;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.accessio.holding.Due;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.text.Bundled;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.QueryExec;

/** The anniversaries of accessions that are not closed and have nothing catalogued. */
public final class Reminders {
    static final Comparator<Anniversary> LATEST_FIRST = Comparator.comparing(Anniversary::day)
            .thenComparingInt(Anniversary::years)
            .reversed();

    private final Register register;
    private final Query uncatalogued = QueryFactory.create(Bundled.text("queries/uncatalogued.rq"));

    /** An accession that has been waiting for a whole number of years on a day. */
    public record Anniversary(RecordId accession, LocalDate day, int years) {}

    public Reminders(Register register) {
        this.register = register;
    }

    /** Each such accession's latest anniversary, if it fell after one day and not after another. Latest first. */
    public List<Anniversary> between(LocalDate after, LocalDate through) {
        return find(after, through, BindingFactory.empty());
    }

    /** The ends of restrictions and deposits, and the reviews, that fell due after one day and not after another. */
    Map<RecordId, List<Due>> due(LocalDate after, LocalDate through) {
        Predicate<LocalDate> inside = it -> it.isAfter(after) && !it.isAfter(through);
        return register.read(() -> register.facts().dueOn(inside).stream()
                .collect(Collectors.toMap(
                        it -> it,
                        it -> Due.of(register.holdings(register.get(it), Audience.STAFF), register.terms()).stream()
                                .filter(due -> inside.test(due.day()))
                                .toList())));
    }

    /** The same for one accession. */
    List<Anniversary> between(LocalDate after, LocalDate through, RecordId accession) {
        Node record = NodeFactory.createURI(register.baseUrl().iri(accession));
        return find(after, through, BindingFactory.binding(Var.alloc("record"), record));
    }

    private List<Anniversary> find(LocalDate after, LocalDate through, Binding given) {
        List<Anniversary> due = new ArrayList<>();
        register.reading(() -> {
            try (QueryExec execution = QueryExec.dataset(register.facts().dataset(Audience.STAFF))
                    .query(uncatalogued)
                    .substitution(given)
                    .build()) {
                execution
                        .select()
                        .forEachRemaining(row -> Optional.ofNullable(row.get("accession"))
                                .flatMap(register.baseUrl()::ownerOf)
                                .map(id -> latest(
                                        id, LocalDate.parse(row.get("entered").getLiteralLexicalForm()), through))
                                .filter(it -> it.years() > 0 && it.day().isAfter(after))
                                .ifPresent(due::add));
            }
        });
        due.sort(LATEST_FIRST);
        return due;
    }

    /** Counting from the entry date each time keeps 29 February in leap years, and makes it the 28th in others. */
    private static Anniversary latest(RecordId id, LocalDate entered, LocalDate through) {
        int years = through.getYear() - entered.getYear();
        if (entered.plusYears(years).isAfter(through)) {
            years--;
        }
        return new Anniversary(id, entered.plusYears(years), years);
    }
}
