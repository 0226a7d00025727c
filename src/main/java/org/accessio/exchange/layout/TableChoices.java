package org.accessio.exchange.layout;

import java.util.Map;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.schema.RecordType;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table. Whatever is left open is worked out from the table itself.
 *
 * @param type what the rows are
 * @param columns for a heading, the name, number or label of an element, a synonym, or a {@link Target}
 * @param sheet the one sheet of a workbook to read, or empty
 * @param dateOrder for columns whose own values do not say
 * @param decimalMark for columns whose own values do not say
 * @param mergesRepeats whether rows with one number make one record
 * @param ownContact the archive's own e-mail address, or empty
 */
public record TableChoices(
        @Nullable RecordType type,
        Map<String, String> columns,
        String sheet,
        DateOrder dateOrder,
        DecimalMark decimalMark,
        boolean mergesRepeats,
        String ownContact) {
    public TableChoices(
            @Nullable RecordType type,
            Map<String, String> columns,
            String sheet,
            DateOrder dateOrder,
            DecimalMark decimalMark) {
        this(type, columns, sheet, dateOrder, decimalMark, false, "");
    }

    public static final TableChoices NONE =
            new TableChoices(null, Map.of(), "", DateOrder.UNDECIDED, DecimalMark.UNDECIDED);
}
