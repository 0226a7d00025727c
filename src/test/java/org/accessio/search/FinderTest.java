package org.accessio.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.RegisterSettings;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestRegister;
import org.accessio.text.Bundled;
import org.accessio.text.Refusal;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FinderTest {
    private static final TestRegister REGISTER = new TestRegister();
    private static final Search SEARCH = new Search(REGISTER.get(), REGISTER.folder());
    private static final Finder STAFF = SEARCH.as(Audience.STAFF);
    private static final Selection ACCESSIONS = Selection.ALL.of(RecordType.ACCESSION);
    private static RecordId full;

    @BeforeAll
    static void fill() {
        REGISTER.get().settings().set(RegisterSettings.REPOSITORIES, "IVA=Invented Valley Archives; MUS=Museum");
        full = REGISTER.get().batch("ann", batch -> {
            for (Entry content : List.of(
                    Samples.accession("10", "1 m", "2020-01-01").with("accessionTitle", "Søren Łukasz & Straße"),
                    Samples.accession("6a", "1 m", "Unknown").with("storageLocation", "cold  ROOM"),
                    Samples.accession("2", "1 m", "2021")
                            .with("status", "Processed")
                            .with("generalNote", "Søren"),
                    Samples.accession("2023-017")
                            .with("repository", "MUS")
                            .with("accessionTitle", "x".repeat(40_000)))) {
                batch.create(RecordType.ACCESSION, content, Saving.PLAIN);
            }
            StoredRecord gone = batch.create(RecordType.ACCESSION, Samples.accession("6"), Saving.PLAIN);
            batch.create(
                    RecordType.DEACCESSION,
                    Samples.deaccession(gone.iri(), "2025-01-01").with("deaccessionScope", "Whole"),
                    Saving.PLAIN);
            batch.create(RecordType.AGENT, Entry.of("name", "Invented Cider Trust"), Saving.PLAIN);
            return batch.create(
                            RecordType.ACCESSION,
                            Samples.json(Bundled.text("records/every-element.json")),
                            Saving.PLAIN)
                    .id();
        });
    }

    @AfterAll
    static void close() throws Exception {
        SEARCH.close();
        REGISTER.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "COOPERATIVE pomicult",
                "ᐃᓄᒃ",
                "[IVA]2023-017",
                "[iva] 2023-0",
                "[IVA]2023 ledgers",
                "0031",
                "trust@example.org",
                "$3,000",
                "deed-2023",
                "2023.017 harvest",
                "Donation",
                "personne morale",
                "(ledgers) \"labels",
                "$"
            })
    void findsARecordBy(String typed) {
        assertThat(STAFF.ids(ACCESSIONS.matching(typed))).containsExactly(full);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "*:*", "title:ledgers", "ledgers OR nothing", "\\", "~^", "2023-018", "017-2023"})
    void takesQuerySyntaxAsText(String typed) {
        assertThat(STAFF.count(Selection.ALL.matching(typed))).isZero();
    }

    @Test
    void aLongQueryIsAnsweredAndALongerOneRefused() {
        String codes = IntStream.range(0, 215)
                .mapToObj(it -> (char) ('a' + it % 26) + "-" + it / 26)
                .collect(Collectors.joining(" "));
        assertThat(STAFF.count(Selection.ALL.matching(codes))).isZero();
        assertThatThrownBy(() -> Selection.ALL.matching("x".repeat(1001))).isInstanceOf(Refusal.class);
    }

    @Test
    void anElementThatDoesNotExistIsNotSaidToBeMissingNowhere() {
        assertThat(STAFF.count(ACCESSIONS.with(Facet.MISSING, List.of("generalNote"))))
                .isPositive();
        assertThatThrownBy(() -> STAFF.count(ACCESSIONS.with(Facet.MISSING, List.of("donor"))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("donor");
    }

    @Test
    void aTitleCountsForMoreThanANote() {
        assertThat(numbers(Selection.ALL.matching("soren"))).containsExactly("10", "2");
        assertThat(numbers(Selection.ALL.matching("lukasz & strasse"))).containsExactly("10");
    }

    @Test
    void sortsNumbersAsPeopleCount() {
        assertThat(numbers(ACCESSIONS.sortedBy(Order.NUMBER, false)))
                .containsExactly("2", "6", "6a", "10", "2023-017", "2023-017");
    }

    @Test
    void anUnknownDateComesLastEitherWay() {
        assertThat(numbers(ACCESSIONS.sortedBy(Order.DATE, false)))
                .startsWith("10", "2")
                .endsWith("6a");
        assertThat(numbers(ACCESSIONS.sortedBy(Order.DATE, true))).endsWith("2", "10", "6a");
    }

    @Test
    void pagesKeepTheTotal() {
        Selection byNumber = ACCESSIONS.sortedBy(Order.NUMBER, false);
        assertThat(STAFF.find(byNumber, 2, 2).hits()).extracting(Hit::number).containsExactly("6a", "10");
        assertThat(STAFF.find(byNumber, 9_999_999, 500)).isEqualTo(new Results(6, List.of()));
    }

    @Test
    void pagesOfAnySizeFollowTheOrderOfTheWholeListThroughTiesAndGaps() {
        for (Order order : Order.values()) {
            for (boolean descending : List.of(true, false)) {
                Selection all = Selection.ALL.sortedBy(order, descending);
                List<RecordId> whole = STAFF.ids(all);
                for (int size : List.of(1, 3)) {
                    assertThat(IntStream.rangeClosed(1, whole.size())
                                    .mapToObj(page -> STAFF.find(all, page, size))
                                    .toList())
                            .allMatch(it -> it.total() == whole.size())
                            .flatExtracting(Results::hits)
                            .extracting(Hit::id)
                            .isEqualTo(whole);
                }
            }
        }
    }

    @Test
    void aBarcodeOrAnUnsharedNumberNamesOneRecord() {
        assertThat(STAFF.exactly("0031")).contains(full);
        assertThat(STAFF.exactly("[iva]2023–017")).contains(full);
        assertThat(STAFF.exactly("2023-017")).isEmpty();
        assertThat(STAFF.exactly("003")).isEmpty();
    }

    @Test
    void eachFacetCountIsWhatChoosingItGives() {
        Selection selection = ACCESSIONS.with(Facet.YEAR, List.of("2023", "2024"));
        Map<Facet, List<FacetValue>> facets = STAFF.facets(selection);
        assertThat(facets).containsOnlyKeys(EnumSet.range(Facet.TYPE, Facet.VISIBILITY));
        facets.forEach((facet, values) -> assertThat(values)
                .allMatch(it -> STAFF.count(selection.with(facet, List.of(it.value()))) == it.count()));
        assertThat(STAFF.facets(ACCESSIONS).get(Facet.LOCATION))
                .extracting(FacetValue::value, FacetValue::count)
                .containsExactly(tuple("Cold room", 2), tuple("Cold room, shelf 2", 1));
    }

    @Test
    void workListsHoldWhatWaits() {
        Selection all = Selection.ALL.sortedBy(Order.NUMBER, false);
        assertThat(numbers(all.in(WorkList.NEEDS_ATTENTION))).containsExactly("6a");
        assertThat(numbers(all.in(WorkList.BACKLOG))).containsExactly("6a", "10", "2023-017", "2023-017");
        assertThat(numbers(all.in(WorkList.NO_LEGAL_TRANSFER))).containsExactly("2", "6a", "10", "2023-017");
        assertThat(numbers(all.in(WorkList.WHOLLY_DEACCESSIONED))).containsExactly("6");
        assertThat(STAFF.find(all.in(WorkList.SOURCE_NOT_NOTIFIED), 1, 10).hits())
                .extracting(it -> it.parent().orElseThrow().heading().english())
                .containsExactly("6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cider", "trust@example.org", "valuation", "films back", "card index", "@"})
    void onlyArchivistsMatch(String secret) {
        Selection selection = Selection.ALL.matching(secret);
        assertThat(STAFF.count(selection)).isPositive();
        for (Audience audience : List.of(Audience.READER, Audience.PUBLIC)) {
            assertThat(SEARCH.as(audience).count(selection)).isZero();
            assertThat(SEARCH.as(audience).facets(selection)).isEmpty();
        }
    }

    @Test
    void aReaderHasNoAgentsAndNoHistory() {
        assertThat(SEARCH.as(Audience.READER).find(Selection.ALL, 1, 50).hits())
                .hasSize(7)
                .allMatch(it ->
                        it.id().type() != RecordType.AGENT && it.lastSave().isEmpty() && !it.needsAttention());
    }

    @Test
    void thePublicHasOnlyWhatIsPublished() {
        Finder finder = SEARCH.as(Audience.PUBLIC);
        assertThat(finder.ids(Selection.ALL)).containsExactly(full);
        assertThat(finder.count(Selection.ALL.matching("vinegar"))).isZero();
        assertThat(finder.exactly("0031")).isEmpty();
        assertThat(finder.facets(Selection.ALL))
                .containsOnlyKeys(Facet.TYPE, Facet.YEAR, Facet.METHOD, Facet.REPOSITORY);
    }

    @Test
    void aSelectionSurvivesItsUrl() {
        Selection selection = ACCESSIONS.matching("a & b").in(WorkList.BACKLOG).sortedBy(Order.TITLE, true);
        assertThat(Selection.parse(selection.parameters())).isEqualTo(selection);
        assertThatThrownBy(() -> Selection.parse(Map.of("sort", List.of("size"))))
                .hasMessageContaining("number");
        assertThatThrownBy(() -> Selection.parse(Map.of("list", List.of("todo"))))
                .hasMessageContaining("backlog");
    }

    private static List<String> numbers(Selection selection) {
        return STAFF.find(selection, 1, 50).hits().stream().map(Hit::number).toList();
    }
}
