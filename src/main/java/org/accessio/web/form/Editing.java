package org.accessio.web.form;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.change.Conflict;
import org.accessio.changeset.Wording;
import org.accessio.holding.Location;
import org.accessio.holding.Offer;
import org.accessio.holding.RecordNumber;
import org.accessio.holding.State;
import org.accessio.register.DeaccessionWarnings;
import org.accessio.register.Readings;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.accessio.web.Visit;
import org.accessio.web.record.Change;
import org.jspecify.annotations.Nullable;

/** One showing of a record's form: its state between the browser and the register. Nothing here is stored. */
public final class Editing {
    private final Register register;
    private final RecordType type;
    private final Set<String> shown;
    private Entry content;
    private @Nullable StoredRecord stored;
    private List<Problem> problems = List.of();
    private List<Change> changedMeanwhile = List.of();
    private Map<String, String> units = Map.of();
    private String focus = "";
    private String note = "";
    private boolean numberedByArrival;
    private String offeredNumber = "";
    private String fromAccession = "";
    private List<Clash> clashes = List.of();
    private @Nullable StoredRecord theirs;
    private String once = UUID.randomUUID().toString();

    Editing(Register register, RecordType type, @Nullable StoredRecord stored, Entry content, Set<String> shown) {
        this.register = register;
        this.type = type;
        this.stored = stored;
        this.content = content;
        this.shown = new HashSet<>(shown);
    }

    /** The form as it was posted, over the version that it was opened from. */
    static Editing posted(Register register, RecordType type, @Nullable StoredRecord base, PostedForm form) {
        Entry content = form.over(
                base == null ? Entry.EMPTY : base.content(), register.schema().elements(type));
        if (!content.text(Keys.REMOVED_FROM).orElse("").equals(form.get("_warned"))) {
            // The tick was for the warnings of another record.
            content = content.without(Keys.WARNING_ACKNOWLEDGED);
        }
        Editing editing = new Editing(register, type, base, content, form.shown());
        editing.units = form.unusedUnits();
        editing.note = form.get("_note");
        editing.numberedByArrival = !form.get("_byArrival").isEmpty();
        if (form.get("_do").equals("show")) {
            // The same form, come back to: saving it unchanged a second time must not make a second record.
            editing.once = form.get("_once");
        }
        return editing.offering(form.get("_offered")).from(form.get("_from"));
    }

    Editing offering(String number) {
        offeredNumber = number;
        return this;
    }

    Editing from(String accessionId) {
        fromAccession = accessionId;
        return this;
    }

    Editing pressing(String button, String unknown) {
        FormButton.Outcome outcome = FormButton.press(button, content, elements(), unknown);
        content = outcome.content();
        focus = outcome.focus();
        return this;
    }

    /** A rule may be broken outside the section being edited: the form then grows to take in that element. */
    Editing refused(List<Problem> found) {
        problems = found;
        found.forEach(it -> shown.add(it.elementKey()));
        return this;
    }

    /** Asks about each place where what was typed collides with what somebody else saved. The form stays as typed. */
    Editing colliding(StoredRecord current, List<Conflict> conflicts, PostedForm form, Language language) {
        Wording wording = new Wording(register, type);
        clashes = conflicts.stream()
                .map(it -> Clash.of(it, wording, content, current, form))
                .toList();
        changedMeanwhile = Change.between(stored().orElseThrow(), current, register, language);
        theirs = current;
        return this;
    }

    /** Moves the form onto a newer version, with which what was typed has been merged. */
    Editing rebased(StoredRecord current, Entry merged) {
        stored = current;
        content = merged;
        return this;
    }

    void show(Visit visit) {
        if (!warnings().isEmpty() || content.has(Keys.WARNING_ACKNOWLEDGED)) {
            shown.add(Keys.WARNING_ACKNOWLEDGED);
        }
        Readings readings = stored == null ? Readings.NONE : stored.readings();
        FormBuilder.Sheet sheet =
                new FormBuilder.Sheet(type, shownElements(), content, readings, problems, focus, units);
        visit.render(
                "form/edit.jte", Map.of("editing", this, "form", FormBuilder.build(register, visit.language(), sheet)));
    }

    Entry content() {
        return content;
    }

    public RecordType type() {
        return type;
    }

    public Optional<StoredRecord> stored() {
        return Optional.ofNullable(stored);
    }

    /** The record that a new one is being added to, or made from. */
    public Optional<StoredRecord> parent() {
        return content.text(Keys.REMOVED_FROM)
                .or(() -> content.text(Keys.PART_OF))
                .or(() -> Optional.of(fromAccession))
                .flatMap(register::find);
    }

