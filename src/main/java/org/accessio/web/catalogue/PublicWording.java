package org.accessio.web.catalogue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.catalogue.Catalogue;
import org.accessio.catalogue.Prefixes;
import org.accessio.catalogue.PublicRecord;
import org.accessio.holding.Extent;
import org.accessio.holding.Restriction;
import org.accessio.holding.State;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.register.Holders;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.schema.Statements;
import org.accessio.text.Messages;
import org.accessio.text.NaturalOrder;
import org.accessio.text.Words;
import org.accessio.web.catalogue.Fact.Line;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.DCTerms;

/** Puts public records into words. It shows whatever it is given, and looks links up in the public graph. */
final class PublicWording {
    private static final Set<String> NOT_REPEATED =
            Set.of(Keys.PUBLIC, Keys.TITLE, Keys.ACCESSION_TITLE, Keys.NAME, Keys.PRELIMINARY_SCOPE_AND_CONTENT);
    private static final Set<String> FOR_MACHINES = Set.of(Keys.SHA256, Keys.BYTE_SIZE, Keys.MEDIA_TYPE);
    private static final Set<String> UNDERSTOOD =
            Set.of(Keys.AGENT, Keys.RESTRICTS, Keys.RIGHTS_START, Keys.RIGHTS_END);
    private static final int MOST_REFERRERS_LISTED = 200;
    private static final String DOT = " · ";

    private final Register register;

    PublicWording(Register register) {
        this.register = register;
    }

    RecordView.Head head(PublicRecord shown) {
        StoredRecord record = shown.record();
        Stream<Words> kind = Stream.concat(Stream.of(record.type().label()), record.number().map(Words::same).stream());
        return new RecordView.Head(
                Words.join(" ", kind.toList()),
                title(record),
                summary(record, isGone(shown)),
                record.content().texts(Keys.PRELIMINARY_SCOPE_AND_CONTENT),
                holder(shown).map(it -> it.text().english()).orElse(""),
                record.type() == RecordType.DEACCESSION || isGone(shown));
    }

    static Words title(StoredRecord record) {
        return record.title().map(Words::same).orElseGet(record::heading);
    }

    static Words inOneLine(Stream<Words> parts) {
        return Words.join(DOT, parts.filter(it -> !it.isEmpty()).toList());
    }

    List<Fact> of(PublicRecord shown) {
        StoredRecord record = shown.record();
        Statements statements = new Statements(shown.graph());
        Node node = NodeFactory.createURI(record.iri());
        Totals remaining = Totals.of(statements.objects(node, Acc.REMAINING).stream()
                .map(it -> new Measure(
                        new BigDecimal(statements.text(it, Acc.QUANTITY).orElseThrow()),
                        org.accessio.register.StoredFacts.unit(
                                statements.object(it, Acc.UNIT).orElseThrow()),
                        statements.flag(it, Acc.APPROXIMATE)))
                .toList());
        Stream<Fact> elements = register.schema().elements(record.type()).stream()
                .filter(it -> !NOT_REPEATED.contains(it.key()) && !(it.key().equals(Keys.RIGHTS) && isGone(shown)))
                .map(it -> new Fact(
                        it.label(),
                        it.key().equals(Keys.REPOSITORY)
                                ? holder(shown).stream().toList()
                                : lines(record, it)));
        Stream<Fact> facts = Stream.of(
                new Fact(
                        Messages.get("report.column.remaining"),
                        remaining.isEmpty()
                                        || remaining.equals(Extent.of(record).totals())
                                ? List.of()
                                : List.of(Line.of(
                                        remaining.describe(register.settings().get(RegisterSettings.UNITS))))),
                new Fact(
                        Messages.get("catalogue.record.modified"),
                        statements
                                .text(node, DCTerms.modified.asNode())
                                .map(it -> Line.of(Words.same(it.substring(0, it.indexOf('T')))))
                                .stream()
                                .toList()));
        return Stream.concat(elements, facts)
                .filter(it -> !it.lines().isEmpty())
                .toList();
    }

    private static boolean isGone(PublicRecord shown) {
        return shown.graph()
                .contains(
                        NodeFactory.createURI(shown.record().iri()),
                        Acc.STATE,
                        NodeFactory.createURI(State.GONE.iri()));
    }

    private static Optional<Line> holder(PublicRecord shown) {
        Statements statements = new Statements(shown.graph());
        return statements
                .object(
                        NodeFactory.createURI(shown.record().iri()),
                        NodeFactory.createURI(Prefixes.RICO + "hasOrHadHolder"))
                .flatMap(holder -> statements
                        .text(holder, NodeFactory.createURI(Prefixes.RICO + "name"))
                        .or(() -> shown.record().content().text(Keys.REPOSITORY))
                        .map(it -> new Line(Words.same(it), Words.NONE, Holders.PATH + Holders.key(holder))));
    }

