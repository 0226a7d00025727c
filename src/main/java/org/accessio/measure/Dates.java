package org.accessio.measure;

import java.util.List;

/** Reads a date statement as the range of days that it covers. */
public final class Dates {
    private Dates() {}

    /** Reads English, French, ISO 8601 and EDTF dates, alone, as ranges or as lists. */
    public static Reading<DateRange> read(String text, DateOrder order) {
        if (text.length() > Wording.LONGEST) {
            return new Reading.Unread<>();
        }
        String tidied = Wording.tidy(text);
        if (Wording.saysUnknown(tidied)) {
            return new Reading.Unknown<>();
        }
        try {
            List<DateToken> tokens = new DateScanner(tidied, order).scan();
            boolean approximate = tokens.contains(DateToken.Mark.APPROXIMATE);
            return new Reading.Read<>(DateEnvelope.around(DatePoints.of(tokens), approximate));
        } catch (NotRead e) {
            return e.reading();
        }
    }
}
