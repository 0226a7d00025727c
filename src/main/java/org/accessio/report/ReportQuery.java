package org.accessio.report;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.accessio.register.Audience;
import org.accessio.register.BaseUrl;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.text.Bundled;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphOne;
import org.apache.jena.sparql.exec.QueryExec;
import org.jspecify.annotations.Nullable;

/** The text of a query file. It runs as it stands, and is narrowed by filling in its VALUES lines. */
record ReportQuery(String text) {
    private static final String ANY = "UNDEF";

    static ReportQuery named(String name) {
        return new ReportQuery(Bundled.text("queries/reports/" + name + ".rq"));
    }

    ReportQuery during(Period period) {
        return new ReportQuery(text.replace("(UNDEF UNDEF)", "(" + day(period.from()) + " " + day(period.to()) + ")"));
    }

    /** A query in which a variable takes only these values; none when the list is empty. */
    ReportQuery with(String variable, List<String> iris) {
        String values = iris.stream()
                .map(it -> NodeFmtLib.strNT(NodeFactory.createURI(it)))
                .collect(Collectors.joining("\n      "));
        return new ReportQuery(
                text.replace("?" + variable + " { " + ANY + " }", "?" + variable + " { " + values + " }"));
    }

    ReportQuery about(Collection<RecordId> records, BaseUrl base) {
        return with("record", records.stream().map(base::iri).toList());
    }

    void run(Register register, Audience audience, Consumer<Solution> each) {
        register.reading(() -> {
            DatasetGraph data = audience == Audience.STAFF
                    ? register.store().registerView()
                    : DatasetGraphOne.create(new ReadersGraph(register.store().registerGraph(), register.schema()));
            try (QueryExec execution = QueryExec.dataset(data).query(text).build()) {
                execution.select().forEachRemaining(row -> each.accept(new Solution(row)));
            }
        });
    }

    private static String day(@Nullable LocalDate day) {
        return day == null ? ANY : "\"" + day + "\"^^xsd:date";
    }
}
