package org.accessio.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.accessio.holding.Extent;
import org.accessio.measure.DisplayUnit;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.measure.UnitSystem;
import org.accessio.register.RecordId;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** One cell of a report. Each format decides how to write it. */
public sealed interface Figure {
    /** Words, which may name a record. */
    record Phrase(Words words, @Nullable RecordId link) implements Figure {
        static final Phrase BLANK = of(Words.NONE);

        static Phrase of(Words words) {
            return new Phrase(words, null);
        }

        static Phrase of(String text) {
            return of(Words.same(text));
        }
    }

    /** A number of records. */
    record Count(long records) implements Figure {}

    /**
     * A sum of extents.
     *
     * @param unmeasured how many of the records have no extent, or one that is missing from the sum
     */
    record Amount(Totals totals, long unmeasured) implements Figure {
        static <T> Amount sum(List<T> parts, Function<T, Amount> amount) {
            List<Measure> measures = new ArrayList<>();
            long unmeasured = 0;
            for (T part : parts) {
                Amount one = amount.apply(part);
                measures.addAll(one.totals().measures());
                unmeasured += one.unmeasured();
            }
            return new Amount(Totals.of(measures), unmeasured);
        }

        static Amount of(Extent extent) {
            return new Amount(extent.totals(), extent.complete() ? 0 : 1);
        }

        Amount negated() {
            return new Amount(Totals.NONE.minus(totals), unmeasured);
        }
    }

    /** The cell as people read it. */
    default Words describe(UnitSystem units) {
        return switch (this) {
            case Phrase phrase -> phrase.words();
            case Count count -> DisplayUnit.number(BigDecimal.valueOf(count.records()));
            case Amount amount -> amount.totals().describe(units);
        };
    }

    /** What must be said beside the cell for it not to mislead; usually nothing. */
    default Words remark() {
        return this instanceof Amount amount && amount.unmeasured() > 0
                ? Messages.count("report.unmeasured", amount.unmeasured())
                : Words.NONE;
    }
}
