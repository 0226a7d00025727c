package org.accessio.exchange.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.accessio.exchange.document.EadFields.Part;
import org.accessio.exchange.layout.Field;

/** The dates of a finding aid. EAD3 often gives each twice, in words and in structure. */
final class EadDates {
    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    private EadDates() {}

    static List<Field> of(List<Part> inWords, List<Part> structured) {
        List<Field> fields = new ArrayList<>();
        for (Part date : inWords) {
            String[] ends = date.element().attribute("normal").split("/", 2);
            add(fields, date, EadText.line(date.element()), ends[0], ends[ends.length - 1]);
        }
        String said = fields.stream().map(Field::value).collect(Collectors.joining(" "));
        for (Part dates : structured) {
            for (Xml date : dates.element().all("datesingle", "daterange")) {
                boolean single = date.name().equals("datesingle");
                String start = value(single ? date : date.child("fromdate"));
                String end = value(single ? date : date.child("todate"));
                if (inWords.isEmpty()
                        || !YEAR.matcher(start + " " + end).results().allMatch(it -> said.contains(it.group()))) {
                    add(fields, dates, "", start, end);
                }
            }
        }
        return fields;
    }

    private static String value(Xml date) {
        String standard = date.attribute("standarddate");
        return standard.isEmpty() ? EadText.line(date) : standard;
    }

    private static void add(List<Field> fields, Part date, String words, String start, String end) {
        String group = "date" + fields.size();
        fields.add(date.field("unitdate", words, group));
        fields.add(date.field("unitdate start", dashed(start), group));
        fields.add(date.field("unitdate end", dashed(end), group));
        fields.add(date.field("unitdate type", date.element().attribute("type", "unitdatetype"), group));
        fields.add(date.field("unitdate type", date.element().attribute("datechar"), group));
    }

    private static String dashed(String normal) {
        return normal.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
    }
}
