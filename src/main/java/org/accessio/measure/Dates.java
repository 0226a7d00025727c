package org.accessio.measure;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date statement as the range of days that it covers. */
public final class Dates {
    private static final Pattern EDTF =
            Pattern.compile("[?~%]?\\d{4}[?~%]?(?:-[?~%]?\\d\\d[?~%]?){1,2}(?:/[-\\d?~%]+)?");
    private static final Pattern QUALIFIER = Pattern.compile("[?~%]");

    private Dates() {}

    /** Reads English, French, ISO 8601 and EDTF dates, alone, as ranges or as lists. */
    public static Reading<DateRange> read(String text, DateOrder order) {
        if (text.length() > StatementText.LONGEST) {
            return new Reading.Unread<>();
        }
        String tidied = StatementText.tidy(text);
        if (StatementText.saysUnknown(tidied)) {
            return new Reading.Unknown<>();
        }
        try {
            List<DateToken> tokens = new DateScanner(withQualifiersLast(tidied), order).scan();
            boolean approximate = tokens.contains(DateToken.Mark.APPROXIMATE);
            return new Reading.Read<>(DateEnvelope.around(DatePoints.of(tokens), approximate));
        } catch (NotRead e) {
            return e.reading();
        }
    }

    /** EDTF may doubt any part of a date, as in 2004-?06-11; here the doubt is about the whole. */
    private static String withQualifiersLast(String text) {
        Matcher qualifier = QUALIFIER.matcher(text);
        return qualifier.find() && EDTF.matcher(text).matches() ? qualifier.replaceAll("") + "~" : text;
    }
}
