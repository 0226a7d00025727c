package org.accessio.catalogue;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.accessio.catalogue.OaiRequest.Fault;
import org.accessio.register.Holders;
import org.accessio.register.PublicStamps;
import org.accessio.register.PublicStamps.Stamp;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.RecordType;
import org.accessio.text.Language;
import org.apache.jena.graph.Node;

/** OAI-PMH 2.0 over the public graph. A record's identifier is its IRI, and its set is its repository. */
public final class Oai {
    public static final String PATH = "/oai";
    private static final String NS = "http://www.openarchives.org/OAI/2.0/";
    private static final String DC_SCHEMA = NS + "oai_dc.xsd";
    private static final int PART = 100;

    private final Catalogue catalogue;
    private final Register register;
    private volatile Known known = new Known("", List.of());

    private record Known(String position, List<Stamp> stamps) {}

    public Oai(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.register = catalogue.register();
    }

    /** The whole answer, which for a wrong request holds the protocol's own error. */
    public String answer(Map<String, List<String>> parameters, Language language) {
        // A harvester asks next time for what came after this, which must take in a save that is under way.
        Instant now = register.completeUntil().truncatedTo(ChronoUnit.SECONDS);
        Map<String, String> echoed = new TreeMap<>();
        try {
            OaiRequest request = OaiRequest.of(parameters);
            echoed.putAll(request.given());
            return register.read(() ->
                    envelope(now, echoed, xml -> xml.element(request.verb(), () -> answer(request.resumed(), xml))));
        } catch (Fault fault) {
            return envelope(now, echoed, xml -> xml.text("error", fault.words().in(language), "code", fault.code()));
        }
    }

    private String envelope(Instant now, Map<String, String> arguments, Consumer<XmlWriter> content) {
        return XmlWriter.document(xml -> xml.element(
                "OAI-PMH",
                () -> {
                    xml.text("responseDate", now.toString());
                    xml.text(
                            "request",
                            address(),
                            arguments.entrySet().stream()
                                    .flatMap(it -> Stream.of(it.getKey(), it.getValue()))
                                    .toArray(String[]::new));
                    content.accept(xml);
                },
                "xmlns",
                NS,
                "xmlns:xsi",
                XmlWriter.INSTANCE,
                "xsi:schemaLocation",
                NS + " " + NS + "OAI-PMH.xsd"));
    }

    private void answer(OaiRequest request, XmlWriter xml) {
        if (!request.given().getOrDefault("metadataPrefix", OaiRequest.FORMAT).equals(OaiRequest.FORMAT)) {
            throw new Fault("cannotDisseminateFormat");
        }
        Optional<Stamp> named = Optional.ofNullable(request.given().get("identifier"))
                .map(it -> register.baseUrl()
                        .idOf(it)
                        .filter(id -> id.type() != RecordType.AGENT)
                        .flatMap(register.publication().stamps()::of)
                        .orElseThrow(() -> new Fault("idDoesNotExist")));
        switch (request.verb()) {
            case "Identify" -> identify(xml);
            case "ListMetadataFormats" ->
                xml.element("metadataFormat", () -> {
                    xml.text("metadataPrefix", OaiRequest.FORMAT);
                    xml.text("schema", DC_SCHEMA);
                    xml.text("metadataNamespace", NS + "oai_dc/");
                });
            case "ListSets" -> sets(xml);
            case "GetRecord" -> record(named.orElseThrow(), "", xml);
            default -> list(request, xml);
        }
    }

    private void identify(XmlWriter xml) {
        xml.text("repositoryName", catalogue.title().english());
        xml.text("baseURL", address());
        xml.text("protocolVersion", "2.0");
        xml.text("adminEmail", catalogue.contact().orElse("nobody@example.invalid"));
        xml.text("earliestDatestamp", Instant.EPOCH.toString());
        xml.text("deletedRecord", "persistent");
        xml.text("granularity", "YYYY-MM-DDThh:mm:ssZ");
    }

