package org.accessio.sparql;

import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_OneOfBase;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction0;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggCustom;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** Goes through every part of a query before it runs, refusing what is not allowed and noting what it finds. */
final class Inspection {
    /** How many copies of one pattern the optimizer may make. */
    private static final double MOST_COPIES = 500;

    private final ValueLimits values;
    private boolean repeatable = true;
    private double alternatives = 1;
    private int unions;
    private int exists;
    private boolean ofOntology;

    private Inspection(ValueLimits values) {
        this.values = values;
    }

    static Inspection of(Op query, ValueLimits values) {
        var inspection = new Inspection(values);
        // Unlike Jena's walker, its transformer also reaches sort conditions and the arguments of aggregates.
        Transformer.transform(inspection.new Patterns(), inspection.new Expressions(), query);
        return inspection;
    }

    /** Whether the query asks about classes, properties or lists of terms. */
    boolean asksOfOntology() {
        return ofOntology;
    }

    /** Whether the same data always gives the same answer. */
    boolean isRepeatable() {
        return repeatable;
    }

    /** The optimizer copies a pattern for each alternative in a filter, and a filter into each branch of a union. */
    boolean couldSwellWhenOptimized() {
        return alternatives * Math.pow(unions + 1, Math.min(exists, QueryText.DEEPEST_EXISTS)) > MOST_COPIES;
    }

    private static int alternativesIn(Expr expression) {
        return switch (expression) {
            case E_OneOfBase list -> Math.max(1, list.getRHS().size());
            case E_LogicalOr or -> alternativesIn(or.getArg1()) + alternativesIn(or.getArg2());
            case E_LogicalAnd and -> Math.min(1000, alternativesIn(and.getArg1()) * alternativesIn(and.getArg2()));
            default -> 1;
        };
    }

    private final class Patterns extends TransformCopy {
        @Override
        public Op transform(OpBGP triples) {
            triples.getPattern().forEach(triple -> AllowList.checkPredicate(triple.getPredicate()));
            ofOntology |= triples.getPattern().getList().stream().anyMatch(WithOntology::isAskedBy);
            return triples;
        }

        @Override
        public Op transform(OpPath path) {
            ofOntology |= path.getTriplePath().getPath().toString().contains(RDFS.uri)
                    || WithOntology.describes(path.getTriplePath().getSubject());
            // A path of no steps hands one of its ends to the other.
            values.checkTerm(path.getTriplePath().getSubject());
            values.checkTerm(path.getTriplePath().getObject());
            return path;
        }

        @Override
        public Op transform(OpTable table) {
            table.getTable().rows().forEachRemaining(row -> row.forEach((variable, term) -> values.checkTerm(term)));
            return table;
        }

        @Override
        public Op transform(OpGroup group, Op input) {
            for (ExprAggregator aggregate : group.getAggregators()) {
                if (aggregate.getAggregator() instanceof AggCustom custom) {
                    throw AllowList.refusal(custom.getIRI());
                }
            }
            return group;
        }

        @Override
        public Op transform(OpUnion union, Op left, Op right) {
            unions++;
            return union;
        }

        @Override
        public Op transform(OpFilter filter, Op input) {
            count(filter.getExprs());
            return filter;
        }

        @Override
        public Op transform(OpLeftJoin optional, Op left, Op right) {
            count(optional.getExprs());
            return optional;
        }

        private void count(@Nullable ExprList conditions) {
            if (conditions != null) {
                conditions.forEach(condition -> alternatives *= alternativesIn(condition));
            }
        }
    }

    private final class Expressions extends ExprTransformCopy {
        @Override
        public Expr transform(NodeValue constant) {
            values.check(constant);
            return constant;
        }

        @Override
        public Expr transform(ExprFunction0 function) {
            // NOW, RAND, UUID, STRUUID and BNODE are the only functions without arguments.
            repeatable = false;
            return function;
        }

        @Override
        public Expr transform(ExprFunctionN function, ExprList arguments) {
            if (function instanceof E_Function call) {
                AllowList.checkFunction(call.getFunctionIRI());
            } else if ((function instanceof E_Regex || function instanceof E_StrReplace)
                    && arguments.get(1) instanceof NodeValue pattern
                    && pattern.isString()) {
                values.checkPattern(pattern.getString());
            }
            return function;
        }

        @Override
        public Expr transform(ExprFunctionOp function, ExprList arguments, Op pattern) {
            exists++;
            return function;
        }
    }
}
