package org.accessio.exchange.exporting;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.own.ReadAs;
import org.accessio.measure.DateRange;
import org.accessio.measure.Measure;
import org.accessio.measure.Totals;
import org.accessio.measure.Unit;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Shortened;

/**
 * One record as another system's cells. It notes each value that a cell holds in full, so that what is left is known. A
 * column's options:
 *
 * <ul>
 *   <li>{@code piped}: a slot for each entry, where otherwise each has a line
 *   <li>{@code listed}: the entries on one line
 *   <li>{@code with:part}: only for an entry that has that part
 *   <li>{@code words:name}: in the other system's words, if it has one for the term
 *   <li>{@code else:text}: in place of a missing value, or of one that it has no word for
 *   <li>{@code always}: with {@code else}, even if there is no entry
 *   <li>{@code say:text}: this, if there is an entry
 *   <li>{@code start}, {@code end}: of the date's range; {@code day}: its first day, which is in full only if it is the only one
 *   <li>{@code total}, {@code unit}: of the extents, in one kind of unit
 *   <li>{@code most:n}: cut to that length, and then left for the rest in full
 *   <li>{@code copied}: left for the rest as well
 *   <li>{@code numbered}: after the record's number
 *   <li>{@code id}: the record's own
 * </ul>
 */
final class MappedRecord {
    private static final String CONFIDENTIAL =
            Messages.get("export.stored.confidential").english() + " ";

    private record Held(String element, int place, String part) {}

    private final Mapping mapping;
    private final Snapshot snapshot;
    private final StoredRecord record;
    private final List<ReadAs> twoWays;
    private final Map<String, Group> groups = new HashMap<>();
    private final Set<Held> held = new HashSet<>();
    private boolean shortened;

    MappedRecord(Mapping mapping, Snapshot snapshot, StoredRecord record) {
        this.mapping = mapping;
        this.snapshot = snapshot;
        this.record = record;
        this.twoWays = ReadAs.of(record.content(), record.readings());
    }

    Group group(String name) {
        Group group = groups.get(name);
        if (group == null) {
            group = Group.of(mapping.group(name), record, snapshot.schema(), snapshot.terms(), this::group);
            groups.put(name, group);
        }
        return group;
    }

    boolean isShortened() {
        return shortened;
    }

    /** The cell, for the one entry that a row takes of the group that has further rows. */
    String cell(Mapping.Rule rule, int row) {
        if (rule.name().isEmpty()) {
            return rule.has("id") ? record.id().id() : "";
        }
        Group group = group(rule.name());
        boolean ownRow = rule.name().equals(mapping.setting("rows"));
        List<Integer> places =
                ownRow ? group.places().stream().skip(row).limit(1).toList() : group.places();
        if (places.isEmpty()) {
            return rule.has("always") ? rule.option("else") : "";
        } else if (rule.has("total") || rule.has("unit")) {
            return measured(rule, group);
        }
        List<String> texts =
                places.stream().map(place -> text(rule, group, place)).toList();
        if (!rule.has("piped") && !ownRow) {
            return texts.stream()
                    .filter(it -> !it.isEmpty())
                    .limit(rule.has("say") ? 1 : Long.MAX_VALUE)
                    .collect(Collectors.joining(rule.has("listed") ? "; " : "\n"));
        }
        // These systems cannot escape a pipe, so it becomes a broken bar.
        return texts.stream().allMatch(String::isEmpty)
                ? ""
                : texts.stream()
                        .map(it -> it.isEmpty() ? mapping.setting("gap") : it.replace('|', '¦'))
                        .collect(Collectors.joining("|"));
    }

    /** For each entry of the element, a line with what no cell has held. Ask after all the cells. */
    List<String> rest(Element element) {
        List<Entry> entries = Group.entries(element, record);
        List<String> lines = new ArrayList<>();
        for (int place = 0; place < entries.size(); place++) {
            Entry entry = entries.get(place);
            List<String> parts = new ArrayList<>();
            for (Element part : element.kind() == Kind.ENTRY ? element.children() : List.of(element)) {
                boolean isLeft = entry.has(part.key()) && !held.contains(new Held(element.key(), place, part.key()));
                if (isLeft
                        && !part.key().equals(Keys.CONFIDENTIAL)
                        && !part.key().equals(Keys.AGENT)) {
                    boolean labelled = !part.equals(element) && !part.key().equals(Keys.VALUE);
                    parts.add((labelled ? part.label().english() + ": " : "") + shown(entry, part));
                }
            }
            if (!parts.isEmpty()) {
                lines.add((entry.flag(Keys.CONFIDENTIAL) ? CONFIDENTIAL : "")
                        + element.label().english() + which(element, entry, place) + ": " + String.join("; ", parts));
            }
        }
        return lines;
    }

    /** Names an entry whose main value is in a column of its own. */
    private String which(Element element, Entry entry, int place) {
        String main = EntryKeys.main(element.key());
        return held.contains(new Held(element.key(), place, main))
                ? " (" + entry.text(main).orElse("") + ")"
                : "";
    }

