package org.accessio.report;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.accessio.register.Register;
import org.accessio.text.Bundled;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.exec.QueryExec;
import org.jspecify.annotations.Nullable;

/** The text of a query file with its VALUES line filled in, so that the query shown is the query that ran. */
record ReportQuery(String text) {
    private static final String NO_VALUES = "(UNDEF UNDEF UNDEF)";
    private static final String ANY = "UNDEF";

    static ReportQuery of(String name, Period period) {
        return filled(name, period, List.of(ANY));
    }

    /** A query about these records only; about none when the list is empty. */
    static ReportQuery of(String name, Period period, List<String> iris) {
        return filled(
                name,
                period,
                iris.stream()
                        .map(it -> NodeFmtLib.strNT(NodeFactory.createURI(it)))
                        .toList());
    }

    private static ReportQuery filled(String name, Period period, List<String> records) {
        String rows = records.stream()
                .map(it -> "(" + day(period.from()) + " " + day(period.to()) + " " + it + ")")
                .collect(Collectors.joining("\n      "));
        return new ReportQuery(Bundled.text("queries/reports/" + name + ".rq").replace(NO_VALUES, rows));
    }

    private static String day(@Nullable LocalDate day) {
        return day == null ? ANY : "\"" + day + "\"^^xsd:date";
    }

    void run(Register register, Consumer<Solution> each) {
        register.read(() -> {
            try (QueryExec execution = QueryExec.dataset(register.store().registerView())
                    .query(text)
                    .build()) {
                execution.select().forEachRemaining(row -> each.accept(new Solution(row)));
            }
            return this;
        });
    }
}
