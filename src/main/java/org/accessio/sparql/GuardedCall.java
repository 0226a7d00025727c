package org.accessio.sparql;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.dboe.DBOpEnvException;
import org.apache.jena.query.QueryException;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.tdb2.TDBException;

/** One function call in a query, made only while the budget lasts, with its result measured. */
final class GuardedCall extends ExprFunctionN {
    private final Site site;

    /** What a call does with the values of its arguments in one row. */
    interface Body {
        NodeValue apply(List<NodeValue> arguments, Binding row);
    }

    /** The state of one place in the query, shared by the copies that Jena makes of it for each row. */
    private static final class Site {
        private final Body body;
        private final Budget budget;
        private final ValueLimits values;
        private long largest;

        Site(Body body, Budget budget) {
            this.body = body;
            this.budget = budget;
            this.values = new ValueLimits(budget);
        }

        NodeValue call(List<NodeValue> arguments, Binding row) {
            budget.check();
            NodeValue result = body.apply(arguments, row);
            // While rows stream by, each place holds one value at a time. Steps that keep rows count them themselves.
            long size = values.check(result);
            if (size > largest) {
                budget.hold(size - largest);
                largest = size;
            }
            return result;
        }
    }

    GuardedCall(ExprList arguments, Budget budget, Body body) {
        this(arguments, new Site(body, budget));
    }

    private GuardedCall(ExprList arguments, Site site) {
        super("guarded", arguments);
        this.site = site;
    }

    @Override
    protected NodeValue evalSpecial(Binding row, FunctionEnv environment) {
        try {
            List<NodeValue> arguments = new ArrayList<>(args.size());
            for (Expr argument : args) {
                arguments.add(argument.eval(row, environment));
            }
            return site.call(arguments, row);
        } catch (QueryException | TDBException | DBOpEnvException | AtlasException e) {
            throw e;
        } catch (RuntimeException e) {
            // Some of Jena's functions fail in their own ways on a value of the wrong kind. In SPARQL that is no value.
            throw new ExprEvalException("The function does not accept these values", e);
        }
    }

    @Override
    public NodeValue eval(List<NodeValue> arguments) {
        return site.call(arguments, BindingFactory.empty());
    }

    @Override
    public Expr copy(ExprList arguments) {
        return new GuardedCall(arguments, site);
    }

    @Override
    public boolean equals(Expr other, boolean bySyntax) {
        return other instanceof GuardedCall call && call.site.equals(site) && super.equals(other, bySyntax);
    }
}
