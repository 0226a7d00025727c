package org.accessio.changeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accessio.change.Difference;
import org.accessio.change.Spot;
import org.accessio.changeset.ChangePreview.Line;
import org.accessio.changeset.ChangePreview.Reach;
import org.accessio.holding.State;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Value;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** The lines of a preview for one record. */
final class Comparison {
    private final Register register;
    private final StoredRecord record;
    private final Words heading;
    private final Wording wording;
    private @Nullable Entry published;
    private final List<Line> lines = new ArrayList<>();

    private Comparison(Register register, StoredRecord record) {
        this.register = register;
        this.record = record;
        this.heading = Wording.heading(record, register);
        this.wording = new Wording(register, record.type());
    }

    static List<Line> of(Optional<StoredRecord> before, Optional<StoredRecord> after, Register register) {
        Comparison comparison = new Comparison(register, after.or(() -> before).orElseThrow());
        if (after.isEmpty()) {
            comparison.add(
                    comparison.record.type().label(),
                    Messages.get("change.inRegister"),
                    Messages.get("change.removed"),
                    Reach.STAFF);
        } else if (before.isEmpty()) {
            comparison.arrived();
        } else {
            comparison.changed(before.get());
        }
        after.filter(comparison::isPublic).stream()
                .flatMap(it -> register.namesGivenAway(it).stream())
                .forEach(it -> comparison.add(Messages.get("record.needsAttention"), Words.NONE, it, Reach.REVEALS));
        return comparison.lines;
    }

    /** A new record has no old values to compare. What matters of it is whether it is public, and whom it names. */
    private void arrived() {
        boolean returns = record.version() > 1;
        add(
                record.type().label(),
                returns ? Messages.get("change.removed") : Words.NONE,
                Messages.get(returns ? "change.returns" : isPublic() ? "change.newPublic" : "change.new"),
                returns || isPublic() ? Reach.REVEALS : Reach.STAFF);
        register.schema()
                .element(record.type(), Keys.SOURCE)
                .filter(unused -> isPublic())
                .ifPresent(element -> revealed(element, Entry.EMPTY, false));
    }

    private void changed(StoredRecord before) {
        List<Element> elements = register.schema().elements(record.type());
        for (Difference difference : Difference.between(before.content(), record.content(), elements)) {
            Spot spot = difference.spot();
            add(
                    wording.field(spot, record.content(), before.content()),
                    wording.values(spot, difference.before()),
                    wording.values(spot, difference.after()),
                    reach(spot, Element.find(elements, spot.element()).orElseThrow(), before.content()));
        }
        boolean wasPublic = isPublic(before);
        if (isPublic() && !wasPublic && before.content().flag(Keys.PUBLIC)) {
            add(record.type().label(), Messages.get("change.notPublic"), Reach.PUBLIC.label(), Reach.REVEALS);
        }
        elements.stream()
                .filter(it -> isPublic()
                        && it.kind() == Kind.ENTRY
                        && (wasPublic || it.key().equals(Keys.SOURCE)))
                .forEach(it -> revealed(it, wasPublic ? before.withAnonymity().content() : Entry.EMPTY, wasPublic));
        Consequences.between(before, record, register)
                .forEach(it -> add(it.label(), it.before(), it.after(), Reach.STAFF));
    }

    /** The entries that the public did not see and now will, although their words may not have changed at all. */
    private void revealed(Element element, Entry before, boolean onlyOldEntries) {

        for (Entry entry : published().entries(element.key())) {
            Spot spot = new Spot(element.key(), entry.id(), "");
            boolean wasHidden = spot.entryIn(before)
                    .map(it -> !Audience.PUBLIC.sees(it, element))
                    .orElse(!onlyOldEntries);
            if (wasHidden) {
                List<Value> shown = spot.in(published());
                add(
                        wording.field(spot, record.content()),
                        Messages.get("change.notPublic"),
                        wording.values(spot, shown),
                        Reach.REVEALS);
            }
        }
    }

    private Reach reach(Spot spot, Element element, Entry before) {
        Optional<Entry> entry = spot.entryIn(record.content());
        boolean lifted = element.markKeys().contains(spot.part())
                && entry.filter(it -> !element.withholds(it)).isPresent()
                && spot.entryIn(before).filter(element::withholds).isPresent();
        if (lifted
                || (element.key().equals(Keys.ANONYMOUS) && !record.content().flag(Keys.ANONYMOUS))
                || (element.key().equals(Keys.PUBLIC) && isPublic())) {
            return Reach.REVEALS;
        }
        boolean shown = isPublic()
                && !spot.in(record.content()).isEmpty()
                && Audience.PUBLIC.sees(element)
                && element.child(spot.part()).stream().allMatch(Audience.PUBLIC::sees)
                && (entry.isEmpty() || spot.entryIn(published()).isPresent());
        return shown ? Reach.PUBLIC : Reach.STAFF;
    }

    private Entry published() {
        if (published == null) {
            published = register.publication().preview(record).content();
        }
        return published;
    }

    private boolean isPublic() {
        return isPublic(record);
    }

    private boolean isPublic(StoredRecord version) {
        return version.content().flag(Keys.PUBLIC)
                && !version.content().flag(Keys.ANONYMOUS)
                && State.hasArrived(version.content(), register.terms());
    }

    private void add(Words field, Words before, Words after, Reach reach) {
        lines.add(new Line(record.id(), heading, field, before, after, reach));
    }
}