    /** The records that point to one, by type. */
    List<Fact> referrers(PublicRecord shown, Finder finder) {
        List<Fact> groups = new ArrayList<>();
        for (RecordType type : Catalogue.TYPES) {
            List<RecordId> ids =
                    shown.referrers().stream().filter(it -> it.type() == type).toList();
            List<Line> lines = new ArrayList<>(ids.stream()
                    .limit(MOST_REFERRERS_LISTED)
                    .flatMap(id -> finder.find(id).stream())
                    .sorted(Comparator.comparing(
                            it -> NaturalOrder.key(it.heading().english())))
                    .map(it -> new Line(
                            it.heading(),
                            summary(it, register.publication().isGone(it.id())),
                            "/" + it.id().path()))
                    .toList());
            if (ids.size() > MOST_REFERRERS_LISTED) {
                lines.add(Line.of(Messages.count("catalogue.record.more", (long) ids.size() - MOST_REFERRERS_LISTED)));
            }
            if (!lines.isEmpty()) {
                boolean accruals =
                        type == RecordType.ACCESSION && shown.record().type() == type;
                groups.add(new Fact(accruals ? Messages.get("catalogue.record.accruals") : type.pluralLabel(), lines));
            }
        }
        return groups;
    }

    /** Gives the public's version of a record. */
    @FunctionalInterface
    interface Finder {
        Optional<StoredRecord> find(RecordId id);
    }

    /** A record's dates and extent in one line. */
    static Words summary(StoredRecord record, boolean gone) {
        Entry content = record.content();
        boolean removal = record.type() == RecordType.DEACCESSION;
        Stream<String> extents = Extent.texts(record).stream();
        Stream<String> dates = content.texts(removal ? Keys.DATE : Keys.DATE_OF_MATERIAL).stream();
        return inOneLine(Stream.concat(
                dates.map(Words::same),
                gone ? Stream.of(Messages.get("catalogue.record.noLongerHeld")) : extents.map(Words::same)));
    }

    private List<Line> lines(StoredRecord record, Element element) {
        if (element.kind() == Kind.ENTRY) {
            return record.content().entries(element.key()).stream()
                    .flatMap(entry -> line(record, element, entry).stream())
                    .toList();
        }
        return record.content().texts(element.key()).stream()
                .flatMap(text -> line(element, text).stream())
                .toList();
    }

    /** An entry's first text leads, and its terms and other parts follow. */
    private Optional<Line> line(StoredRecord record, Element element, Entry entry) {
        List<Element> present = element.children().stream()
                .filter(it -> entry.has(it.key()) && !FOR_MACHINES.contains(it.key()))
                .filter(it -> !UNDERSTOOD.contains(it.key()))
                .sorted(Comparator.comparing(it -> !it.kind().isWords()))
                .toList();
        List<Words> parts = new ArrayList<>();
        for (Element child : present) {
            for (String text : entry.texts(child.key())) {
                line(child, text)
                        .map(it -> parts.isEmpty() || child.kind() == Kind.TERM
                                ? it.text()
                                : Messages.get("catalogue.record.labelled", child.label(), it.text()))
                        .ifPresent(parts::add);
            }
        }
        if (element.key().equals(Keys.RIGHTS)) {
            Restriction.of(entry, record, register.terms())
                    .ifPresentOrElse(
                            it -> {
                                if (it.end().isPresent() || entry.has(Keys.RESTRICTS)) {
                                    parts.add(it.describe());
                                }
                            },
                            () -> Optional.of(Restriction.understanding(entry, record, register.terms()))
                                    .filter(it -> !it.isEmpty())
                                    .ifPresent(parts::add));
        }
        String file = entry.text(Keys.SHA256)
                .map(digest -> "/" + record.id().path() + "/attachments/" + digest)
                .or(() ->
                        entry.text(Keys.AGENT).flatMap(register.baseUrl()::idOf).map(it -> "/" + it.path()))
                .orElse("");
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new Line(parts.getFirst(), Words.join(DOT, parts.subList(1, parts.size())), file));
    }

    private Optional<Line> line(Element element, String text) {
        return switch (element.kind()) {
            case TERM -> Optional.of(Line.of(register.terms().label(text)));
            case FLAG ->
                Optional.of(
                        Line.of(text.equals("true") ? Messages.get("catalogue.yes") : Messages.get("catalogue.no")));
            case LINK ->
                register.baseUrl()
                        .idOf(text)
                        .flatMap(register.publication()::find)
                        .map(it ->
                                new Line(it.heading(), Words.NONE, "/" + it.id().path()));
            case URL -> Optional.of(new Line(Words.same(text), Words.NONE, text));
            default -> Optional.of(Line.of(Words.same(text)));
        };
    }
}
