package org.accessio.sparql;

import static org.apache.jena.sparql.lang.sparql_11.javacc.SPARQLParser11Constants.*;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.Stream;
import org.accessio.sparql.QueryRefusal.Reason;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.irix.IRIx;
import org.apache.jena.query.Query;
import org.apache.jena.query.Syntax;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.lang.SyntaxVarScope;
import org.apache.jena.sparql.lang.sparql_11.javacc.JavaCharStream;
import org.apache.jena.sparql.lang.sparql_11.javacc.ParseException;
import org.apache.jena.sparql.lang.sparql_11.javacc.SPARQLParser11;
import org.apache.jena.sparql.lang.sparql_11.javacc.SPARQLParser11TokenManager;
import org.apache.jena.sparql.lang.sparql_11.javacc.Token;
import org.apache.jena.sparql.lang.sparql_11.javacc.TokenMgrError;
import org.jspecify.annotations.Nullable;

/**
 * Reads a query as standard SPARQL 1.1. The words are measured first, with the parser's own tokenizer, because the
 * parser and the optimizer both recurse and cannot be stopped once they have started.
 */
final class QueryText {
    /** A chain such as {@code 1+1+1} nests as deeply as it is long, without any brackets. */
    static final int MOST_WORDS = 1500;

    /** Jena rewrites the inside of an EXISTS once for each EXISTS around it. */
    static final int DEEPEST_EXISTS = 4;

    private final QueryLimits limits;
    private final Deque<Integer> existsDepths = new ArrayDeque<>();
    private final Deque<Integer> brackets = new ArrayDeque<>();
    private int previous;
    private int words;
    private boolean inValues;

    private QueryText(QueryLimits limits) {
        this.limits = limits;
    }

    static Query parse(String text, String base, QueryLimits limits) {
        if (text.length() > limits.queryLength()) {
            throw tooLong(limits);
        }
        try {
            new QueryText(limits).measure(text);
            return read(text, base);
        } catch (JenaException | ParseException | TokenMgrError e) {
            throw unreadable(e);
        }
    }

    private static Query read(String text, String base) throws ParseException {
        // Not named query, which inside the parser is whichever subquery it is reading.
        var outermost = new Query();
        outermost.setSyntax(Syntax.syntaxSPARQL_11);
        outermost.setStrict(true);
        outermost.setBase(IRIx.create(base));
        var parser = new SPARQLParser11(new StringReader(text)) {
            @Override
            protected Node createLiteral(String lexicalForm, @Nullable String language, @Nullable String datatype) {
                return datatype == null
                        ? super.createLiteral(lexicalForm, language, null)
                        : literal(lexicalForm, datatype);
            }

            // Jena would log each doubtful IRI, and the log is no place for what people search for.
            @Override
            protected String resolveIRI(String iri, int line, int column) {
                return outermost.getBase().resolve(iri).str();
            }
        };
        parser.setQuery(outermost);
        parser.QueryUnit();
        SyntaxVarScope.check(outermost);
        if (Stream.concat(outermost.getGraphURIs().stream(), outermost.getNamedGraphURIs().stream())
                .anyMatch(it -> !it.equals(graphName(base)))) {
            throw new QueryRefusal(Reason.NOT_ALLOWED, "sparql.dataset");
        }
        return outermost;
    }

    /** The one name that a query may give its graph. The command line has the base URL where an endpoint has its address. */
    static String graphName(String base) {
        return base + (base.endsWith("/") ? "sparql" : "") + "#graph";
    }

    /** A typed literal. Jena's own way remembers every datatype it meets for as long as the server runs. */
    static Node literal(String lexicalForm, String datatype) {
        RDFDatatype known = TypeMapper.getInstance().getTypeByName(datatype);
        return NodeFactory.createLiteralDT(lexicalForm, known == null ? new BaseDatatype(datatype) : known);
    }

    static QueryRefusal tooLong(QueryLimits limits) {
        return new QueryRefusal(Reason.QUERY_SIZE, "sparql.query-size", limits.queryLength());
    }

    private static QueryRefusal unreadable(Throwable e) {
        String firstLine = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        return new QueryRefusal(Reason.SYNTAX, "sparql.syntax", firstLine);
    }

    private void measure(String text) {
        var tokens = new SPARQLParser11TokenManager(new JavaCharStream(new StringReader(text), 1, 1, 256));
        for (Token token = next(tokens); token.kind != EOF; token = next(tokens)) {
            see(token.kind);
            // The parser compiles a pattern as it reads it, in time that grows with the square of its length.
            if (token.image.length() > 3 * ValueLimits.LONGEST_PATTERN && brackets.contains(REGEX)) {
                throw ValueLimits.patternRefusal();
            }
            if (brackets.size() > limits.nesting()) {
                throw new QueryRefusal(Reason.COMPLEXITY, "sparql.nesting", limits.nesting());
            }
            if (existsDepths.size() > DEEPEST_EXISTS) {
                throw new QueryRefusal(Reason.COMPLEXITY, "sparql.nesting.exists", DEEPEST_EXISTS);
            }
            if (words > MOST_WORDS) {
                throw new QueryRefusal(Reason.COMPLEXITY, "sparql.words", MOST_WORDS);
            }
        }
    }

    private static Token next(SPARQLParser11TokenManager tokens) {
        try {
            return tokens.getNextToken();
        } catch (Error e) {
            // The generated reader reports a broken Unicode escape as a bare Error.
            if (e instanceof VirtualMachineError) {
                throw e;
            }
            throw unreadable(e);
        }
    }

    private void see(int kind) {
        switch (kind) {
            case SERVICE -> throw new QueryRefusal(Reason.NOT_ALLOWED, "sparql.service");

            case INSERT, DELETE, INSERT_DATA, DELETE_DATA, DELETE_WHERE, LOAD, CLEAR, CREATE, ADD, MOVE, COPY, DROP ->
                throw new QueryRefusal(Reason.NOT_ALLOWED, "sparql.update");
            case VALUES -> inValues = true;
            case EXISTS -> existsDepths.push(brackets.size());
            case LBRACE, LPAREN, LBRACKET -> brackets.push(previous == REGEX || previous == REPLACE ? REGEX : kind);
            case RPAREN, RBRACKET -> brackets.poll();
            case RBRACE -> {
                brackets.poll();
                inValues = false;
                if (!existsDepths.isEmpty() && existsDepths.element() == brackets.size()) {
                    existsDepths.pop();
                }
            }
            default -> {}
        }
        // Lists of values are flat, however long.
        boolean inList = previous == COMMA && Objects.equals(brackets.peek(), LPAREN);
        if (!inValues && !inList && kind != COMMA) {
            words++;
        }
        previous = kind;
    }
}
