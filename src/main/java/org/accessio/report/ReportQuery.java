package org.accessio.report;

import java.util.Collection;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.accessio.holding.Span;
import org.accessio.register.BaseUrl;
import org.accessio.register.RecordId;
import org.accessio.store.ParsedVariable;
import org.accessio.store.PatternJoin;
import org.accessio.text.Bundled;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.optimize.OptimizerStd;
import org.apache.jena.sparql.algebra.optimize.RewriteFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.main.StageBuilder;
import org.apache.jena.sparql.engine.main.StageGenerator;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprTransform;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.ExprVar;

/** The text of a query file. It runs as it stands, and is narrowed by filling in its VALUES lines. */
record ReportQuery(String name, String text) {
    private static final String EVERY_RECORD = "?record { UNDEF }";

    private static final StageGenerator JOINS =
            (pattern, rows, context) -> PatternJoin.of(pattern, rows, () -> {}, context)
                    .orElseGet(() -> StageBuilder.getGenerator().execute(pattern, rows, context));

    private static final ExprTransform PARSED = new ExprTransformCopy() {
        @Override
        public Expr transform(ExprVar variable) {
            return new ParsedVariable(variable.asVar());
        }
    };
    private static final RewriteFactory PLANS = context ->
            query -> Transformer.transform(new TransformCopy(), PARSED, new OptimizerStd(context).rewrite(query));

    static ReportQuery named(String name) {
        return new ReportQuery(name, Bundled.text("queries/reports/" + name + ".rq"));
    }

    ReportQuery during(Period period) {
        return replacing(days(Span.UNKNOWN), days(period.span()));
    }

    /** A query about these records only; none when there are none. */
    ReportQuery about(Collection<RecordId> records, BaseUrl base) {
        return replacing(
                EVERY_RECORD,
                records.stream()
                        .map(it -> NodeFmtLib.strNT(NodeFactory.createURI(base.iri(it))))
                        .sorted()
                        .collect(Collectors.joining("\n      ", "?record { ", " }")));
    }

    ReportQuery replacing(String old, String other) {
        return new ReportQuery(name, text.replace(old, other));
    }

    /** Call it inside a read. */
    void run(DatasetGraph data, Consumer<Solution> each) {
        // Joining an empty row costs a pass over every other.
        try (QueryExec execution = QueryExec.dataset(data)
                .query(text.replace("VALUES " + EVERY_RECORD, ""))
                .set(ARQ.stageGenerator, JOINS)
                .set(PatternJoin.WHOLE_REGISTER, text.contains(EVERY_RECORD) && FlowSums.QUERIES.contains(name))
                .set(ARQConstants.sysOptimizerFactory, PLANS)
                .build()) {
            execution.select().forEachRemaining(row -> each.accept(new Solution(row)));
        }
    }

    private static String days(Span span) {
        return "(\"" + span.first() + "\"^^xsd:date \"" + span.last() + "\"^^xsd:date)";
    }
}
