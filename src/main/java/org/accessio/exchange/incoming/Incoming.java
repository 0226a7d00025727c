package org.accessio.exchange.incoming;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.register.Readings;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;

/**
 * One record as a file gives it. Terms are labels or IRIs, and mandatory elements may be missing. A link is the {@code
 * handle} of another record in the import, an Accessio IRI under any base URL, an accession number or reference code,
 * or the result of {@link #numberOf}.
 *
 * @param id Accessio's own id, which is kept; empty unless the file came from Accessio
 * @param handle what the file's own links call this record; may be empty
 * @param columns the heading that each path came from, for messages; a path is such as {@code source[0].sourceName}
 * @param copy whether it is quoted inside another record, and gives way to any other record with its handle
 */
public record Incoming(
        RecordType type,
        Entry content,
        Origin origin,
        String id,
        String handle,
        DateOrder dateOrder,
        DecimalMark decimalMark,
        Map<String, String> columns,
        List<Finding> findings,
        Readings readings,
        boolean copy) {

    public static Incoming of(RecordType type, Entry content, Origin origin) {
        return new Incoming(
                type,
                content,
                origin,
                "",
                "",
                DateOrder.UNDECIDED,
                DecimalMark.UNDECIDED,
                Map.of(),
                List.of(),
                new Readings(Map.of(), Map.of()),
                false);
    }

    /** A link by number to a record of one type, for where an accession and a resource could share that number. */
    public static String numberOf(RecordType type, String number) {
        return "urn:accessio:" + type.path() + ":" + number;
    }

    public Incoming withContent(Entry changed) {
        return new Incoming(
                type, changed, origin, id, handle, dateOrder, decimalMark, columns, findings, readings, copy);
    }

    public Incoming withId(String ownId) {
        return new Incoming(
                type, content, origin, ownId, handle, dateOrder, decimalMark, columns, findings, readings, copy);
    }

    public Incoming withHandle(String name) {
        return new Incoming(type, content, origin, id, name, dateOrder, decimalMark, columns, findings, readings, copy);
    }

    /** How to read 03/04/2020 and 1,250 in this record. */
    public Incoming withReading(DateOrder order, DecimalMark mark) {
        return new Incoming(type, content, origin, id, handle, order, mark, columns, findings, readings, copy);
    }

    /** How its dates and extents were read in the register that it comes from. */
    public Incoming withReadings(Readings known) {
        return new Incoming(type, content, origin, id, handle, dateOrder, decimalMark, columns, findings, known, copy);
    }

    public Incoming asCopy() {
        return new Incoming(
                type, content, origin, id, handle, dateOrder, decimalMark, columns, findings, readings, true);
    }

    public Incoming withColumns(Map<String, String> headings) {
        return new Incoming(
                type, content, origin, id, handle, dateOrder, decimalMark, headings, findings, readings, copy);
    }

    public Incoming withFindings(List<Finding> more) {
        List<Finding> all = Stream.concat(findings.stream(), more.stream()).toList();
        return new Incoming(type, content, origin, id, handle, dateOrder, decimalMark, columns, all, readings, copy);
    }
}
