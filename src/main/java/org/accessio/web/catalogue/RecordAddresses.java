package org.accessio.web.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.catalogue.Catalogue;
import org.accessio.catalogue.Ead;
import org.accessio.catalogue.Preview;
import org.accessio.catalogue.PublicRecord;
import org.accessio.catalogue.SchemaOrg;
import org.accessio.register.Audience;
import org.accessio.register.Holders;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Term;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** What the IRI of a record or of a local term leads to, and the staff's preview of it. */
final class RecordAddresses implements Routes {
    private static final String TEMPLATE = "catalogue/record.jte";

    private final Register register;
    private final Catalogue catalogue;
    private final PublicWording facts;

    RecordAddresses(Register register) {
        this.register = register;
        this.catalogue = new Catalogue(register);
        this.facts = new PublicWording(register);
    }

    @Override
    public void addTo(Router router) {
        for (RecordType type : RecordType.values()) {
            router.get("/" + type.path() + "/{id}", Access.OPEN, visit -> record(visit, type))
                    .cors();
        }
        Catalogue.TYPES.forEach(
                type -> router.get("/" + type.path(), Access.OPEN, visit -> visit.redirect("/?type=" + type.path())));
        for (RecordType type : RecordType.values()) {
            // Not for readers: it shows attachments that will be public one day, and are not yet.
            router.get("/staff/" + type.path() + "/{id}/preview", Access.ARCHIVIST, visit -> preview(visit, type));
        }
        router.get(Holders.PATH + "{id}", Access.OPEN, this::holder).cors();
        router.get("/terms/{id}", Access.OPEN, this::term).cors();
    }

    private void record(Visit visit, RecordType type) {
        if (visit.path("id").endsWith(Ead.SUFFIX)) {
            Negotiation.send(
                    visit,
                    "application/xml",
                    RecordId.of(type, visit.path("id").replace(Ead.SUFFIX, ""))
                            .flatMap(it -> Ead.of(it, catalogue))
                            .orElseThrow(HttpRefusal::notFound));
            return;
        }
        Negotiation answer = Negotiation.to(visit);
        RecordId id = RecordId.of(type, answer.name()).orElseThrow(HttpRefusal::notFound);
        if (visit.signedIn().isPresent() && !visit.query("view").equals("public")) {
            answerStaff(answer, id);
            return;
        }
        register.reading(() -> {
            PublicRecord shown = published(id);
            Negotiation.lastChanged(visit, register.publication().stamps().ofPage(id));
            if (answer.isHtml()) {
                answer.render(
                        TEMPLATE,
                        Map.of(
                                "view",
                                view(shown, register.publication()::find),
                                "schemaOrg",
                                SchemaOrg.of(shown.record(), catalogue),
                                "hasEad",
                                type != RecordType.AGENT,
                                "contact",
                                catalogue.contact().orElse("")));
            } else {
                answer.send(shown.graph());
            }
        });
    }

    private PublicRecord published(RecordId id) {
        return catalogue.find(id).orElseThrow(HttpRefusal::notFound);
    }

    private void answerStaff(Negotiation answer, RecordId id) {
        Visit visit = answer.visit();
        visit.context().removeHeader("Access-Control-Allow-Origin");
        if (answer.isHtml()) {
            visit.redirect("/staff/" + id.path());
            return;
        }
        Audience audience = visit.audience();
        StoredRecord record =
                register.find(id).filter(it -> audience.sees(it.type())).orElseThrow(HttpRefusal::notFound);
        answer.send(register.graphOf(audience.view(record, register.schema())));
    }

    private void preview(Visit visit, RecordType type) {
        RecordId id = RecordId.of(type, visit.path("id")).orElseThrow(HttpRefusal::notFound);
        visit.render("catalogue/preview.jte", register.read(() -> {
            StoredRecord record = register.find(id).orElseThrow(HttpRefusal::notFound);
            PublicRecord shown = new Preview(register).of(id);
            return Map.of(
                    "view",
                    view(shown, it -> register.find(it).map(register.publication()::preview)),
                    "state",
                    state(record),
                    "warnings",
                    register.namesGivenAway(record),
                    "isPublic",
                    register.publication().isPublic(id),
                    "turtle",
                    RdfText.of(shown.graph(), Format.TURTLE));
        }));
    }