    private String text(Mapping.Rule rule, Group group, int place) {
        if (rule.has("say")) {
            return inItsLanguage(rule.option("say"));
        }
        Element element = group.element();
        Entry entry = Group.entries(element, record).get(place);
        if (rule.has("with") && !entry.has(rule.option("with"))) {
            return "";
        }
        List<String> keys = element.kind() != Kind.ENTRY
                ? List.of(element.key())
                : rule.parts().isEmpty() ? List.of(Keys.VALUE) : rule.parts();
        List<String> texts = new ArrayList<>();
        boolean isProse = false;
        for (String key : keys) {
            Element part = element.kind() == Kind.ENTRY ? element.child(key).orElseThrow() : element;
            if (entry.has(key)) {
                texts.add(value(rule, entry, part, new Held(element.key(), place, key)));
                isProse |= part.kind() == Kind.LONG_TEXT;
            }
        }
        // The column itself says which type or role the entry has.
        String kind = mapping.group(rule.name()).option("is")
                + mapping.group(rule.name()).option("implies");
        if (entry.is(EntryKeys.kind(element.key()), KnownTerms.NS + kind)) {
            held.add(new Held(element.key(), place, EntryKeys.kind(element.key())));
        }
        String text = texts.isEmpty() ? rule.option("else") : String.join("; ", texts);
        boolean tooLong =
                rule.has("most") && text.codePointCount(0, text.length()) > Integer.parseInt(rule.option("most"));
        if (tooLong || rule.has("copied")) {
            keys.forEach(key -> held.remove(new Held(element.key(), place, key)));
        }
        if (tooLong) {
            shortened = true;
            text = Shortened.to(Integer.parseInt(rule.option("most")), text);
        }
        if (rule.has("numbered")) {
            String number = record.number().orElse(record.id().id());
            text = text.startsWith(number) ? text : number + " " + (text.isEmpty() ? place + 1 : text);
        }
        return isProse && entry.flag(Keys.CONFIDENTIAL) && !element.key().equals(Keys.SOURCE)
                ? CONFIDENTIAL + text
                : text;
    }

    private String value(Mapping.Rule rule, Entry entry, Element part, Held place) {
        String stored = entry.text(part.key()).orElse("");
        Optional<DateRange> range = record.readings().date(stored).understood();
        if (rule.has("start") || rule.has("end")) {
            return range.map(it -> bound(it, rule.has("start"))).orElse("");
        } else if (rule.has("day")) {
            if (range.filter(it -> !it.approximate() && Objects.equals(it.earliest(), it.latest()))
                    .isPresent()) {
                held.add(place);
            }
            return range.map(DateRange::earliest).map(LocalDate::toString).orElse(rule.option("else"));
        }
        Optional<String> word = rule.has("words")
                ? mapping.word(
                        rule.option("words"),
                        part.kind() == Kind.TERM ? stored.replace(KnownTerms.NS, "") : Folding.key(stored))
                : Optional.empty();
        if (word.isEmpty() && rule.has("words") && rule.has("else")) {
            return rule.option("else");
        }
        Optional<String> settled = settled(part, stored);
        if (settled.isPresent()) {
            return settled.get();
        }
        held.add(place);
        return word.map(this::inItsLanguage).orElseGet(() -> shown(entry, part));
    }

    /** A date or an extent that has two meanings is written so that it has only the one it has here. */
    private Optional<String> settled(Element part, String text) {
        boolean measured = part.kind() == Kind.DATE || part.kind() == Kind.EXTENT;
        if (!measured || twoWays.stream().noneMatch(it -> it.text().equals(text))) {
            return Optional.empty();
        } else if (part.kind() == Kind.DATE) {
            return record.readings()
                    .date(text)
                    .understood()
                    .map(it -> Stream.of(bound(it, true), bound(it, false))
                            .distinct()
                            .collect(Collectors.joining("/")));
        }
        return record.readings()
                .extent(text)
                .understood()
                .map(measures -> measures.stream()
                        .map(it ->
                                it.quantity().toPlainString() + " " + it.unit().symbol())
                        .collect(Collectors.joining("; ")));
    }

    /** AtoM looks a term up in the language of its row. */
    private String inItsLanguage(String word) {
        boolean french = record.content()
                .text(Keys.LANGUAGE_OF_ACCESSION_RECORD)
                .flatMap(it -> mapping.word("culture", Folding.key(it)))
                .filter("fr"::equals)
                .isPresent();
        return french ? mapping.word("french", word).orElse(word) : word;
    }

    /** A whole year is given as a year. */
    private static String bound(DateRange range, boolean start) {
        LocalDate day = start ? range.earliest() : range.latest();
        if (day == null) {
            return "";
        }
        boolean years = (range.earliest() == null || range.earliest().getDayOfYear() == 1)
                && (range.latest() == null
                        || range.latest().getDayOfYear() == range.latest().lengthOfYear());
        return years ? String.format(Locale.ROOT, "%04d", day.getYear()) : day.toString();
    }

    private String measured(Mapping.Rule rule, Group group) {
        List<Entry> entries = Group.entries(group.element(), record);
        Measure total = Totals.of(group.places().stream()
                        .flatMap(place -> entries.get(place).text(Keys.QUANTITY_AND_UNIT_OF_MEASURE).stream())
                        .flatMap(text -> record.readings().extent(text).understood().orElse(List.of()).stream())
                        .toList())
                .measures()
                .getFirst();
        if (rule.has("unit")) {
            return mapping.word(rule.option("words"), total.unit().symbol())
                    .orElse(total.unit().symbol());
        }
        // Data is given in gigabytes.
        return total.quantity()
                .movePointLeft(total.unit().equals(Unit.BYTE) ? 9 : 0)
                .stripTrailingZeros()
                .toPlainString();
    }

    private String shown(Entry entry, Element part) {
        return entry.texts(part.key()).stream()
                .map(text -> switch (part.kind()) {
                    case TERM -> snapshot.terms().label(text).english();
                    case LINK ->
                        snapshot.linked(text)
                                .flatMap(it -> it.number().or(it::title))
                                .orElse(text);
                    default -> text;
                })
                .collect(Collectors.joining(", "));
    }
}
