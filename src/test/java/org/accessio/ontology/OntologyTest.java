package org.accessio.ontology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.accessio.text.Bundled;
import org.accessio.text.Folding;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;
import org.junit.jupiter.api.Test;

class OntologyTest {
    private static final Model MODEL = load("caais", "accessio", "vocabularies");

    @Test
    void everyElementOfTheStandardHasOneProperty() {
        String numbers = """
                1.1 1.2 1.2.1 1.2.2 1.2.3 1.3 1.4 1.5 1.6 1.7 2.1 2.1.1 2.1.2 2.1.3 2.1.4 2.1.5 2.1.6 2.2
                3.1 3.2 3.2.1 3.2.2 3.2.3 3.2.4 3.2.5 3.3 3.4 4.1 4.2 4.2.1 4.2.2 4.2.3 4.3 4.3.1 4.3.2 4.3.3
                4.4 4.4.1 4.4.2 4.4.3 4.5 4.5.1 4.5.2 4.5.3 5.1 5.1.1 5.1.2 5.1.3 5.1.4 6.1
                7.1 7.2 7.2.1 7.2.2 7.2.3 7.2.4 7.3""";
        assertThat(numbersOf(ofType(RDF.Property).stream())).containsExactlyInAnyOrder(numbers.split("\\s+", -1));
    }

    @Test
    void sixElementsAreMandatory() {
        assertThat(numbersOf(ofType(RDF.Property).stream()
                        .filter(it -> it.hasProperty(named("caais:obligation"), named("caais:Mandatory")))))
                .containsExactlyInAnyOrder("1.2", "2.1", "3.1", "3.2", "5.1", "7.2");
    }

    @Test
    void sevenElementsAreNotRepeatable() {
        assertThat(numbersOf(ofType(RDF.Property).stream()
                        .filter(it -> it.hasProperty(named("caais:inSection")))
                        .filter(it -> !it.getRequiredProperty(named("caais:repeatable"))
                                .getBoolean())))
                .containsExactlyInAnyOrder("1.1", "1.3", "1.5", "1.7", "3.1", "7.1", "7.3");
    }

    @Test
    void everythingHasOneLabelInEachLanguage() {
        assertThat(MODEL.listSubjects().toList()).allSatisfy(subject -> {
            Property label = subject.hasProperty(SKOS.prefLabel) ? SKOS.prefLabel : RDFS.label;
            assertThat(languages(subject, label)).containsExactlyInAnyOrder("en", "fr");
        });
    }

    @Test
    void everyPropertyHasHelpInEachLanguage() {
        assertThat(ofType(RDF.Property))
                .allSatisfy(it -> assertThat(languages(it, RDFS.comment)).containsExactlyInAnyOrder("en", "fr"));
    }

    @Test
    void everyTermIsInOneListAndOfItsClass() {
        assertThat(ofType(SKOS.Concept)).isNotEmpty().allSatisfy(term -> {
            List<Statement> schemes = term.listProperties(SKOS.inScheme).toList();
            assertThat(schemes).hasSize(1);
            Resource termClass = schemes.getFirst().getResource().getPropertyResourceValue(named("acc:termClass"));
            assertThat(term.hasProperty(RDF.type, termClass)).isTrue();
            assertThat(termClass.hasProperty(RDFS.subClassOf, SKOS.Concept)).isTrue();
        });
    }

    @Test
    void noLabelNamesTwoTermsOfOneList() {
        assertThat(ofType(SKOS.ConceptScheme))
                .allSatisfy(scheme -> assertThat(MODEL.listSubjectsWithProperty(SKOS.inScheme, scheme).toList().stream()
                                .flatMap(OntologyTest::foldedLabels))
                        .isNotEmpty()
                        .doesNotHaveDuplicates());
    }

    private static Stream<String> foldedLabels(Resource term) {
        return Stream.of(SKOS.prefLabel, SKOS.altLabel)
                .flatMap(label -> term.listProperties(label).toList().stream())
                .map(it -> Folding.key(it.getString()))
                .distinct();
    }

    private static List<String> numbersOf(Stream<Resource> elements) {
        return elements.flatMap(it -> it.listProperties(named("caais:elementNumber")).toList().stream())
                .map(Statement::getString)
                .toList();
    }

    private static List<String> languages(Resource subject, Property property) {
        return subject.listProperties(property).mapWith(Statement::getLanguage).toList();
    }

    private static List<Resource> ofType(Resource type) {
        return MODEL.listSubjectsWithProperty(RDF.type, type).toList();
    }

    private static Property named(String prefixed) {
        return MODEL.createProperty(MODEL.expandPrefix(prefixed));
    }

    private static Model load(String... names) {
        Model model = ModelFactory.createDefaultModel();
        for (String name : names) {
            RDFParser.fromString(Bundled.text("ontology/" + name + ".ttl"), Lang.TURTLE)
                    .parse(model);
        }
        return model;
    }
}
