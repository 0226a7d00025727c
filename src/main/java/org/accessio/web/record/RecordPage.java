package org.accessio.web.record;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.accessio.holding.Due;
import org.accessio.holding.Extent;
import org.accessio.holding.Holdings;
import org.accessio.holding.Offer;
import org.accessio.holding.Removal;
import org.accessio.holding.Restriction;
import org.accessio.holding.Span;
import org.accessio.holding.State;
import org.accessio.measure.Totals;
import org.accessio.register.Audience;
import org.accessio.register.Balance;
import org.accessio.register.History;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.StoredRecord;
import org.accessio.report.Gifts;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.text.Language;
import org.accessio.text.NaturalOrder;
import org.jspecify.annotations.Nullable;

/** What a record's page shows one audience. Use it within one read of the register. */
public final class RecordPage {
    private static final int MOST_LISTED = 300;

    private final Register register;
    private final Audience audience;
    private final Language language;
    private final StoredRecord whole;
    private final StoredRecord record;
    private final List<RecordId> referrers;
    private final Holdings<StoredRecord> holdings;
    private @Nullable List<Holdings<StoredRecord>> feeding;

    /** Some of the records of a type that point to this one, and how many there are. */
    public record Linked(List<StoredRecord> first, int count) {}

    RecordPage(Register register, StoredRecord whole, Audience audience, Language language) {
        this.register = register;
        this.audience = audience;
        this.language = language;
        this.whole = whole;
        this.record = seen(whole);
        this.referrers = register.referrers(whole.id());
        this.holdings = register.holdings(whole, audience);
    }

    public StoredRecord record() {
        return record;
    }

    public boolean is(RecordType type) {
        return record.type() == type;
    }

    public String path() {
        return RecordPaths.page(record.id());
    }

    public List<Facts> sections() {
        return Facts.of(record.withAnonymity(), register, language);
    }

    public boolean has(String key) {
        return register.schema()
                .element(record.type(), key)
                .filter(audience::sees)
                .isPresent();
    }

    /** An element of this or a linked record in one line. */
    public String line(StoredRecord of, String key) {
        Optional<Element> element = register.schema().element(of.type(), key);
        return element.map(it -> Shown.line(it, of.content(), register, language))
                .orElse("");
    }

    public boolean isPublic() {
        return register.publication().isPublic(record.id());
    }

    /** A reader is not told, since the reasons quote the record's values. */
    public List<Problem> attention() {
        return audience == Audience.STAFF ? register.attention(whole) : List.of();
    }

    public boolean hasCheckedReasons() {
        return audience == Audience.STAFF && register.hasCheckedReasons(record.id());
    }

    /** The section whose form can mend a problem. */
    public String sectionOf(Problem problem) {
        return register.schema()
                .element(record.type(), problem.elementKey())
                .map(it -> it.section().key())
                .orElse("");
    }

    public boolean takesDeaccessions() {
        return record.type().holdsMaterial();
    }

    public List<StoredRecord> deaccessions() {
        return holdings.removals().stream().map(Removal::deaccession).toList();
    }

    public List<History.Deletion> withdrawn() {
        return audience == Audience.STAFF ? register.history().withdrawnFrom(record.id()) : List.of();
    }

    public boolean isWhollyDeaccessioned() {
        return holdings.state() == State.GONE;
    }

    @Deprecated
    public Optional<Balance> balance() {
        return Optional.of(Balance.of(record, deaccessions())).filter(unused -> takesDeaccessions());
    }

    public Holdings<StoredRecord> holdings() {
        return holdings;
    }

    public boolean isOffer() {
        return Offer.is(record, register.terms());
    }

    public boolean isOverdue() {
        return Offer.waitsFrom(record, register.terms())
                .filter(it -> it.isAfter(Span.UNKNOWN.first()) && !it.isAfter(today()))
                .isPresent();
    }

    public LocalDate today() {
        return register.today();
    }

    public List<Restriction> restrictions() {
        return takesDeaccessions() && holdings.state() == State.HELD
                ? Restriction.of(record, register.terms())
                : List.of();
    }

    /** The ends of deposits and the reviews that have come. */
    public List<Due> due() {
        return Due.of(holdings, register.terms()).stream()
                .filter(it -> it.reason() != Due.Reason.RESTRICTION && it.hasCome(today()))
                .toList();
    }

    /** For an agent. */
    public Gifts gifts() {
        return Gifts.of(register, record.id(), audience);
    }

    /** For a resource, the holdings of the accessions that feed it. */
    public List<Holdings<StoredRecord>> feeding() {
        if (feeding == null) {
            feeding = is(RecordType.RESOURCE)
                    ? register.accessionsIn(record.id()).stream()
                            .map(it -> register.holdings(register.get(it), audience))
                            .toList()
                    : List.of();
        }
        return feeding;
    }

    public Extent ofFeeding(Function<Holdings<StoredRecord>, Extent> figure) {
        return feeding().stream().map(figure).reduce(Extent.NOTHING, Extent::plus);
    }

    public String amount(Extent extent) {
        return extent.describe(register.settings().get(RegisterSettings.UNITS)).in(language);
    }

    /** For a deaccession of the whole that states no extent, what it took. */
    public Optional<Extent> workedOut() {
        return parentOf(record).filter(unused -> Removal.isWhole(record)).stream()
                .flatMap(it -> register.holdings(it, audience).removals().stream())
                .filter(it -> it.workedOut() && it.deaccession().id().equals(record.id()))
                .map(Removal::extent)
                .findFirst();
    }

    public String amount(Totals totals) {
        return totals.describe(register.settings().get(RegisterSettings.UNITS)).in(language);
    }

    /** The resources and components that an accession feeds. */
    public List<StoredRecord> resources() {
        return sorted(record.content().texts(Keys.RESOURCE).stream()
                .flatMap(it -> register.find(it).stream())
                .toList());
    }

    /** The resource and the components that this is part of, outermost first. */
    public List<StoredRecord> ancestors() {
        List<StoredRecord> ancestors = new ArrayList<>();
        Optional<StoredRecord> parent = parentOf(record);
        while (parent.isPresent()) {
            ancestors.addFirst(seen(parent.get()));
            parent = parentOf(parent.get());
        }
        return ancestors;
    }

    public Linked linked(RecordType type) {
        List<RecordId> ids = referrers.stream().filter(it -> it.type() == type).toList();
        return new Linked(
                sorted(ids.stream().limit(MOST_LISTED).map(register::get).toList()), ids.size());
    }

    private Optional<StoredRecord> parentOf(StoredRecord child) {
        return child.content()
                .text(Keys.PART_OF)
                .or(() -> child.content().text(Keys.REMOVED_FROM))
                .flatMap(register::find);
    }

    private List<StoredRecord> sorted(List<StoredRecord> records) {
        return records.stream()
                .map(this::seen)
                .sorted(Comparator.comparing(it -> NaturalOrder.key(it.heading().in(language))))
                .toList();
    }

    private StoredRecord seen(StoredRecord stored) {
        return audience.view(stored, register.schema());
    }
}
