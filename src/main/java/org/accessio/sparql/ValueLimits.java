package org.accessio.sparql;

import java.math.BigDecimal;
import java.util.Set;
import javax.xml.datatype.DatatypeConstants;
import org.accessio.sparql.QueryRefusal.Reason;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;

/** Keeps every value small enough that no single operation on it, which cannot be stopped midway, takes long. */
final class ValueLimits {
    static final int LONGEST_TEXT = 1_000_000;
    static final int LONGEST_NUMBER = 1_000;
    static final int LONGEST_PATTERN = 1_000;

    /** Java adds a duration to a date one month at a time. */
    private static final int LONGEST_YEARS = 10_000;

    /** Searching one text for another can take the product of their lengths. */
    private static final long LONGEST_SEARCH = 200_000_000;

    private static final Set<String> TEXT_TYPES =
            Set.of(XSD.xstring.getURI(), XSD.anyURI.getURI(), RDF.langString.getURI());

    private final Budget budget;

    ValueLimits(Budget budget) {
        this.budget = budget;
    }

    /** Checks a value and gives its size in bytes. */
    long check(NodeValue value) {
        if (value.isString()) {
            return checkText(value.getString().length());
        }
        if (value.isDecimal()) {
            BigDecimal number = value.getDecimal();
            checkNumber(Math.max(number.precision(), Math.abs((long) number.scale())));
            return LONGEST_NUMBER;
        }
        if (value.isBoolean() || value.isNumber()) {
            return 0;
        }
        if (value.isDuration()) {
            checkDuration(value.getDuration());
        }
        long size = Holding.sizeOf(value.asNode());
        checkText(size / 2);
        return size;
    }

    void checkTerm(Node term) {
        if (term.isLiteral()) {
            checkReading(term.getLiteralLexicalForm(), term.getLiteralDatatypeURI());
            check(NodeValue.makeNode(term));
        }
    }

    long checkText(long length) {
        if (length > LONGEST_TEXT) {
            throw tooLarge("sparql.value.text", LONGEST_TEXT);
        }
        return 2 * length;
    }

    /** Comes before text is read as a number or a date, which takes the square of its length. */
    void checkReading(String text, String datatype) {
        if (!TEXT_TYPES.contains(datatype)) {
            checkNumber(text.length());
        }
    }

    void checkSearch(String text, String sought) {
        if ((long) (text.length() - sought.length()) * sought.length() > LONGEST_SEARCH) {
            throw budget.stop(new QueryRefusal(Reason.VALUE_SIZE, "sparql.value.search"));
        }
    }

    void checkPattern(String pattern) {
        if (pattern.length() > LONGEST_PATTERN || !StoppablePattern.isSupported(pattern)) {
            throw budget.stop(patternRefusal());
        }
    }

    static QueryRefusal patternRefusal() {
        return new QueryRefusal(Reason.NOT_ALLOWED, "sparql.pattern", LONGEST_PATTERN, StoppablePattern.MOST_REPEATS);
    }

    private void checkNumber(long digits) {
        if (digits > LONGEST_NUMBER) {
            throw tooLarge("sparql.value.number", LONGEST_NUMBER);
        }
    }

    private void checkDuration(javax.xml.datatype.Duration duration) {
        double days = field(duration, DatatypeConstants.DAYS)
                + field(duration, DatatypeConstants.HOURS) / 24
                + field(duration, DatatypeConstants.MINUTES) / (24 * 60)
                + field(duration, DatatypeConstants.SECONDS) / (24 * 60 * 60);
        double years =
                field(duration, DatatypeConstants.YEARS) + field(duration, DatatypeConstants.MONTHS) / 12 + days / 366;
        if (years > LONGEST_YEARS) {
            throw tooLarge("sparql.value.duration", LONGEST_YEARS);
        }
        checkNumber(duration.toString().length());
    }

    private static double field(javax.xml.datatype.Duration duration, DatatypeConstants.Field field) {
        Number amount = duration.getField(field);
        return amount == null ? 0 : amount.doubleValue();
    }

    private QueryCancelledException tooLarge(String message, int limit) {
        return budget.stop(new QueryRefusal(Reason.VALUE_SIZE, message, limit));
    }
}
