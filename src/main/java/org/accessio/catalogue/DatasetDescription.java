package org.accessio.catalogue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.schema.Acc;
import org.accessio.schema.Caais;
import org.accessio.schema.RecordType;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.vocabulary.DCAT;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;
import org.apache.jena.vocabulary.VCARD4;
import org.apache.jena.vocabulary.VOID;

/** The public graph described in VoID and DCAT, as it stands at one moment. */
public final class DatasetDescription {
    public static final String PATH = "/void";

    private static final String MEDIA_TYPES = "https://www.iana.org/assignments/media-types/";

    private final Model model = ModelFactory.createDefaultModel();
    private final Map<RecordType, Integer> counts = new EnumMap<>(RecordType.class);
    private final List<RecordId> examples = new ArrayList<>();
    private final String base;
    private final Resource dataset;

    public DatasetDescription(Catalogue catalogue) {
        Register register = catalogue.register();
        base = register.baseUrl().text();
        dataset = part("dataset", VOID.Dataset).addProperty(RDF.type, DCAT.Dataset);
        add(dataset, DCTerms.title, catalogue.title());
        add(dataset, DCTerms.description, Messages.get("catalogue.data.description"));
        model.createResource(base + PATH, VOID.DatasetDescription).addProperty(foaf("primaryTopic"), dataset);
        for (String vocabulary : List.of(Caais.NS, Acc.NS, Prefixes.RICO, SKOS.uri)) {
            dataset.addProperty(VOID.vocabulary, model.createResource(vocabulary));
        }
        Catalogue.TYPES.forEach(type -> describePartition(type, catalogue.ids(type)));
        dataset.addProperty(
                VOID.entities,
                String.valueOf(counts.values().stream().mapToInt(it -> it).sum()),
                XSDDatatype.XSDinteger);
        Resource download = describeAccess();
        catalogue.licence().map(it -> model.createResource(it.address())).ifPresent(licence -> {
            dataset.addProperty(DCTerms.license, licence);
            download.addProperty(DCTerms.license, licence);
        });
        catalogue
                .contact()
                .ifPresent(it -> dataset.addProperty(
                        DCAT.contactPoint,
                        part("contact", VCARD4.Organization)
                                .addProperty(VCARD4.fn, catalogue.title().english())
                                .addProperty(VCARD4.hasEmail, model.createResource("mailto:" + it))));
        Optional.of(register.read(register.publication().stamps()::ofGraph))
                .filter(Instant.EPOCH::isBefore)
                .ifPresent(it -> dataset.addProperty(DCTerms.modified, it.toString(), XSDDatatype.XSDdateTime));
        dataset.addProperty(DCTerms.conformsTo, at("/ontology/public-shapes"));
        String archive = register.settings().get(RegisterSettings.REPOSITORY);
        if (!archive.isEmpty()) {
            dataset.addProperty(
                    DCTerms.publisher, part("publisher", foaf("Organization")).addProperty(foaf("name"), archive));
        }
    }

    public Graph graph() {
        return model.getGraph();
    }

    /** How many records of a type are public. */
    public int count(RecordType type) {
        return counts.getOrDefault(type, 0);
    }

    public Optional<RecordId> example() {
        return examples.stream().findFirst();
    }

    private void describePartition(RecordType type, List<RecordId> ids) {
        counts.put(type, ids.size());
        if (!ids.isEmpty()) {
            examples.add(ids.getFirst());
            dataset.addProperty(VOID.exampleResource, at("/" + ids.getFirst().path()))
                    .addProperty(
                            VOID.classPartition,
                            at(PATH + "#" + type.path())
                                    .addProperty(VOID._class, model.createResource(type.classIri()))
                                    .addProperty(VOID.entities, String.valueOf(ids.size()), XSDDatatype.XSDinteger));
        }
    }

    private Resource describeAccess() {
        Resource download = part("dump", DCAT.Distribution)
                .addProperty(DCAT.downloadURL, at(Dump.PATH))
                .addProperty(DCAT.accessURL, at(Dump.PATH))
                .addProperty(DCAT.mediaType, model.createResource(MEDIA_TYPES + "application/n-triples"))
                .addProperty(DCAT.compressFormat, model.createResource(MEDIA_TYPES + "application/gzip"));
        Resource service = part("service", DCAT.DataService)
                .addProperty(DCAT.endpointURL, at("/sparql"))
                .addProperty(DCAT.endpointDescription, at("/sparql"))
                .addProperty(DCTerms.conformsTo, model.createResource("https://www.w3.org/TR/sparql11-protocol/"))
                .addProperty(DCAT.servesDataset, dataset);
        add(service, DCTerms.title, Messages.get("catalogue.data.endpoint"));
        dataset.addProperty(DCAT.landingPage, at("/"))
                .addProperty(VOID.uriSpace, base + "/")
                .addProperty(VOID.sparqlEndpoint, at("/sparql"))
                .addProperty(VOID.dataDump, at(Dump.PATH))
                .addProperty(DCAT.distribution, download);
        return download;
    }

    private Resource part(String name, Resource type) {
        return model.createResource(base + PATH + "#" + name, type);
    }

    private Resource at(String path) {
        return model.createResource(base + path);
    }

    private Property foaf(String name) {
        return model.createProperty(Prefixes.FOAF, name);
    }

    private static void add(Resource subject, Property property, Words words) {
        for (Language language : Language.values()) {
            subject.addProperty(property, words.in(language), language.tag());
        }
    }
}
