package org.accessio.web.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.accessio.change.Conflict;
import org.accessio.change.EntryIds;
import org.accessio.measure.DecimalMark;
import org.accessio.measure.Extents;
import org.accessio.measure.Reading;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.accessio.schema.Problem;
import org.accessio.schema.Text;
import org.accessio.schema.Value;
import org.accessio.web.Visit;
import org.accessio.web.record.TypedLink;
import org.apache.commons.codec.digest.DigestUtils;

/** What a browser sent of a record's form, read as content. Blank entries keep their places. */
final class PostedForm {
    private static final String SLOT = "~slot";
    static final String UNIT = "~unit";

    /** Starts the value of a slot's hidden field, before the id of its entry. Any other id stands for a new entry. */
    static final String ID = "id:";

    static final String CHOICE = "_choice-";

    private final Map<String, List<String>> fields;

    PostedForm(Visit visit) {
        this.fields = visit.context().formParamMap();
    }

    String get(String name) {
        List<String> values = fields.getOrDefault(name, List.of());
        return values.isEmpty() ? "" : values.getFirst().replace("\r\n", "\n").strip();
    }

    /** The keys of the elements that the form showed. */
    Set<String> shown() {
        return Set.copyOf(List.of(get("_shown").split(" ", -1)));
    }

    /** How a conflict was settled. Erased words cannot be chosen. */
    Conflict.Choice choice(Conflict conflict) {
        return switch (get(CHOICE + conflict.key())) {
            case "mine" -> conflict.reason() == Conflict.Reason.ERASED ? Conflict.Choice.OPEN : Conflict.Choice.MINE;
            case "theirs" -> Conflict.Choice.THEIRS;
            default -> Conflict.Choice.OPEN;
        };
    }

    /** The same for two clicks on one button, and different for any two other posts. */
    String fingerprint() {
        return DigestUtils.sha256Hex(new TreeMap<>(fields).toString());
    }

    /** The units that were chosen for quantities that are still blank. */
    Map<String, String> unusedUnits() {
        return fields.keySet().stream()
                .filter(it -> it.endsWith(UNIT)
                        && get(it.substring(0, it.length() - UNIT.length())).isEmpty())
                .collect(Collectors.toMap(it -> it, this::get));
    }

    /** The content with the shown elements as they were posted. */
    Entry over(Entry content, List<Element> elements) {
        Set<String> shown = shown();
        Entry posted = content;
        for (Element element : elements) {
            if (shown.contains(element.key()) && !element.is(Element.Trait.MANAGED)) {
                Set<String> known =
                        content.entries(element.key()).stream().map(Entry::id).collect(Collectors.toSet());
                List<Value> values = values(element, element.key()).stream()
                        .map(it -> it instanceof Entry entry && !entry.id().isEmpty() && !known.contains(entry.id())
                                ? entry.withId(EntryIds.fresh())
                                : it)
                        .toList();
                // A box that was not ticked says nothing, so it leaves a stored "no" alone.
                boolean staysNo = values.isEmpty() && element.kind() == Kind.FLAG && content.is(element.key(), "false");
                posted = staysNo ? posted : posted.with(element.key(), values);
            }
        }
        return posted;
    }

    private List<Value> values(Element element, String name) {
        List<Value> values = new ArrayList<>();
        if (element.kind() == Kind.ENTRY || element.repeatable() || hasSlot(name, 0)) {
            for (int i = 0; hasSlot(name, i); i++) {
                String slot = Problem.path(name, i);
                values.add(element.kind() == Kind.ENTRY ? entry(element, slot) : new Text(text(element, slot)));
            }
        } else if (!text(element, name).isEmpty()) {
            values.add(new Text(text(element, name)));
        }
        return values;
    }

    /** An entry is marked by a hidden field, and a repeated part of one by its own. */
    private boolean hasSlot(String name, int index) {
        String slot = Problem.path(name, index);
        return fields.containsKey(slot + SLOT) || fields.containsKey(slot);
    }

    private Entry entry(Element element, String name) {
        Entry.Builder entry = Entry.builder();
        for (Element child : element.children()) {
            values(child, Problem.path(name, child.key())).stream()
                    .filter(it -> !it.equals(new Text("")))
                    .forEach(it -> entry.add(child.key(), it));
        }
        String slot = get(name + SLOT);
        return entry.build().withId(slot.startsWith(ID) ? slot.substring(ID.length()) : "");
    }

    private String text(Element element, String name) {
        String typed = get(name);
        if (typed.isEmpty()) {
            return typed;
        } else if (element.kind() == Kind.LINK) {
            return TypedLink.in(this::get, name);
        }
        boolean lacksUnit =
                element.kind() == Kind.EXTENT && Extents.read(typed, DecimalMark.POINT) instanceof Reading.Unread<?>;
        return lacksUnit ? (typed + " " + get(name + UNIT)).strip() : typed;
    }
}
