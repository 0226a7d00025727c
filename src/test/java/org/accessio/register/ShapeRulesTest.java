package org.accessio.register;

import static org.accessio.testing.Samples.accession;
import static org.accessio.testing.Samples.component;
import static org.accessio.testing.Samples.deaccession;
import static org.accessio.testing.Samples.resource;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Text;
import org.accessio.testing.TestRegister;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each mandatory element, linking rule and policy: a record that its shape refuses, and one that passes. */
class ShapeRulesTest {
    @AutoClose
    static final TestRegister FOLDER = new TestRegister();

    private static final Register REGISTER = FOLDER.get();
    private static final String ACCESSION = save(RecordType.ACCESSION, accession("L-1"));
    private static final String PROCESSED_ACCESSION =
            save(RecordType.ACCESSION, accession("L-2").with(Keys.STATUS, "Accession complete"));
    private static final String RESOURCE = save(RecordType.RESOURCE, resource("F-1"));
    private static final String PROCESSED_RESOURCE =
            save(RecordType.RESOURCE, resource("F-2").with(Keys.STATUS, "Processed"));
    private static final String COMPONENT = save(RecordType.COMPONENT, component(RESOURCE));
    private static final String DIGITAL_OBJECT = save(RecordType.DIGITAL_OBJECT, Entry.of("title", "Scan"));

    @AfterEach
    void bringBackThePolicy() {
        REGISTER.settings().set(RegisterSettings.DEACCESSION_POLICY, "any");
    }

    static Stream<Arguments> omissions() {
        return Stream.of(
                omission("no identifier", it -> it.without("identifier"), "identifier 1.2"),
                omission("no source", it -> it.without("source"), "source 2.1"),
                omission("a donor but no creator", change("source", "sourceRole", "Donor"), "source 2.1"),
                omission("a creator with no name", change("source", "sourceName", ""), "source[0].sourceName 2.1.2"),
                omission("no date of material", it -> it.without("dateOfMaterial"), "dateOfMaterial 3.1"),
                omission("no extent", it -> it.without("extent"), "extent 3.2"),
                omission(
                        "an extent, but not received", change("extent", "extentType", "Extent retained"), "extent 3.2"),
                omission(
                        "an extent with no quantity",
                        change("extent", "quantityAndUnitOfMeasure", ""),
                        "extent[0].quantityAndUnitOfMeasure 3.2.2"),
                omission("no event", it -> it.without("event"), "event 5.1"),
                omission("only a legal transfer", change("event", "eventType", "Legal transfer"), "event 5.1"),
                omission("a transfer with no date", change("event", "eventDate", ""), "event[0].eventDate 5.1.2"));
    }

    @ParameterizedTest
    @MethodSource("omissions")
    void anAccessionThatLacksAMandatoryElementIsRefusedAtThatElement(UnaryOperator<Entry> omit, String where) {
        assertThat(problems(RecordType.ACCESSION, omit.apply(accession("M-1"))))
                .extracting(it -> it.path() + " " + it.element())
                .containsExactly(where);
    }

    @Test
    void theMandatoryElementsAreEnoughAndMayBeUnknown() {
        Entry unknown = change("source", "sourceName", "Unknown")
                .apply(accession("M-2", "Not yet determined", "Inconnu"))
                .with("dateOfMaterial", "Unknown");

        StoredRecord known = REGISTER.create("ann", RecordType.ACCESSION, accession("M-3"));
        StoredRecord vague = REGISTER.create("ann", RecordType.ACCESSION, unknown);

        assertThat(REGISTER.attention(known)).isEmpty();
        assertThat(REGISTER.attention(vague))
                .extracting(Problem::element)
                .containsExactly("2.1.2", "3.1", "3.2.2", "5.1.2");
    }

    @Test
    void theRegisterWritesTheRecordCreatedEntryThatTheShapesRequire() {
        StoredRecord saved = REGISTER.get(REGISTER.resolve(List.of(RecordType.ACCESSION), ACCESSION));
        StoredRecord stripped = saved.withContent(saved.content().without(Keys.CREATION_OR_REVISION));

        assertThat(REGISTER.brokenRules(saved)).isEmpty();
        assertThat(REGISTER.brokenRules(stripped)).extracting(Problem::element).containsExactly("7.2");
    }

    @Test
    void everyBrokenRuleIsReportedAtOnceInTheOrderOfTheForm() {
        assertThat(problems(RecordType.ACCESSION, Entry.of("acquisitionMethod", "Donasion", "titel", "x")))
                .extracting(Problem::element)
                .containsExactly("", "1.2", "1.5", "2.1", "3.1", "3.2", "5.1");
    }

    @ParameterizedTest
    @CsvSource({
        "repository, A, B",
        "accessionTitle, A, B",
        "acquisitionMethod, Donation, Purchase",
        "status, Processed, Accession complete",
        "dateOfMaterial, 1901, 1902",
        "rulesOrConventions, A, B",
        "languageOfAccessionRecord, English, French"
    })
    void anElementThatDoesNotRepeatTakesOneValue(String key, String first, String second) {
        Entry once = accession("M-4").with(key, first);

        assertThat(problems(RecordType.ACCESSION, once)).isEmpty();
        assertThat(paths(RecordType.ACCESSION, once.plus(key, new Text(second))))
                .containsExactly(key);
    }

    @Test
    void anAccessionFeedsResourcesAndComponentsOnly() {
        Entry feeding = accession("M-5").with(Keys.RESOURCE, RESOURCE).plus(Keys.RESOURCE, new Text(COMPONENT));

        assertThat(problems(RecordType.ACCESSION, feeding)).isEmpty();
        assertThat(shapesRefuse(RecordType.ACCESSION, feeding, Keys.RESOURCE, DIGITAL_OBJECT))
                .containsExactly(Keys.RESOURCE);
    }

