package org.accessio.web.record;

import java.util.ArrayList;
import java.util.List;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.text.Language;
import org.accessio.text.Messages;

/** One field that differs between two versions of a record. An empty text means that there was, or is, no value. */
public record Change(String field, String before, String after) {
    public static List<Change> between(StoredRecord older, StoredRecord newer, Register register, Language language) {
        Comparison comparison = new Comparison(register, language, new ArrayList<>());
        for (Element element : register.schema().elements(newer.type())) {
            if (element.key().equals(Keys.CREATION_OR_REVISION)) {
                continue;
            }
            if (element.kind() == Kind.ENTRY) {
                comparison.entries(element, older.content(), newer.content());
            } else {
                comparison.values(element.label().in(language), element, older.content(), newer.content());
            }
        }
        return comparison.changes();
    }

    private record Comparison(Register register, Language language, List<Change> changes) {
        void values(String field, Element element, Entry older, Entry newer) {
            if (!older.all(element.key()).equals(newer.all(element.key()))) {
                changes.add(new Change(
                        field,
                        Shown.line(element, older, register, language),
                        Shown.line(element, newer, register, language)));
            }
        }

        /** Entries that stayed are set aside first, so that removing one does not show every later one as changed. */
        void entries(Element element, Entry older, Entry newer) {
            String label = element.label().in(language);
            List<Entry> after = newer.entries(element.key());
            List<Entry> gone = new ArrayList<>(older.entries(element.key()));
            List<Entry> come = new ArrayList<>(after);
            come.removeIf(gone::remove);
            if (gone.isEmpty() && come.isEmpty()) {
                values(label, element, older, newer);
            } else if (gone.size() == come.size() && !element.isPlain()) {
                for (int i = 0; i < come.size(); i++) {
                    String entry = Messages.get("form.entry", label, after.indexOf(come.get(i)) + 1)
                                    .in(language) + " › ";
                    for (Element child : element.children()) {
                        values(entry + child.label().in(language), child, gone.get(i), come.get(i));
                    }
                }
            } else {
                values(label, element, Entry.EMPTY.with(element.key(), gone), Entry.EMPTY.with(element.key(), come));
            }
        }
    }
}
