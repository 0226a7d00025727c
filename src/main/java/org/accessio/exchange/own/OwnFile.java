package org.accessio.exchange.own;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.register.Batch;
import org.accessio.register.Register;
import org.accessio.register.Term;
import org.accessio.schema.Keys;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** A file in one of Accessio's own layouts. It is surveyed once, since its terms may come after its records. */
final class OwnFile implements RecordSource {
    private static final Finding A_VIEW = Finding.warning("", "", Messages.get("own.aView"));

    private final Parser parser;
    private final Register register;
    private @Nullable Survey survey;

    private static final class Survey implements Parser.Sink {
        final FileTerms terms;
        final List<Finding> findings = new ArrayList<>();
        boolean whole = true;

        Survey(Register register) {
            terms = new FileTerms(register);
        }

        /** Only archivists see the 7.2 entries, so a record without them is a view, or was written by hand. */
        @Override
        public void record(Incoming record) {
            if (!record.content().has(Keys.CREATION_OR_REVISION)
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
        FileTerms terms = survey().terms;
        parser.parse(record -> records.accept(terms.resolve(record)));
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
