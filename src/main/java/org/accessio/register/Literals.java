package org.accessio.register;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Literals in the form in which TDB2 gives them back, so that an unchanged value is not written again. */
final class Literals {
    static final Node TRUE = NodeFactory.createLiteralDT("true", XSDDatatype.XSDboolean);

    private Literals() {}

    static Node of(String text) {
        return NodeFactory.createLiteralString(text);
    }

    static Node of(long number) {
        return NodeFactory.createLiteralDT(Long.toString(number), XSDDatatype.XSDinteger);
    }

    static Node of(BigDecimal quantity) {
        BigDecimal plain = quantity.stripTrailingZeros();
        return NodeFactory.createLiteralDT(
                plain.setScale(Math.max(1, plain.scale())).toPlainString(), XSDDatatype.XSDdecimal);
    }

    static Node of(LocalDate day) {
        return NodeFactory.createLiteralDT(day.toString(), XSDDatatype.XSDdate);
    }

    static Node of(Instant moment) {
        return NodeFactory.createLiteralDT(moment.toString(), XSDDatatype.XSDdateTime);
    }
}
