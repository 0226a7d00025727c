package org.accessio.web.record;

import java.util.List;
import org.accessio.change.Difference;
import org.accessio.changeset.Wording;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.text.Language;

/** One field that differs between two versions of a record. An empty text means that there was, or is, no value. */
public record Change(String field, String before, String after) {
    public static List<Change> between(StoredRecord older, StoredRecord newer, Register register, Language language) {
        Wording wording = new Wording(register, newer.type());
        return Difference.between(
                        older.content(), newer.content(), register.schema().elements(newer.type()))
                .stream()
                .map(it -> new Change(
                        wording.field(it.spot(), newer.content(), older.content())
                                .in(language),
                        it.before().isEmpty() && older.content().isEmpty()
                                ? ""
                                : wording.values(it.spot(), it.before()).in(language),
                        wording.values(it.spot(), it.after()).in(language)))
                .toList();
    }
}
