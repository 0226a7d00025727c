package org.accessio.sparql;

import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.search.Search;
import org.accessio.search.Selection;
import org.accessio.sparql.QueryRefusal.Reason;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpGraph;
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

    private static final Pattern NOT_IN_XML =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private final DatasetGraph dataset;

    private final Function<String, List<String>> index;

    /** Without text search. */
    public QueryRunner(DatasetGraph dataset) {
        this(dataset, unused -> {
            throw AllowList.refusal(TextSearch.QUERY.getURI());
        });
    }

    private QueryRunner(DatasetGraph dataset, Function<String, List<String>> index) {
        this.dataset = dataset;
        this.index = index;
    }

    /** Over the public graph or the whole register, with a text search that sees no more than that. */
    public static QueryRunner of(Register register, Search search, Audience audience) {
        return new QueryRunner(
                register.facts().dataset(audience == Audience.STAFF ? audience : Audience.PUBLIC),
                words ->
                        search
                                .as(audience == Audience.STAFF ? audience : Audience.PUBLIC)
                                .ids(Selection.ALL.matching(words))
                                .stream()
                                .map(register.baseUrl()::iri)
                                .toList());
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
                return answer(QueryText.parse(text, base, limits), QueryText.graphName(base), formats, budget);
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

    private Answer answer(Query query, String graphName, FormatChoice formats, Budget budget) {
        AnswerFormat format = formats.forAnswer(query.isConstructType() || query.isDescribeType());
        Op algebra = query.getQueryPattern() == null ? OpTable.unit() : Algebra.compile(query);
        Inspection inspection = Inspection.of(algebra, new ValueLimits(budget));
        var draft = new Answer.Draft(budget);
        boolean ownTransaction = !dataset.isInTransaction();
        if (ownTransaction) {
            dataset.begin(TxnType.READ);
        }
        try {
            Graph data = dataset.getDefaultGraph();
            Graph graph = inspection.asksOfOntology()
                            || query.getResultURIs().stream().anyMatch(WithOntology::describes)
                    ? new WithOntology(data, budget)
                    : data;
            Op resolved = Transformer.transform(
                    new TextSearch(index, data, budget),
                    Transformer.transform(
                            new TransformCopy() {
                                @Override
                                public Op transform(OpGraph named, Op inner) {
                                    return named.getNode().hasURI(graphName) ? inner : super.transform(named, inner);
                                }
                            },
                            algebra));
            QueryIterator rows = Evaluation.rows(resolved, inspection, graph, budget);
            write(query, graph, rows, format, draft, budget);
            rows.close();
        } finally {
            if (ownTransaction) {
                dataset.end();
            }
        }
        return draft.finish(format, inspection.isRepeatable());
    }

    private static void write(
            Query query, Graph graph, QueryIterator rows, AnswerFormat format, OutputStream out, Budget budget) {
        if (format.isGraph()) {
            statements(query, graph, rows, budget)
                    .write(format, query.getPrefixMapping().getNsPrefixMap(), out);
        } else if (query.isAskType()) {
            ResultsWriter.create().lang(format.syntax()).build().write(out, rows.hasNext());
        } else if (format == AnswerFormat.SPREADSHEET) {
            Spreadsheet.write(query.getProjectVars(), rows, out);
        } else {
            // Every writer remembers the blank nodes it has named, and the one for plain text keeps every row.
            Iterator<Binding> counted = Iter.map(rows, row -> {
                budget.hold(format == AnswerFormat.TEXT ? 2 * Holding.sizeOf(row) : blankNodeBytes(row));
                if (format == AnswerFormat.XML) {
                    row.forEach((variable, term) -> checkXml(term, budget));
                }
                return row;
            });
            ResultsWriter.create()
                    .lang(format.syntax())
                    .build()
                    .write(out, RowSetStream.create(query.getProjectVars(), counted));
        }
    }

    private static void checkXml(Node term, Budget budget) {
        if (NOT_IN_XML
                .matcher(term.isLiteral() ? term.getLiteralLexicalForm() : term.toString())
                .find()) {
            throw budget.stop(new QueryRefusal(Reason.FORMAT, "sparql.format.xml"));
        }
    }

    private static long blankNodeBytes(Binding row) {
        return 3L * Holding.ENTRY * Iter.count(Iter.filter(row.vars(), it -> isBlank(row.get(it))));
    }

    private static boolean isBlank(@Nullable Node node) {
        return node != null && node.isBlank();
    }

    private static GraphAnswer statements(Query query, Graph graph, QueryIterator rows, Budget budget) {
        var statements = new GraphAnswer(budget);
        if (query.isConstructType()) {
            TemplateLib.calcTriples(query.getConstructTemplate().getTriples(), rows)
                    .forEachRemaining(statements::add);
        } else {
            query.getResultURIs().forEach(resource -> statements.describe(resource, graph));
            rows.forEachRemaining(row -> query.getProjectVars().stream()
                    .filter(row::contains)
                    .forEach(variable -> statements.describe(row.get(variable), graph)));
        }
        return statements;
    }
}
