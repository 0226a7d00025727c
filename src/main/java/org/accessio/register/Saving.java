package org.accessio.register;

import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * How one record is saved.
 *
 * @param numberYear when set, an accession without an accession number is allotted the next one of that year
 * @param legacy whether the content comes from an older register: an impossible or ambiguous date or extent is kept as
 *     unread text, a retired term is accepted, and no warning needs acknowledging
 * @param addTerms whether a label that names no term becomes a new one
 * @param dateOrder when undecided, the setting decides
 * @param note goes into the 7.2 entry
 * @param settled readings that came with the content, as from an export of this register, and are kept as they are
 */
public record Saving(
        @Nullable Integer numberYear,
        boolean legacy,
        boolean addTerms,
        DateOrder dateOrder,
        DecimalMark decimalMark,
        String note,
        Readings settled) {
    public static final Saving PLAIN =
            new Saving(null, false, false, DateOrder.UNDECIDED, DecimalMark.UNDECIDED, "", Readings.NONE);

    public Saving allottingNumber(int year) {
        return new Saving(year, legacy, addTerms, dateOrder, decimalMark, note, settled);
    }

    public Saving asLegacy() {
        return new Saving(numberYear, true, addTerms, dateOrder, decimalMark, note, settled);
    }

    public Saving addingTerms() {
        return new Saving(numberYear, legacy, true, dateOrder, decimalMark, note, settled);
    }

    public Saving reading(DateOrder order, DecimalMark mark) {
        return new Saving(numberYear, legacy, addTerms, order, mark, note, settled);
    }

    public Saving noting(String text) {
        return new Saving(numberYear, legacy, addTerms, dateOrder, decimalMark, text, settled);
    }

    public Saving keeping(Readings readings) {
        return new Saving(numberYear, legacy, addTerms, dateOrder, decimalMark, note, readings);
    }
}
