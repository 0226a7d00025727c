package org.accessio.register;

import static org.accessio.testing.Samples.accession;
import static org.accessio.testing.Samples.deaccession;
import static org.accessio.testing.Samples.resource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import org.accessio.holding.Extent;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.testing.TestRegister;
import org.accessio.text.Bundled;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegisterTest {
    @AutoClose
    static final TestRegister FOLDER = new TestRegister();

    private Register register = FOLDER.get();

    @Test
    void everyElementComesBackInOrderAfterARestart() {
        JsonNode given = RecordJson.parse(Bundled.text("records/every-element.json"));
        StoredRecord saved = register.create("intake", RecordType.ACCESSION, RecordJson.read(given));

        register = FOLDER.reopen();

        StoredRecord read = register.get(saved.id());
        ObjectNode json = RecordJson.write(read, register.schema(), register.terms());
        assertThat(json.without(List.of("id", "iri")).toString()).isEqualTo(given.toString());
        assertThat(read.content()).isEqualTo(saved.content());
        assertThat(saved.readings().dates())
                .containsAllEntriesOf(read.readings().dates());
        assertThat(read.readings().extents()).isEqualTo(saved.readings().extents());
    }

    @Test
    void everySaveAddsARevisionEntryAndKeepsTheEarlierVersion() {
        StoredRecord first = register.create("ann", RecordType.ACCESSION, accession("R-1"));
        Entry retitled = first.content().with(Keys.ACCESSION_TITLE, "Logbooks").without(Keys.CREATION_OR_REVISION);

        StoredRecord second =
                register.batch("ben", it -> it.update(first.id(), 1, retitled, Saving.PLAIN.noting("Title")));

        assertThat(second.content().entries(Keys.CREATION_OR_REVISION))
                .containsExactly(
                        Entry.of(
                                "creationOrRevisionType", KnownTerms.RECORD_CREATED,
                                "creationOrRevisionDate", "2025-09-01",
                                "creationOrRevisionAgent", "ann"),
                        Entry.of(
                                "creationOrRevisionType", KnownTerms.RECORD_REVISED,
                                "creationOrRevisionDate", "2025-09-01",
                                "creationOrRevisionAgent", "ben",
                                "creationOrRevisionNote", "Title"));
        assertThat(register.history().earlierVersions(first.id()))
                .extracting(StoredRecord::content)
                .containsExactly(first.content().without(Keys.CREATION_OR_REVISION));
    }

    @Test
    void aChangeMadeFromAnOldVersionIsRefused() {
        StoredRecord first = register.create("ann", RecordType.ACCESSION, accession("R-2"));
        register.batch("ben", it -> it.update(first.id(), 1, accession("R-2", "6 m", "2024"), Saving.PLAIN));

        assertThatThrownBy(() -> register.batch("ann", it -> it.update(first.id(), 1, first.content(), Saving.PLAIN)))
                .isInstanceOf(StaleVersion.class)
                .hasMessageStartingWith("ben saved");
        assertThat(Extent.of(register.get(first.id())).totals()).hasToString("6 m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 m", "2.50 m", "100 m", "0.056633693184123456789 m"})
    void anEditedQuantityLeavesNothingOfTheOldOneInTheTotal(String before) {
        StoredRecord first = register.create("ann", RecordType.ACCESSION, accession("Q " + before, before, "2024"));

        register.batch("ann", it -> it.update(first.id(), 1, accession("Q " + before, "7 m", "2024"), Saving.PLAIN));

        String sum = "SELECT (SUM(?q) AS ?total) { <" + first.iri()
                + "> <https://w3id.org/accessio/caais#extent> ?extent . ?extent <https://w3id.org/accessio/ns#measure> ?measure . ?measure <https://w3id.org/accessio/ns#quantity> ?q }";
        String total = register.read(() -> QueryExec.dataset(register.store().registerView())
                .query(sum)
                .select()
                .next()
                .get("total")
                .getLiteralLexicalForm());
        assertThat(new BigDecimal(total)).isEqualByComparingTo("7");
    }

    @Test
    void aFailedOrRehearsedBatchLeavesNothingAndUsesNoNumberOrTerm() {
        Journal.Position before = register.journal().position();
        Saving saving = Saving.PLAIN.allottingNumber(1999).addingTerms();
        Entry content = accession("").with(Keys.STATUS, "In the freezer");

        StoredRecord rehearsed = register.rehearse("ann", it -> it.create(RecordType.ACCESSION, content, saving));
        assertThatThrownBy(() -> register.batch("ann", it -> {
                    it.create(RecordType.ACCESSION, content, saving);
                    return it.create(RecordType.ACCESSION, Entry.EMPTY, Saving.PLAIN);
                }))
                .isInstanceOf(BrokenRules.class);

        assertThat(rehearsed.number()).contains("1999-001");
        assertThat(register.numbers().next("", 1999)).isEqualTo("1999-001");
        assertThat(register.terms().get(rehearsed.content().text(Keys.STATUS).orElseThrow()))
                .isEmpty();
        assertThat(register.journal().position()).isEqualTo(before);
    }

    @Test
    void aRecordThatOthersPointToCannotBeDeleted() {
        StoredRecord fonds = register.create("ann", RecordType.RESOURCE, resource("F-1"));
        StoredRecord removal = register.create("ann", RecordType.DEACCESSION, deaccession(fonds.iri(), "2025"));

        assertThatThrownBy(() -> delete(fonds)).isInstanceOf(StillLinked.class).hasMessageContaining("tide tables");

        delete(removal);
        delete(fonds);
        assertThat(register.triples(fonds.id())).isEmpty();
        assertThat(register.history().withdrawnFrom(fonds.id()))
                .extracting(History.Deletion::reason)
                .containsExactly("Entered twice");
    }

    @Test
    void aDeletedRecordComesBackWithItsNumberTotalsAndTrail() {
        Saving french = Saving.PLAIN.reading(DateOrder.DAY_FIRST, DecimalMark.COMMA);
        StoredRecord first = register.batch(
                "ann", it -> it.create(RecordType.ACCESSION, accession("R-3", "1,250 m", "03/04/2020"), french));
        delete(first);

        StoredRecord last =
                register.history().deletion(first.id()).orElseThrow().last();
        StoredRecord back = register.batch("ben", it -> it.restore(last, "Restored"));

        assertThat(back.version()).isEqualTo(2);
        assertThat(Extent.of(register.get(first.id())).totals()).hasToString("1.25 m");
        assertThat(back.date()).isEqualTo(first.date());
        assertThat(back.content().entries(Keys.CREATION_OR_REVISION)).hasSize(2);
        assertThat(register.history().deletion(first.id())).isEmpty();
    }

    @Test
    void theJournalNamesWhatChangedSinceAPosition() {
        StoredRecord old = register.create("ann", RecordType.ACCESSION, accession("J-1"));
        register.create("ann", RecordType.ACCESSION, accession("J-2"));
        Journal.Position then = register.journal().position();
        StoredRecord added = register.create("ann", RecordType.ACCESSION, accession("J-3"));
        delete(old);

        assertThat(register.journal().changesSince(then).orElseThrow()).containsExactly(added.id(), old.id());
        register.upkeep().republish();
        assertThat(register.journal().changesSince(then)).isEmpty();
    }

    private void delete(StoredRecord record) {
        register.batch("ann", it -> {
            it.delete(record.id(), record.version(), "Entered twice");
            return true;
        });
    }
}
