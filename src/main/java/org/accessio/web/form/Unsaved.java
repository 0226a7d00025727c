package org.accessio.web.form;

import java.util.List;
import org.accessio.holding.Recorded;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DateRange;
import org.accessio.measure.Dates;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;

/** What a form holds, read as the record that it would be. */
record Unsaved(RecordType type, Entry content, DateOrder order) implements Recorded {
    Unsaved(RecordType type, Entry content, Register register) {
        this(type, content, register.settings().get(RegisterSettings.DATE_ORDER));
    }

    @Override
    public Reading<DateRange> readDate(String text) {
        return Dates.read(text, order);
    }

    @Override
    public Reading<List<Measure>> readExtent(String text) {
        return Extents.read(text, DecimalMark.UNDECIDED);
    }
}