    public List<Words> warnings() {
        return type == RecordType.DEACCESSION && stored == null
                ? parent().map(it -> DeaccessionWarnings.of(register, it.id(), register.today()))
                        .orElse(List.of())
                : List.of();
    }

    /** What is worth knowing before the form is filled in, and needs no tick. */
    public List<Words> cautions() {
        if (stored != null) {
            return register.namesGivenAway(stored);
        }
        return parent().filter(unused -> type == RecordType.DEACCESSION).stream()
                .flatMap(it -> Stream.concat(
                        register.policyAgainstRemoving(it.id()).stream(),
                        DeaccessionWarnings.ofOwnership(register, it.id()).stream()))
                .toList();
    }

    /** Whether a save gave the record one new location, while a box of it is recorded elsewhere. */
    boolean leavesBoxesBehind(StoredRecord saved) {
        List<String> places = saved.content().texts(Keys.STORAGE_LOCATION);
        return places.size() == 1
                && stored().filter(
                                it -> !it.content().texts(Keys.STORAGE_LOCATION).equals(places))
                        .isPresent()
                && Location.allOf(saved.content()).stream()
                        .anyMatch(it -> !it.isWithin(Location.of(places.getFirst())));
    }

    /** A new source with no role would get no receipt. The shapes allow one, since the standard does. */
    List<Problem> sourcesWithoutARole() {
        List<Entry> sources = content.entries(Keys.SOURCE);
        Set<String> old = stored().stream()
                .flatMap(it -> it.content().entries(Keys.SOURCE).stream())
                .map(Entry::id)
                .collect(Collectors.toSet());
        return IntStream.range(0, sources.size())
                .filter(at -> type == RecordType.ACCESSION
                        && sources.get(at).has(Keys.SOURCE_NAME)
                        && !sources.get(at).has(Keys.SOURCE_ROLE)
                        && !old.contains(sources.get(at).id()))
                .mapToObj(at -> new Problem(
                        Problem.path(Problem.path(Keys.SOURCE, at), Keys.SOURCE_ROLE),
                        "2.1.4",
                        Messages.get("form.needsRole")))
                .toList();
    }

    /** Whether the form is for material that has not arrived. */
    public boolean isOffer() {
        return type == RecordType.ACCESSION && !State.hasArrived(content, register.terms());
    }

    /** For an offer that is arriving, the number that it would get now. */
    public Optional<String> numberOnArrival() {
        return stored().filter(it -> Offer.is(it, register.terms())
                        && !isOffer()
                        && content.entries(Keys.IDENTIFIER).stream().noneMatch(RecordNumber::isAccessionNumber)
                        && content.entries(Keys.IDENTIFIER).stream().anyMatch(RecordNumber::isOfferNumber))
                .map(unused -> register.numbers()
                        .next(
                                content.text(Keys.REPOSITORY).orElse(""),
                                register.today().getYear()));
    }

    /** Whether a new accession takes the next number of the year in which it arrived. */
    public boolean isNumberedByArrival() {
        return numberedByArrival;
    }

    /** The record whose warnings a tick in this form acknowledges. */
    public String warnedOf() {
        return content.text(Keys.REMOVED_FROM).orElse("");
    }

    public boolean isConflict() {
        return !clashes.isEmpty();
    }

    public List<Clash> clashes() {
        return clashes;
    }

    /** The version that the form collides with. */
    public Optional<StoredRecord> theirs() {
        return Optional.ofNullable(theirs);
    }

    /** The value of a slot's hidden field, by which its entry is known when the form comes back. */
    public String slotValue(String key, int index) {
        List<Entry> entries = content.entries(key);
        return PostedForm.ID
                + (index < entries.size() && !entries.get(index).id().isEmpty()
                        ? entries.get(index).id()
                        : "new");
    }

    public List<Change> changedMeanwhile() {
        return changedMeanwhile;
    }

    public String note() {
        return note;
    }

    public String offeredNumber() {
        return offeredNumber;
    }

    public String fromAccession() {
        return fromAccession;
    }

    public String shownKeys() {
        return shownElements().stream().map(Element::key).collect(Collectors.joining(" "));
    }

    /** Makes each showing of a form different, so that only a repeated click posts the very same thing twice. */
    public String once() {
        return once;
    }

    private List<Element> shownElements() {
        List<Element> elements = new ArrayList<>(elements());
        elements.removeIf(it -> !shown.contains(it.key()) || it.is(Element.Trait.MANAGED));
        return elements;
    }

    private List<Element> elements() {
        return register.schema().elements(type);
    }
}