    private void sets(XmlWriter xml) {
        Holders holders = register.publication().holders();
        List<Node> all = holders.all();
        if (all.isEmpty()) {
            throw new Fault("noSetHierarchy");
        }
        all.forEach(it -> xml.element("set", () -> {
            xml.text("setSpec", Holders.key(it));
            xml.text("setName", holders.nameOf(it).orElse(catalogue.title().english()));
        }));
    }

    private void list(OaiRequest request, XmlWriter xml) {
        List<Stamp> rest = stamps().stream()
                .filter(it -> !it.at().isBefore(request.from())
                        && !it.at().isAfter(request.until())
                        && it.id().path().compareTo(request.after()) > 0)
                .filter(it -> request.set().isEmpty() || it.isHeldBy(request.set()))
                .limit(PART + 1L)
                .toList();
        if (rest.isEmpty()) {
            throw new Fault("noRecordsMatch");
        }
        for (Stamp stamp : rest.subList(0, Math.min(PART, rest.size()))) {
            if (request.verb().equals("ListRecords")) {
                record(stamp, request.set(), xml);
            } else {
                header(stamp, request.set(), xml);
            }
        }
        if (rest.size() > PART || !request.after().isEmpty()) {
            xml.text(
                    "resumptionToken",
                    rest.size() > PART ? request.tokenAfter(rest.get(PART - 1).id()) : "");
        }
    }

    /** In the order of their paths, which no save changes. */
    private List<Stamp> stamps() {
        PublicStamps stamps = register.publication().stamps();
        String position = register.journal().position().toString();
        Known last = known;
        if (!last.position().equals(position)) {
            last = new Known(
                    position,
                    stamps.all().stream()
                            .filter(it -> it.id().type() != RecordType.AGENT)
                            .sorted(Comparator.comparing(it -> it.id().path()))
                            .toList());
            known = last;
        }
        return last.stamps();
    }

    private void header(Stamp stamp, String askedSet, XmlWriter xml) {
        xml.element(
                "header",
                () -> {
                    xml.text("identifier", register.baseUrl().iri(stamp.id()));
                    xml.text("datestamp", stamp.at().toString());
                    xml.each(
                            "setSpec",
                            List.of(register.publication()
                                    .holders()
                                    .published(stamp.id())
                                    .map(Holders::key)
                                    .orElse(askedSet)));
                },
                "status",
                stamp.withdrawn() ? "deleted" : "");
    }

    private void record(Stamp stamp, String askedSet, XmlWriter xml) {
        xml.element("record", () -> {
            header(stamp, askedSet, xml);
            register.publication()
                    .find(stamp.id())
                    .ifPresent(it -> xml.element("metadata", () -> dublinCore(new Description(it, catalogue), xml)));
        });
    }

    private static void dublinCore(Description about, XmlWriter xml) {
        StoredRecord record = about.record();
        xml.element(
                "oai_dc:dc",
                () -> {
                    xml.text("dc:title", about.title());
                    xml.each(
                            "dc:creator",
                            about.creators().stream()
                                    .map(Description.Party::name)
                                    .toList());
                    xml.each("dc:description", about.paragraphs());
                    xml.each("dc:publisher", List.of(about.holder()));
                    xml.each("dc:date", about.dates());
                    xml.each(
                            "dc:type",
                            List.of(
                                    record.type().holdsMaterial() ? "Collection" : "",
                                    record.type().label().english()));
                    xml.each("dc:format", about.extents());
                    xml.each(
                            "dc:identifier",
                            List.of(record.iri(), record.number().orElse("")));
                    xml.each("dc:language", about.languages());
                    xml.each("dc:relation", about.wholes());
                    xml.each(
                            "dc:rights",
                            Stream.concat(about.rights(true).stream(), about.rights(false).stream())
                                    .toList());
                },
                "xmlns:oai_dc",
                NS + "oai_dc/",
                "xmlns:dc",
                "http://purl.org/dc/elements/1.1/",
                "xmlns:xsi",
                XmlWriter.INSTANCE,
                "xsi:schemaLocation",
                NS + "oai_dc/ " + DC_SCHEMA);
    }

    private String address() {
        return register.baseUrl().text() + PATH;
    }
}
