package org.accessio.sparql;

import org.accessio.store.ParsedVariable;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.Transform;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpTopN;
import org.apache.jena.sparql.expr.E_BNode;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrAfter;
import org.apache.jena.sparql.expr.E_StrBefore;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrContains;
import org.apache.jena.sparql.expr.E_StrDatatype;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunction3;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.XSD;

/** Puts a guard on every call that can make a value or take long. It runs last, so the optimizer sees plain SPARQL. */
final class ExpressionGuards extends ExprTransformCopy {
    private final Budget budget;
    private final ValueLimits values;

    private ExpressionGuards(Budget budget) {
        this.budget = budget;
        this.values = new ValueLimits(budget);
    }

    static Op guard(Op query, Budget budget) {
        return new ExpressionGuards(budget).guard(query);
    }

    private Op guard(Op query) {
        Transform topRows = new TransformCopy() {
            // Jena's transformer passes over the conditions of ORDER BY once it has been merged with LIMIT.
            @Override
            public Op transform(OpTopN top, Op input) {
                var order = (OpOrder) guard(new OpOrder(OpTable.unit(), top.getConditions()));
                return new OpTopN(input, top.getLimit(), order.getConditions());
            }
        };
        return Transformer.transform(topRows, this, query);
    }

    @Override
    public Expr transform(ExprVar variable) {
        return new ParsedVariable(variable.asVar());
    }

    @Override
    public Expr transform(ExprFunction1 function, Expr argument) {
        if (function instanceof E_BNode.BNode1) {
            // Jena keeps the row and the label of each such node until the query ends.
            return function.copy(new GuardedCall(new ExprList(argument), budget, (arguments, row) -> {
                budget.hold(8L * Holding.ENTRY + Holding.sizeOf(row) + values.check(arguments.get(0)));
                return arguments.get(0);
            }));
        }
        Expr call = super.transform(function, argument);
        return function instanceof E_Bound || function instanceof E_LogicalNot ? call : measured(call);
    }

    @Override
    public Expr transform(ExprFunction2 function, Expr left, Expr right) {
        if (function instanceof E_StrContains || function instanceof E_StrBefore || function instanceof E_StrAfter) {
            return new GuardedCall(ExprList.create(left, right), budget, (arguments, row) -> {
                values.checkSearch(lexical(arguments.get(0)), lexical(arguments.get(1)));
                return function.eval(arguments.get(0), arguments.get(1));
            });
        }
        if (function instanceof E_StrDatatype) {
            return new GuardedCall(ExprList.create(left, right), budget, (arguments, row) -> {
                if (!arguments.get(0).isString() || !arguments.get(1).isIRI()) {
                    throw new ExprEvalException("STRDT takes a string and an IRI");
                }
                String text = arguments.get(0).getString();
                String datatype = arguments.get(1).asNode().getURI();
                values.checkReading(text, datatype);
                return NodeValue.makeNode(QueryText.literal(text, datatype));
            });
        }
        Expr call = super.transform(function, left, right);
        return function instanceof E_LogicalAnd || function instanceof E_LogicalOr ? call : measured(call);
    }

    @Override
    public Expr transform(ExprFunction3 function, Expr first, Expr second, Expr third) {
        return measured(super.transform(function, first, second, third));
    }

    @Override
    public Expr transform(ExprFunctionN function, ExprList arguments) {
        return switch (function) {
            case E_Regex regex -> {
                var patterns = new PatternFunctions(budget, values);
                yield new GuardedCall(arguments, budget, (given, row) -> patterns.regex(given));
            }
            case E_StrReplace replace -> {
                var patterns = new PatternFunctions(budget, values);
                yield new GuardedCall(arguments, budget, (given, row) -> patterns.replace(given));
            }
            case E_StrConcat concat ->
                new GuardedCall(arguments, budget, (given, row) -> {
                    values.checkText(
                            given.stream().mapToLong(it -> lexical(it).length()).sum());
                    return concat.eval(given);
                });
            case E_Function cast
            when cast.getFunctionIRI().startsWith(XSD.NS) && arguments.size() == 1 ->
                measured(cast.copy(new ExprList(new GuardedCall(arguments, budget, (given, row) -> {
                    values.checkReading(lexical(given.get(0)), cast.getFunctionIRI());
                    return given.get(0);
                }))));
            default -> measured(super.transform(function, arguments));
        };
    }

    private Expr measured(Expr call) {
        return new GuardedCall(new ExprList(call), budget, (arguments, row) -> arguments.get(0));
    }

    private static String lexical(NodeValue value) {
        return value.isString() ? value.getString() : value.asString();
    }
}
