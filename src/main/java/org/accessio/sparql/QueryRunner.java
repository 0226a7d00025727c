package org.accessio.sparql;

import java.io.OutputStream;
import java.util.Iterator;
import org.accessio.sparql.QueryRefusal.Reason;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.modify.TemplateLib;
import org.apache.jena.sparql.resultset.ResultsWriter;
import org.jspecify.annotations.Nullable;

/** Answers queries over the default graph of one dataset, wholly or not at all. */
public final class QueryRunner {
    static {
        // Otherwise one query could fill the log with warnings that quote it, or quote the register.
        NodeValue.VerboseWarnings = false;
    }

    private final DatasetGraph dataset;

    public QueryRunner(DatasetGraph dataset) {
        this.dataset = dataset;
    }

    /**
     * Runs a query in a read transaction of its own.
     *
     * @param base what relative IRIs in the query are resolved against
     * @throws QueryRefusal if the query is not valid, is not allowed or breaks a limit
     */
    public Answer answer(String text, String base, FormatChoice formats, QueryLimits limits) {
        try (Budget budget = new Budget(limits)) {
            try {
                return answer(QueryText.parse(text, base, limits), formats, budget);
            } catch (StackOverflowError e) {
                throw new QueryRefusal(Reason.MEMORY, "sparql.depth");
            } catch (RuntimeException e) {
                if (budget.isStopped()) {
                    throw budget.refusal();
                }
                if (e instanceof QueryException) {
                    throw new QueryRefusal(Reason.SYNTAX, "sparql.syntax", String.valueOf(e.getMessage()));
                }
                throw e;
            }
        }
    }

    private Answer answer(Query query, FormatChoice formats, Budget budget) {
        AnswerFormat format = formats.forAnswer(query.isConstructType() || query.isDescribeType());
        Op algebra = query.getQueryPattern() == null ? OpTable.unit() : Algebra.compile(query);
        Inspection inspection = Inspection.of(algebra, new ValueLimits(budget));
        var draft = new Answer.Draft(budget);
        boolean ownTransaction = !dataset.isInTransaction();
        if (ownTransaction) {
            dataset.begin(TxnType.READ);
        }
        try {
            QueryIterator rows = Evaluation.rows(algebra, inspection, dataset.getDefaultGraph(), budget);
            write(query, rows, format, draft, budget);
            rows.close();
        } finally {
            if (ownTransaction) {
                dataset.end();
            }
        }
        return draft.finish(format, inspection.isRepeatable());
    }

    private void write(Query query, QueryIterator rows, AnswerFormat format, OutputStream out, Budget budget) {
        if (format.isGraph()) {
            statements(query, rows, budget)
                    .write(format, query.getPrefixMapping().getNsPrefixMap(), out);
        } else if (query.isAskType()) {
            ResultsWriter.create().lang(format.syntax()).build().write(out, rows.hasNext());
        } else if (format == AnswerFormat.SPREADSHEET) {
            Spreadsheet.write(query.getProjectVars(), rows, out);
        } else {
            // Every writer remembers the blank nodes it has named, and the one for plain text keeps every row.
            Iterator<Binding> counted = Iter.map(rows, row -> {
                budget.hold(format == AnswerFormat.TEXT ? 2 * Holding.sizeOf(row) : blankNodeBytes(row));
                return row;
            });
            ResultsWriter.create()
                    .lang(format.syntax())
                    .build()
                    .write(out, RowSetStream.create(query.getProjectVars(), counted));
        }
    }

    private static long blankNodeBytes(Binding row) {
        return 3L * Holding.ENTRY * Iter.count(Iter.filter(row.vars(), it -> isBlank(row.get(it))));
    }

    private static boolean isBlank(@Nullable Node node) {
        return node != null && node.isBlank();
    }

    private Statements statements(Query query, QueryIterator rows, Budget budget) {
        var statements = new Statements(budget);
        if (query.isConstructType()) {
            TemplateLib.calcTriples(query.getConstructTemplate().getTriples(), rows)
                    .forEachRemaining(statements::add);
        } else {
            Graph graph = dataset.getDefaultGraph();
            query.getResultURIs().forEach(resource -> statements.describe(resource, graph));
            rows.forEachRemaining(row -> query.getProjectVars().stream()
                    .filter(row::contains)
                    .forEach(variable -> statements.describe(row.get(variable), graph)));
        }
        return statements;
    }
}