    private Words state(StoredRecord record) {
        if (register.publication().isPublic(record.id())) {
            return Messages.get("catalogue.preview.public");
        }
        boolean waits = record.content()
                .text(Keys.REMOVED_FROM)
                .flatMap(register.baseUrl()::idOf)
                .filter(it -> !register.publication().isPublic(it))
                .isPresent();
        return waits ? Messages.get("catalogue.preview.waits") : Messages.get("catalogue.preview.private");
    }

    private RecordView view(PublicRecord shown, PublicWording.Finder finder) {
        StoredRecord record = shown.record();
        return new RecordView(
                record.iri(),
                "/" + record.id().path(),
                facts.head(shown),
                facts.of(shown),
                facts.referrers(shown, finder),
                catalogue.licence(),
                RdfText.embedded(shown.graph()));
    }

    private void holder(Visit visit) {
        Negotiation answer = Negotiation.to(visit);
        String path = Holders.PATH + answer.name();
        String iri = register.baseUrl().text() + path;
        Graph graph = catalogue.term(iri).orElseThrow(HttpRefusal::notFound);
        if (!answer.isHtml()) {
            answer.send(graph);
            return;
        }
        Optional<String> name = register.publication().holders().nameOf(NodeFactory.createURI(iri));
        List<Fact.Line> links = graph.stream()
                .filter(it -> List.of("identifier", "sameAs")
                        .contains(it.getPredicate().getLocalName()))
                .map(Triple::getObject)
                .map(it -> it.isURI() ? it.getURI() : it.getLiteralLexicalForm())
                .sorted()
                .map(it -> new Fact.Line(Words.same(it), Words.NONE, it.startsWith("http") ? it : ""))
                .toList();
        List<Fact> shown = Stream.of(
                        new Fact(Messages.get("catalogue.holder.elsewhere"), links),
                        new Fact(
                                Messages.get("catalogue.title"),
                                List.of(new Fact.Line(
                                        Messages.get("catalogue.holder.records"),
                                        Words.NONE,
                                        "/?repository=" + Addresses.encode(name.orElse(""))))))
                .filter(it -> !it.lines().isEmpty())
                .toList();
        RecordView.Head head = new RecordView.Head(
                Messages.get("search.facet.repository"),
                name.map(Words::same).orElse(catalogue.title()),
                Words.NONE,
                List.of(),
                "",
                false);
        answer.render(
                TEMPLATE,
                Map.of(
                        "view",
                        new RecordView(
                                iri, path, head, shown, List.of(), catalogue.licence(), RdfText.embedded(graph))));
    }

    private void term(Visit visit) {
        Negotiation answer = Negotiation.to(visit);
        String path = "/terms/" + answer.name();
        String iri = register.baseUrl().text() + path;
        Graph graph = catalogue.term(iri).orElseThrow(HttpRefusal::notFound);
        if (!answer.isHtml()) {
            answer.send(graph);
            return;
        }
        Term term = register.terms().get(iri).orElseThrow(HttpRefusal::notFound);
        Optional<Fact> list = register.terms()
                .list(term.list())
                .map(it -> new Fact(Messages.get("catalogue.term.list"), List.of(Fact.Line.of(it.label()))));
        RecordView view = new RecordView(
                iri,
                path,
                new RecordView.Head(
                        Messages.get("catalogue.term.kind"), term.label(), Words.NONE, List.of(), "", false),
                list.stream().toList(),
                List.of(),
                catalogue.licence(),
                RdfText.embedded(graph));
        answer.render(TEMPLATE, Map.of("view", view));
    }
}
