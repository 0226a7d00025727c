package org.accessio.exchange.importing;

import java.util.List;
import org.accessio.exchange.document.OtherSystems;
import org.accessio.exchange.incoming.Document;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.exchange.layout.TableChoices;
import org.accessio.exchange.layout.TabularFile;
import org.accessio.exchange.own.OwnFormats;
import org.accessio.exchange.table.Table;
import org.accessio.register.Register;

/** The formats, in the order in which they are asked. */
final class Formats {

    private Formats() {}

    /** Other systems' documents come first, since each has a mark of its own, while any JSON might be ours. */
    static RecordSource recognise(Document document, Register register, TableChoices choices) {
        return new OtherSystems(choices, register.today())
                .recognise(document, register.schema())
                .or(() -> OwnFormats.recognise(document, register, choices.type()))
                .orElseGet(() -> table(Table.in(document.path(), document.encoding()), register, choices));
    }

    private static RecordSource table(List<Table> tables, Register register, TableChoices choices) {
        return OwnFormats.recognise(
                        tables,
                        register,
                        !choices.columns().isEmpty()
                                || choices.type() != null
                                || !choices.sheet().isEmpty())
                .orElseGet(() -> TabularFile.of(tables, register.schema(), choices, register.today()));
    }
}
