package org.accessio.web.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.catalogue.Catalogue;
import org.accessio.catalogue.PublicRecord;
import org.accessio.holding.Extent;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.NaturalOrder;
import org.accessio.text.Words;
import org.accessio.web.catalogue.Fact.Line;

/** Puts public records into words. It shows whatever it is given, and looks links up in the public graph. */
final class Facts {
    private static final Set<String> NOT_REPEATED =
            Set.of(Keys.PUBLIC, Keys.TITLE, Keys.ACCESSION_TITLE, Keys.PRELIMINARY_SCOPE_AND_CONTENT);
    private static final Set<String> FOR_MACHINES = Set.of(Keys.SHA256, Keys.BYTE_SIZE, Keys.MEDIA_TYPE);
    private static final int MOST_REFERRERS_LISTED = 200;
    private static final String DOT = " · ";

    private final Register register;

    Facts(Register register) {
        this.register = register;
    }

    static RecordView.Head head(StoredRecord record) {
        Stream<Words> kind = Stream.concat(Stream.of(record.type().label()), record.number().map(Words::same).stream());
        return new RecordView.Head(
                Words.join(" ", kind.toList()),
                title(record),
                summary(record),
                record.content().texts(Keys.PRELIMINARY_SCOPE_AND_CONTENT),
                record.content().text(Keys.REPOSITORY).orElse(""),
                record.type() == RecordType.DEACCESSION);
    }

    static Words title(StoredRecord record) {
        return record.title().map(Words::same).orElseGet(record::heading);
    }

    static Words inOneLine(Stream<Words> parts) {
        return Words.join(DOT, parts.filter(it -> !it.isEmpty()).toList());
    }

    List<Fact> of(StoredRecord record) {
        return register.schema().elements(record.type()).stream()
                .filter(it -> !NOT_REPEATED.contains(it.key()))
                .map(it -> new Fact(it.label(), lines(record, it)))
                .filter(it -> !it.lines().isEmpty())
                .toList();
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
                    .map(it -> new Line(it.heading(), summary(it), "/" + it.id().path()))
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
    static Words summary(StoredRecord record) {
        Entry content = record.content();
        boolean removal = record.type() == RecordType.DEACCESSION;
        Stream<String> extents = Extent.texts(record).stream();
        Stream<String> dates = content.texts(removal ? Keys.DATE : Keys.DATE_OF_MATERIAL).stream();
        return Words.same(String.join(DOT, Stream.concat(dates, extents).toList()));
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
        String file = entry.text(Keys.SHA256)
                .map(digest -> "/" + record.id().path() + "/attachments/" + digest)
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
            default -> Optional.of(Line.of(Words.same(text)));
        };
    }
}
