package org.accessio.exchange.importing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.exchange.layout.Sheet;
import org.accessio.exchange.layout.TabularFile;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** A file whose format has been recognised, under the name that the user knows it by. */
public record ImportFile(String name, RecordSource source) {
    /** The sheets whose columns the user can match; none for a format that has no columns to match. */
    public List<Sheet> sheets() {
        return source instanceof TabularFile tabular ? tabular.sheets() : List.of();
    }

    public boolean hasColumn(String heading) {
        return source instanceof TabularFile tabular && tabular.hasColumn(heading);
    }

    void outline(Consumer<Incoming> records) {
        named(name, () -> {
            source.outline(records);
            return source;
        });
    }

    /** Puts the file's name before a refusal, since an import may have several. */
    static <T> T named(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal e) {
            throw new Refusal(Messages.get("import.inFile", name, e.words()), e);
        }
    }
}
