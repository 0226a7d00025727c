package org.accessio.web.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.accessio.sparql.Answer;
import org.accessio.sparql.AnswerFormat;
import org.accessio.sparql.FormatChoice;
import org.accessio.text.Messages;
import org.accessio.text.Shortened;
import org.accessio.text.Words;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.riot.rowset.RowSetReaderRegistry;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExecResult;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;

/** The beginning of an answer, for the page that a browser without JavaScript gets. */
public sealed interface ShownAnswer {
    /** The forms that {@link #of} reads. */
    FormatChoice FORMATS = FormatChoice.of(AnswerFormat.JSON, AnswerFormat.TURTLE);

    int MOST_SHOWN = 200;

    /** A page is held in memory until it is read, outside the endpoint's limits, so wide rows end it sooner. */
    int MOST_CHARACTERS = 200_000;

    /** The first rows of a SELECT, and how many it has in all. */
    record Rows(List<String> columns, List<List<String>> first, long count) implements ShownAnswer {}

    /** The first lines of a CONSTRUCT or DESCRIBE. */
    record Lines(String first, boolean isWhole) implements ShownAnswer {}

    /** The answer to an ASK, or the reason why there is no answer. */
    record Sentence(Words words, boolean isRefusal) implements ShownAnswer {}

    static ShownAnswer of(Answer answer) {
        if (answer.format().isGraph()) {
            List<String> lines = new BufferedReader(new InputStreamReader(answer.open(), UTF_8))
                    .lines()
                    .limit(MOST_SHOWN + 1)
                    .toList();
            return new Lines(
                    lines.stream().limit(MOST_SHOWN).map(ShownAnswer::shortened).collect(Collectors.joining("\n")),
                    lines.size() <= MOST_SHOWN);
        }
        QueryExecResult result =
                RowSetReaderRegistry.createReader(ResultSetLang.RS_JSON).readAny(answer.open(), ARQ.getContext());
        if (result.isBoolean()) {
            return new Sentence(Messages.get(result.booleanResult() ? "query.yes" : "query.no"), false);
        }
        RowSet rows = result.rowSet();
        List<Var> columns = rows.getResultVars();
        List<List<String>> first = new ArrayList<>();
        int length = 0;
        while (first.size() < MOST_SHOWN && length < MOST_CHARACTERS && rows.hasNext()) {
            Binding row = rows.next();
            first.add(columns.stream().map(column -> text(row.get(column))).toList());
            length += first.getLast().stream()
                    .mapToInt(cell -> cell.length() + 10)
                    .sum();
        }
        return new Rows(columns.stream().map(Var::getVarName).toList(), first, first.size() + Iter.count(rows));
    }

    private static String text(@Nullable Node term) {
        return term == null ? "" : shortened(NodeValue.makeNode(term).asString());
    }

    private static String shortened(String text) {
        return Shortened.to(2000, text);
    }
}
