package org.accessio.change;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.Term;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.text.Words;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both open Edit. Ann saves, and then Ben does. */
class TwoEditorsTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final AtomicInteger NUMBERS = new AtomicInteger();
    private static final String FORM = "#record";
    private static final String FIRST = "extent[0].quantityAndUnitOfMeasure";
    private static final String SECOND = "extent[1].quantityAndUnitOfMeasure";

    private final Register register = SERVER.archive().register();
    private final TestClient ann = SERVER.as("ann", Role.ARCHIVIST);
    private final TestClient ben = SERVER.as("ben", Role.ARCHIVIST);
    private RecordId id;
    private Reply anns;
    private Reply bens;

    private void bothOpen(String key, Entry... more) {
        Entry content = Samples.accession("T-" + NUMBERS.incrementAndGet()).with(Keys.PUBLIC, "true");
        for (Entry entry : more) {
            content = content.plus(key, entry);
        }
        id = register.create("ann", RecordType.ACCESSION, content).id();
        anns = ann.get("/staff/" + id.path() + "/edit");
        bens = ben.get("/staff/" + id.path() + "/edit");
    }

    private List<String> stored(String key, String... parts) {
        return register.get(id).content().entries(key).stream()
                .map(it ->
                        Stream.of(parts).map(part -> it.text(part).orElse("-")).collect(Collectors.joining(" / ")))
                .toList();
    }

    private Reply choose(Reply conflict, String side) {
        assertThat(conflict.status()).isEqualTo(409);
        return ben.submit(
                conflict,
                FORM,
                conflict.html().select("#conflicts [value=" + side + "]").eachAttr("name").stream()
                        .flatMap(it -> Stream.of(it, side))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({"mine, 42 maps", "theirs, 45 maps"})
    void benChoosesWhereBothChangedOneValueAndTheRestIsKept(String side, String kept) {
        bothOpen(Keys.EXTENT, Entry.of("quantityAndUnitOfMeasure", "40 maps"));
        ann.submit(anns, FORM, FIRST, "6 m", SECOND, "45 maps").follow();

        Reply conflict = ben.submit(bens, FORM, SECOND, "42 maps");

        assertThat(conflict.html().select("#conflicts fieldset"))
                .singleElement()
                .satisfies(it -> assertThat(it.text()).contains("42 maps", "45 maps"));
        assertThat(ben.submit(conflict, FORM).status())
                .as("saving again without a choice")
                .isEqualTo(409);
        choose(conflict, side).follow();
        assertThat(stored(Keys.EXTENT, "quantityAndUnitOfMeasure")).containsExactly("6 m", kept);
    }

    @Test
    void aChoiceDoesNotCoverAValueThatWasSavedAfterItWasOffered() {
        bothOpen(Keys.EXTENT);
        ann.submit(anns, FORM, FIRST, "6 m").follow();
        Reply conflict = ben.submit(bens, FORM, FIRST, "7 m");
        ann.submit(ann.get("/staff/" + id.path() + "/edit"), FORM, FIRST, "8 m").follow();

        assertThat(choose(conflict, "mine").html().select("#conflicts").text()).contains("7 m", "8 m");
        assertThat(stored(Keys.EXTENT, "quantityAndUnitOfMeasure")).containsExactly("8 m");
    }

    @Test
    void aMarkOfConfidentialitySurvivesAnEditOfTheText() {
        String scope = "preliminaryScopeAndContent";
        bothOpen(scope, Entry.of("value", "Letters"), Entry.of("value", "Medical files"));
        ann.submit(anns, FORM, scope + "[1].confidential", "true").follow();

        ben.submit(bens, FORM, scope + "[0].value", "Letters.", scope + "[1].value", "Medical files.")
                .follow();

        assertThat(stored(scope, "value", "confidential")).containsExactly("Letters. / -", "Medical files. / true");
        assertThat(SERVER.anonymous().get("/" + id.path() + ".ttl").body())
                .contains("Letters.")
                .doesNotContain("Medical");
    }

    @Test
    void eachBoxKeepsItsOwnBarcode() {
        bothOpen(
                "container",
                Entry.of("containerLabel", "Box 1"),
                Entry.of("containerLabel", "Box 2"),
                Entry.of("containerLabel", "Box 3"));
        ann.submit(anns, FORM, "container[0].barcode", "B1", "container[1].barcode", "B2", "container[2].barcode", "B3")
                .follow();

        Reply removed = ben.submit(bens, FORM, "_do", "remove:container[0]");
        choose(
                        ben.submit(
                                removed,
                                FORM,
                                "container[0].containerLocation",
                                "A",
                                "container[1].containerLocation",
                                "B"),
                        "mine")
                .follow();

        assertThat(stored("container", "containerLabel", "barcode", "containerLocation"))
                .containsExactly("Box 2 / B2 / A", "Box 3 / B3 / B");
    }

    @Test
    void aDonorsAddressNeverMovesSilentlyToWhoeverReplacesThem() {
        bothOpen(Keys.SOURCE, Entry.of("sourceName", "Invented Donor", "sourceRole", "Donor"));
        ann.submit(anns, FORM, "source[1].sourceContactInformation", "1 Invented Lane")
                .follow();

        Reply conflict = ben.submit(
                bens,
                FORM,
                "source[1].sourceName",
                "Invented Bank",
                "source[1].sourceRole",
                KnownTerms.NS + "custodian");

        assertThat(conflict.html().select("#conflicts").text()).contains("1 Invented Lane");
        choose(conflict, "mine").follow();
        assertThat(stored(Keys.SOURCE, "sourceName", "sourceContactInformation"))
                .last()
                .isEqualTo("Invented Bank / -");
    }

    @Test
    void aNoteStaysOnItsEntryWhenEveryQuantityChanges() {
        bothOpen(Keys.EXTENT, Entry.of("quantityAndUnitOfMeasure", "40 maps"));
        ann.submit(anns, FORM, "extent[1].extentNote", "Rolled").follow();

        ben.submit(bens, FORM, FIRST, "6 m", SECOND, "41 maps").follow();

        assertThat(stored(Keys.EXTENT, "quantityAndUnitOfMeasure", "extentNote"))
                .containsExactly("6 m / -", "41 maps / Rolled");
    }

    @Test
    void aTermThatWasJustDeletedIsNamedInPlainWords() {
        String list = register.schema()
                .element(RecordType.ACCESSION, Keys.STATUS)
                .orElseThrow()
                .termList();
        Term term = register.batch("ann", it -> it.terms().add(list, Words.same("Short-lived")));
        bothOpen(Keys.EXTENT);
        register.change("ann", it -> it.terms().removeIfUnused(term.iri()));

        Reply refused = ben.submit(bens, FORM, "status", term.iri(), "accessionTitle", "Kept");

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.text()).doesNotContain("/terms/");
        ben.submit(refused, FORM, "status", "").follow();
        assertThat(register.get(id).title()).contains("Kept");
    }

    @Test
    void aCreationEntryWithoutDateOrAgentDoesNotReplaceTheRegistersOwn() {
        id = register.create(
                        "ann",
                        RecordType.ACCESSION,
                        Samples.accession("T-0")
                                .plus(Keys.CREATION_OR_REVISION, Entry.of("creationOrRevisionType", "Record created")))
                .id();

        assertThat(stored(
                        Keys.CREATION_OR_REVISION,
                        "creationOrRevisionType",
                        "creationOrRevisionDate",
                        "creationOrRevisionAgent"))
                .contains(KnownTerms.RECORD_CREATED + " / " + register.today() + " / ann");
    }
}
