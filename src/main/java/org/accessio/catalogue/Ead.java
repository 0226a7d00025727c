package org.accessio.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.accessio.register.RecordId;
import org.accessio.schema.RecordType;
import org.accessio.text.NaturalOrder;

/** A public record as a finding aid in EAD 2002, with its public components. */
public final class Ead {
    public static final String SUFFIX = ".ead.xml";
    private static final int DEEPEST = 100;

    private final Catalogue catalogue;
    private final XmlWriter xml;

    private Ead(Catalogue catalogue, XmlWriter xml) {
        this.catalogue = catalogue;
        this.xml = xml;
    }

    /** Empty unless the record is public. */
    public static Optional<String> of(RecordId id, Catalogue catalogue) {
        return catalogue
                .register()
                .read(() -> catalogue
                        .register()
                        .publication()
                        .find(id)
                        .filter(it -> Catalogue.TYPES.contains(it.type()))
                        .map(record -> XmlWriter.document(
                                xml -> new Ead(catalogue, xml).write(new Description(record, catalogue)))));
    }

    private void write(Description about) {
        RecordType type = about.record().type();
        xml.element(
                "ead",
                () -> {
                    xml.element("eadheader", () -> {
                        xml.text(
                                "eadid",
                                about.record().id().path(),
                                "url",
                                about.record().iri());
                        xml.element(
                                "filedesc",
                                () -> xml.element("titlestmt", () -> xml.text("titleproper", about.title())));
                    });
                    xml.element(
                            "archdesc",
                            () -> {
                                describe(about);
                                List<Description> parts = parts(about);
                                if (!parts.isEmpty()) {
                                    xml.element("dsc", () -> parts.forEach(it -> component(it, 1)));
                                }
                            },
                            "level",
                            type == RecordType.RESOURCE ? "collection" : "otherlevel",
                            "otherlevel",
                            type == RecordType.RESOURCE ? "" : type.name().toLowerCase(Locale.ROOT));
                },
                "xmlns",
                "urn:isbn:1-931666-22-9",
                "xmlns:xsi",
                XmlWriter.INSTANCE,
                "xsi:schemaLocation",
                "urn:isbn:1-931666-22-9 http://www.loc.gov/ead/ead.xsd");
    }

    private void component(Description about, int depth) {
        xml.element(
                "c",
                () -> {
                    describe(about);
                    parts(about).stream().filter(unused -> depth < DEEPEST).forEach(it -> component(it, depth + 1));
                },
                "level",
                "otherlevel",
                "otherlevel",
                "component");
    }

    private void describe(Description about) {
        xml.element("did", () -> {
            xml.text("unittitle", about.title());
            xml.each("unitid", about.record().number().stream().toList());
            about.dates().forEach(it -> xml.text("unitdate", it, "normal", about.normalDate()));
            about.creators()
                    .forEach(it -> xml.element(
                            "origination",
                            () -> xml.text("name", it.name(), "authfilenumber", it.iri()),
                            "label",
                            "creator"));
            about.extents().forEach(it -> xml.element("physdesc", () -> xml.text("extent", it)));
            about.languages().forEach(it -> xml.element("langmaterial", () -> xml.text("language", it)));
            Optional.of(about.holder())
                    .filter(it -> !it.isEmpty())
                    .ifPresent(it -> xml.element("repository", () -> xml.text("corpname", it)));
        });
        note("scopecontent", about.paragraphs());
        note("acqinfo", about.givers().stream().map(Description.Party::name).toList());
        note("accessrestrict", about.rights(true));
        note("userestrict", about.rights(false));
    }

    private void note(String name, List<String> paragraphs) {
        if (!paragraphs.isEmpty()) {
            xml.element(name, () -> xml.each("p", paragraphs));
        }
    }

    private List<Description> parts(Description whole) {
        return catalogue.find(whole.record().id()).stream()
                .flatMap(it -> it.referrers().stream())
                .filter(it -> it.type() == RecordType.COMPONENT)
                .flatMap(it -> catalogue.register().publication().find(it).stream())
                .sorted(Comparator.comparing(it -> NaturalOrder.key(it.heading().english())))
                .map(it -> new Description(it, catalogue))
                .toList();
    }
}
