package org.accessio.exchange.own;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.exchange.incoming.Basis;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.measure.DateOrder;
import org.accessio.register.Batch;
import org.accessio.register.Contents;
import org.accessio.register.Register;
import org.accessio.register.Term;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Schema;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** A file in one of Accessio's own layouts. It is surveyed once, since its terms may come after its records. */
final class OwnFile implements RecordSource {
    private static final Finding A_VIEW = Finding.warning("", "", Messages.get("own.aView"));

    private static final Pattern NUMERIC_DAY = Pattern.compile("(\\d\\d?)[/.-](\\d\\d?)[/.-]\\d{4}");
    private static final int MONTHS = 12;

    private final Parser parser;
    private final Register register;
    private @Nullable Survey survey;

    private static final class Survey implements Parser.Sink {
        final FileTerms terms;
        final List<Finding> findings = new ArrayList<>();
        boolean whole = true;
        final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
        final Schema schema;

        Survey(Register register) {
            terms = new FileTerms(register);
            schema = register.schema();
        }

        /** A spreadsheet program writes all the days of a file in one order, which a day such as 12/31/2024 gives away. */
        DateOrder dateOrder() {
            return orders.size() == 1 ? orders.iterator().next() : DateOrder.UNDECIDED;
        }

        private void noteOrder(Incoming record) {

            Contents.mapTexts(record.content(), schema.elements(record.type()), (element, text) -> {
                if (element.kind() == Kind.DATE || element.kind() == Kind.DAY) {
                    noteOrder(text);
                }
                return Optional.empty();
            });
        }

        private void noteOrder(String text) {
            Matcher day = NUMERIC_DAY.matcher(text);
            if (day.matches()
                    && (Integer.parseInt(day.group(1)) > MONTHS) != (Integer.parseInt(day.group(2)) > MONTHS)) {
                orders.add(Integer.parseInt(day.group(1)) > MONTHS ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
            }
        }

        /** Only archivists see the 7.2 entries, so a record without them is a view, or was written by hand. */
        @Override
        public void record(Incoming record, Basis basis) {
            if (basis.layout() == Basis.Layout.TABLE) {
                noteOrder(record);
            }
            if (basis.stamp().isEmpty()
                    && !record.content().has(Keys.CREATION_OR_REVISION)
                    && !record.id().isEmpty()
                    && !findings.contains(A_VIEW)) {
                findings.add(A_VIEW);
            }
        }

        @Override
        public void term(Term term) {
            terms.describe(term);
        }

        @Override
        public void remark(Finding finding) {
            findings.add(finding);
        }

        @Override
        public void partial() {
            whole = false;
        }
    }

    OwnFile(Parser parser, Register register) {
        this.parser = parser;
        this.register = register;
    }

    @Override
    public Words format() {
        return parser.format();
    }

    @Override
    public void read(Consumer<Incoming> records) {
        readWithBasis((record, basis) -> records.accept(record));
    }

    @Override
    public void readWithBasis(BiConsumer<Incoming, Basis> records) {
        Survey known = survey();
        parser.parse((record, basis) -> records.accept(
                known.terms.resolve(record).withReading(known.dateOrder(), record.decimalMark()), basis));
    }

    @Override
    public void addTerms(Batch batch) {
        survey().terms.addTo(batch);
    }

    @Override
    public List<Finding> findings() {
        return survey().findings;
    }

    @Override
    public boolean wholeRecords() {
        return survey().whole;
    }

    private synchronized Survey survey() {
        if (survey == null) {
            Survey fresh = new Survey(register);
            parser.parse(fresh);
            survey = fresh;
        }
        return survey;
    }
}