    @Test
    void aDeaccessionIsRemovedFromExactlyOneAccessionOrResource() {
        Entry valid = deaccession(ACCESSION, "2025");

        assertThat(problems(RecordType.DEACCESSION, valid)).isEmpty();
        assertThat(problems(RecordType.DEACCESSION, deaccession(RESOURCE, "2025")))
                .isEmpty();
        assertThat(paths(RecordType.DEACCESSION, valid.without(Keys.REMOVED_FROM)))
                .containsExactly(Keys.REMOVED_FROM);
        assertThat(paths(RecordType.DEACCESSION, valid.plus(Keys.REMOVED_FROM, new Text(RESOURCE))))
                .containsExactly(Keys.REMOVED_FROM);
        for (String wrong : List.of(COMPONENT, DIGITAL_OBJECT, ACCESSION + "x")) {
            assertThat(shapesRefuse(RecordType.DEACCESSION, valid, Keys.REMOVED_FROM, wrong))
                    .containsExactly(Keys.REMOVED_FROM);
            assertThat(paths(RecordType.DEACCESSION, deaccession(wrong, "2025")))
                    .containsExactly(Keys.REMOVED_FROM);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2025-09-02", "2025-02-30", "last spring"})
    void aDeaccessionNeedsADateThatHasCome(String date) {
        assertThat(paths(RecordType.DEACCESSION, deaccession(ACCESSION, date))).containsExactly(Keys.DATE);
    }

    @Test
    void aComponentIsPartOfOneResourceOrComponentAndNeverOfItself() {
        String inner = save(RecordType.COMPONENT, component(COMPONENT));

        assertThat(paths(RecordType.COMPONENT, component(""))).containsExactly(Keys.PART_OF);
        assertThat(shapesRefuse(RecordType.COMPONENT, component(RESOURCE), Keys.PART_OF, ACCESSION))
                .containsExactly(Keys.PART_OF);
        assertThat(afterChanging(COMPONENT, Keys.PART_OF, inner)).containsExactly(Keys.PART_OF);
        assertThat(afterChanging(COMPONENT, Keys.PART_OF, COMPONENT)).containsExactly(Keys.PART_OF);
        assertThat(afterChanging(inner, Keys.PART_OF, PROCESSED_RESOURCE)).isEmpty();
    }

    @Test
    void accrualsLeadBackToAFirstAccession() {
        String accrual = save(RecordType.ACCESSION, accession("M-6").with(Keys.ACCRUAL_TO, "l-1"));

        assertThat(afterChanging(ACCESSION, Keys.ACCRUAL_TO, accrual)).containsExactly(Keys.ACCRUAL_TO);
        assertThat(afterChanging(ACCESSION, Keys.ACCRUAL_TO, PROCESSED_ACCESSION))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "any, true, true",
        "accession-until-processed, false, true",
        "resource-once-processed, true, false",
        "both, false, false"
    })
    void thePolicyLimitsWhatANewDeaccessionIsLinkedTo(
            String policy, boolean processedAccession, boolean unprocessedResource) {
        REGISTER.settings().set(RegisterSettings.DEACCESSION_POLICY, policy);

        assertThat(Stream.of(ACCESSION, PROCESSED_RESOURCE, PROCESSED_ACCESSION, RESOURCE)
                        .map(it -> problems(RecordType.DEACCESSION, deaccession(it, "2025"))
                                .isEmpty()))
                .containsExactly(true, true, processedAccession, unprocessedResource);
    }

    @Test
    void thePolicyIsJudgedOnlyWhenALinkIsMadeOrMoved() {
        String older = save(RecordType.DEACCESSION, deaccession(PROCESSED_ACCESSION, "2024"));
        REGISTER.settings().set(RegisterSettings.DEACCESSION_POLICY, "both");

        assertThat(afterChanging(older, Keys.DESCRIPTION, "Corrected")).isEmpty();
        assertThat(afterChanging(older, Keys.REMOVED_FROM, RESOURCE)).containsExactly(Keys.REMOVED_FROM);
    }

    private static Arguments omission(String name, UnaryOperator<Entry> omit, String where) {
        return Arguments.of(Named.of(name, omit), where);
    }

    private static UnaryOperator<Entry> change(String element, String part, String value) {
        return content -> content.mapEntries(element, it -> it.with(part, value));
    }

    private static String save(RecordType type, Entry content) {
        return REGISTER.create("ann", type, content).iri();
    }

    private static List<Problem> problems(RecordType type, Entry content) {
        try {
            REGISTER.rehearse("ann", it -> it.create(type, content, Saving.PLAIN));
            return List.of();
        } catch (BrokenRules broken) {
            return broken.problems();
        }
    }

    private static List<String> paths(RecordType type, Entry content) {
        return problems(type, content).stream().map(Problem::path).distinct().toList();
    }

    /** Puts a link past the reading of typed text, which would refuse it first, so that only the shapes judge it. */
    private static List<String> shapesRefuse(RecordType type, Entry valid, String key, String iri) {
        StoredRecord record = REGISTER.rehearse("ann", it -> it.create(type, valid, Saving.PLAIN));
        return REGISTER.brokenRules(record.withContent(record.content().with(key, iri))).stream()
                .map(Problem::path)
                .toList();
    }

    private static List<String> afterChanging(String iri, String key, String value) {
        RecordId id = REGISTER.find(iri).orElseThrow().id();
        try {
            REGISTER.rehearse("ann", it -> it.amend(id, "", content -> content.with(key, value)));
            return List.of();
        } catch (BrokenRules broken) {
            return broken.problems().stream().map(Problem::path).toList();
        }
    }
}
