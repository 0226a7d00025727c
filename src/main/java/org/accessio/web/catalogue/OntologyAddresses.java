package org.accessio.web.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.accessio.schema.Schema;
import org.accessio.text.Bundled;
import org.accessio.web.Access;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LabelToNode;

/** The ontology, terms and shapes as they ship. It has no way to the register, so local ones cannot show here. */
final class OntologyAddresses implements Routes {
    private static final String PATH = "/ontology";
    private static final String ALIGNMENT = "ontology/rico-alignment.ttl";

    /** Shipped files that are served as one document. */
    private record Part(String name, List<String> texts) {
        static Part of(String name, List<String> files) {
            return new Part(name, files.stream().map(Bundled::text).toList());
        }

        static Part of(String file) {
            return of(file.replaceAll(".*/|\\.ttl", ""), List.of(file));
        }

        Graph graph() {
            Graph graph = GraphMemFactory.createDefaultGraph();
            for (String text : texts) {
                // Blank nodes get the same labels at every start, and so the document keeps its ETag.
                UUID seed = UUID.nameUUIDFromBytes(text.getBytes(UTF_8));
                RDFParser.fromString(text, Lang.TURTLE)
                        .labelToNode(LabelToNode.createScopeByDocumentHash(seed))
                        .parse(graph);
            }
            return graph;
        }

        /** Turtle is sent as it was written, with its comments. */
        String in(Format format) {
            return format == Format.TURTLE ? String.join("\n", texts) : RdfText.of(graph(), format);
        }
    }

    private static final Part WHOLE = Part.of(
            "ontology",
            Stream.of(Schema.ONTOLOGY_FILES, List.of(ALIGNMENT), Schema.SHAPE_FILES)
                    .flatMap(List::stream)
                    .toList());
    private static final List<Part> PARTS = List.of(
            Part.of("ontology/caais.ttl"),
            Part.of("ontology/accessio.ttl"),
            Part.of("ontology/vocabularies.ttl"),
            Part.of(ALIGNMENT),
            Part.of("shapes", Schema.SHAPE_FILES),
            new Part("public-shapes", List.of(PublicProfile.text())),
            Part.of("shapes/policies/accession-until-processed.ttl"),
            Part.of("shapes/policies/resource-once-processed.ttl"),
            Part.of("shapes/profiles/arctos.ttl"));

    private final Map<String, String> written = new ConcurrentHashMap<>();

    @Override
    public void addTo(Router router) {
        router.get(PATH, Access.OPEN, this::whole).cors();
        for (Format format : Format.values()) {
            router.get(PATH + "." + format.suffix(), Access.OPEN, this::whole).cors();
        }
        router.get(PATH + "/{part}", Access.OPEN, this::part).cors();
    }

    private void whole(Visit visit) {
        Negotiation answer = Negotiation.to(visit);
        if (answer.isHtml()) {
            List<String> parts = PARTS.stream().map(Part::name).toList();
            answer.render("catalogue/ontology.jte", Map.of("guide", Shipped.GUIDE, "parts", parts));
        } else {
            send(answer, WHOLE);
        }
    }

    private void part(Visit visit) {
        Negotiation answer = Negotiation.to(visit);
        Part part = PARTS.stream()
                .filter(it -> it.name().equals(answer.name()))
                .findFirst()
                .orElseThrow(HttpRefusal::notFound);
        if (answer.isHtml()) {
            visit.redirect(PATH);
        } else {
            send(answer, part);
        }
    }

    private void send(Negotiation answer, Part part) {
        Format format = answer.format();
        answer.send(written.computeIfAbsent(part.name() + "." + format.suffix(), unused -> part.in(format)));
    }

    private static final class Shipped {
        static final OntologyGuide GUIDE = new OntologyGuide(Schema.shipped(), WHOLE.graph());
    }
}
