package org.accessio.holding;

import java.util.List;
import org.accessio.measure.DateRange;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;

/** A record's content, with how its dates and extents were understood. */
public interface Recorded {
    RecordType type();

    Entry content();

    Reading<DateRange> readDate(String text);

    Reading<List<Measure>> readExtent(String text);
}
