package org.accessio.exchange.importing;

import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.Set;
import org.accessio.exchange.layout.TableChoices;
import org.jspecify.annotations.Nullable;

/** What the user has chosen for one import. */
public record ImportOptions(TableChoices table, @Nullable Charset encoding, Set<Choice> choices) {
    /** A departure from the cautious way. */
    public enum Choice {
        /** Refuse a record that lacks a mandatory element, and do not record it as unknown. */
        STRICT,
        /** Keep records that repeat a number, as 2019-004-2 and so on. */
        SUFFIX_DUPLICATES,
        UPDATE_EXISTING,
        /** Leave out the records that have problems, and import the rest. */
        SKIP_PROBLEMS,
        /** Make new records public, unless the file says otherwise. */
        PUBLISH,
        /** For validating: judge each record as the file has it, with nothing filled in, allotted or merged. */
        AS_WRITTEN,
        /** Make one record of the rows of a sheet that repeat a number. */
        MERGE_DUPLICATES
    }

    public static final ImportOptions NONE = new ImportOptions(TableChoices.NONE, null, Set.of());

    public boolean has(Choice choice) {
        return choices.contains(choice);
    }

    public ImportOptions with(Choice choice) {
        Set<Choice> more = EnumSet.of(choice);
        more.addAll(choices);
        return new ImportOptions(table, encoding, more);
    }

    public ImportOptions with(TableChoices other) {
        return new ImportOptions(other, encoding, choices);
    }
}
