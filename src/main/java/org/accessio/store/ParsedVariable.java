package org.accessio.store;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.util.NodeUtils;

/** A variable in an expression. Jena parses its date or number again for each use; this remembers recent ones. */
public final class ParsedVariable extends ExprVar {
    private static final int SLOTS = 1 << 15;
    private static final int LONGEST = 32;
    private static final AtomicReferenceArray<NodeValue> RECENT = new AtomicReferenceArray<>(SLOTS);

    public ParsedVariable(Var variable) {
        super(variable);
    }

    @Override
    public NodeValue eval(Binding row, FunctionEnv environment) {
        Node term = row == null ? null : row.get(varNode);
        if (term == null) {
            return super.eval(row, environment);
        }
        if (!term.isLiteral()
                || NodeUtils.isSimpleString(term)
                || term.getLiteralLexicalForm().length() > LONGEST) {
            return NodeValue.makeNode(term);
        }
        int slot = TermNumbers.scattered(term.hashCode()) % SLOTS;
        NodeValue value = RECENT.get(slot);
        if (value == null || !term.equals(value.asNode())) {
            value = NodeValue.makeNode(term);
            if (value.isNumber() || value.hasDateTime()) {
                RECENT.lazySet(slot, value);
            }
        }
        return value;
    }

    @Override
    public Expr copy(Var variable) {
        return new ParsedVariable(variable);
    }
}
