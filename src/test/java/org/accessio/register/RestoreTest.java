package org.accessio.register;

import static org.accessio.testing.Samples.accession;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DateRange;
import org.accessio.measure.DecimalMark;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.testing.TestRegister;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Whatever has happened to the register since, an earlier version comes back meaning what it meant. */
@SuppressWarnings("deprecation") // A released program may still ask for a Balance.
class RestoreTest {
    @AutoClose
    static final TestRegister FOLDER = new TestRegister();

    private static final Register REGISTER = FOLDER.get();
    private static final Saving IMPORTED =
            Saving.PLAIN.reading(DateOrder.DAY_FIRST, DecimalMark.COMMA).addingTerms();

    @Test
    void anOlderVersionOfADeletedRecordKeepsItsTotal() {
        StoredRecord first = imported(accession("1", "1,500 m", "2024"));
        REGISTER.change("ann", it -> it.update(first.id(), 1, accession("1", "2 m", "2024"), Saving.PLAIN));
        REGISTER.change("ann", it -> it.delete(first.id(), 2, "Mistake"));

        assertThat(Balance.extentOf(restoreFirst(first))).hasToString("1.5 m");
    }

    @Test
    void aLateSaveStoresNoMoreThanAnEarlyOne() {
        RecordId id = imported(accession("9")).id();

        List<Integer> kept = IntStream.range(0, 30)
                .mapToObj(i -> REGISTER.batch("ann", batch -> {
                    int before = historySize();
                    batch.amend(id, "", it -> it.with(Keys.ACCESSION_TITLE, "Title " + (10 + i)));
                    return historySize() - before;
                }))
                .toList();

        assertThat(kept.getLast()).isPositive().isLessThan(kept.get(2) + 20);
    }

    private static int historySize() {
        return REGISTER.store().historyGraph().stream()
                .mapToInt(it -> it.getObject().toString().length())
                .sum();
    }

    @Test
    void theTrailKeepsItsDatesAndFollowsAMergedTermWithoutGrowing() {
        StoredRecord first = imported(accession("2")
                .plus(
                        Keys.CREATION_OR_REVISION,
                        Entry.of(
                                Keys.CREATION_OR_REVISION_TYPE,
                                "Looked over",
                                Keys.CREATION_OR_REVISION_DATE,
                                "03/04/1990")));
        String local = first.content()
                .entries(Keys.CREATION_OR_REVISION)
                .getFirst()
                .text(Keys.CREATION_OR_REVISION_TYPE)
                .orElseThrow();
        REGISTER.batch("ann", it -> it.terms().merge(local, KnownTerms.RECORD_REVISED));

        StoredRecord back = restoreFirst(first);

        assertThat(back.content().entries(Keys.CREATION_OR_REVISION)).hasSize(4);
        assertThat(back.content().holds(local)).isFalse();
        assertThat(back.readings().date("03/04/1990").understood().map(DateRange::earliest))
                .contains(LocalDate.of(1990, 4, 3));
    }

    @Test
    void neitherDeletingItsTermNorANewRuleLocksADeletedRecordOut() {
        StoredRecord first = imported(accession("3").with("acquisitionMethod", "Salvage"));
        String term = first.content().text("acquisitionMethod").orElseThrow();
        REGISTER.change("ann", it -> it.delete(first.id(), 1, "Mistake"));
        boolean removed = REGISTER.batch("ann", it -> it.terms().removeIfUnused(term));
        REGISTER.settings().set(RegisterSettings.PROFILE, "arctos");
        REGISTER.upkeep().reloadShapes();
        try {
            StoredRecord back = restoreFirst(first);

            assertThat(removed).isFalse();
            assertThat(REGISTER.attention(back))
                    .extracting(it -> it.path())
                    .containsExactlyInAnyOrder("status", "source");
        } finally {
            REGISTER.settings().set(RegisterSettings.PROFILE, "none");
            REGISTER.upkeep().reloadShapes();
        }
    }

    private static StoredRecord imported(Entry content) {
        return REGISTER.batch("ann", it -> it.create(RecordType.ACCESSION, content, IMPORTED));
    }

    private static StoredRecord restoreFirst(StoredRecord record) {
        StoredRecord version = REGISTER.history().earlierVersions(record.id()).getFirst();
        REGISTER.change("ann", it -> it.restore(version, "Restored"));
        return REGISTER.get(record.id());
    }
}
