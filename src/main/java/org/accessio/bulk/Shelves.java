package org.accessio.bulk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.holding.Holdings;
import org.accessio.holding.Location;
import org.accessio.holding.State;
import org.accessio.register.Audience;
import org.accessio.register.Numbers;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.search.Facet;
import org.accessio.search.Finder;
import org.accessio.search.Order;
import org.accessio.search.Search;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.text.NaturalOrder;
import org.accessio.text.Refusal;
import org.accessio.text.Shortened;
import org.accessio.text.Words;

/** Moves boxes and checks shelves. A box that an audience may not see is unknown to it, and is left as it is. */
public final class Shelves {
    /** Starts the barcode of a shelf, which is followed by its name. */
    public static final String SHELF = "@";

    /** A container, or a whole record where a label bears its number. */
    public record Box(RecordId record, Words heading, Entry container, List<Location> places) {
        public String barcode() {
            return container.text(Keys.BARCODE).orElse("");
        }

        public String place() {
            return places.stream().map(Location::text).collect(Collectors.joining(" + "));
        }

        private boolean isSame(Box other) {
            return record.equals(other.record)
                    && (container.isEmpty()
                            || other.container.isEmpty()
                            || container.id().equals(other.container.id()));
        }
    }

    /** How many scans were acted on, and a sentence about each that was not. */
    public record Moved(int boxes, List<Words> problems, Optional<ChangeSet> stored) {}

    /** What a shelf should have and lacks, and what it has that belongs elsewhere. */
    public record Checked(int inPlace, List<Box> missing, List<Box> misplaced, List<Words> problems) {}

    private final Register register;
    private final Finder finder;
    private final Audience audience;

    public Shelves(Register register, Search search, Audience audience) {
        this.register = register;
        this.finder = search.as(audience);
        this.audience = audience;
    }

    /** The places just inside one that hold something, each with its number of records. */
    public Map<Location, Integer> inside(Location place) {
        Map<String, Location> found = new TreeMap<>();
        known().stream()
                .filter(it ->
                        it.isWithin(place) && it.parts().size() > place.parts().size())
                .map(it -> it.withEnclosing().get(place.parts().size()))
                .forEach(it -> found.putIfAbsent(NaturalOrder.key(it.key()), it));
        Map<Location, Integer> counts = new LinkedHashMap<>();
        found.values().forEach(it -> counts.put(it, finder.count(within(it))));
        counts.values().removeIf(it -> it == 0);
        return counts;
    }

    /** That place and every one inside it, for their labels. */
    public List<Location> allWithin(Location place) {
        return Stream.concat(
                        Stream.of(place),
                        known().stream()
                                .filter(it -> it.isWithin(place) && !it.key().equals(place.key()))
                                .sorted(Comparator.comparing(it -> NaturalOrder.key(it.key()))))
                .filter(it -> !it.parts().isEmpty())
                .toList();
    }

    /** What is held at a place or inside it. */
    public List<Box> at(Location place) {
        List<RecordId> ids = finder.ids(within(place).sortedBy(Order.NUMBER, false));
        return register.read(() -> ids.stream()
                .flatMap(it -> register.find(it).stream())
                .filter(it -> it.type().holdsMaterial())
                .map(it -> register.holdings(it, audience))
                .filter(it -> it.state() == State.HELD)
                .map(Holdings::record)
                .flatMap(it -> it.content().has(Keys.CONTAINER) ? boxes(it) : Stream.of(whole(it)))
                .filter(it -> it.places().stream().anyMatch(one -> one.isWithin(place)))
                .toList());
    }

    /** A scan that is a shelf says where those after it go. An unknown barcode is named, and the others still move. */
    public Moved move(String author, String to, List<String> scans) {
        List<Location> known = known();
        List<Words> problems = new ArrayList<>();
        Map<Box, Location> moves = new LinkedHashMap<>();
        Location place = shelf(to, known);
        for (String scan : clean(scans)) {
            if (scan.startsWith(SHELF)
                    || (known.stream()
                                    .anyMatch(it ->
                                            it.key().equals(Location.of(scan).key()))
                            && candidates(scan).isEmpty())) {
                place = shelf(scan, known);
            } else if (place.parts().isEmpty()) {
                throw new Refusal(Messages.get("shelf.noPlace"));
            } else {
                Location here = place;
                box(scan, problems).ifPresent(it -> {
                    moves.remove(it);
                    moves.put(it, here);
                });
            }
        }
        if (moves.isEmpty() && problems.isEmpty()) {
            throw new Refusal(Messages.get("shelf.noBoxes"));
        }
        if (moves.entrySet().stream()
                .allMatch(it -> !it.getKey().container().isEmpty()
                        && it.getKey()
                                .container()
                                .is(Keys.CONTAINER_LOCATION, it.getValue().text()))) {
            return new Moved(moves.size(), problems, Optional.empty());
        }
        ChangeSet stored = new ChangeSets(register)
                .apply(
                        author,
                        new ChangeSets.Plan(
                                ChangeSet.Kind.MOVE,
                                List.of(),
                                batch -> moves.keySet().stream()
                                        .collect(Collectors.groupingBy(
                                                Box::record, LinkedHashMap::new, Collectors.toList()))
                                        .forEach((id, boxes) -> batch.amend(id, "", content -> {
                                            Entry moved = content;
                                            for (Box box : boxes) {
                                                moved = moved(
                                                        moved,
                                                        box,
                                                        Objects.requireNonNull(moves.get(box))
                                                                .text());
                                            }
                                            return moved;
                                        }))),
                        "");
        return new Moved(moves.size(), problems, Optional.of(stored));
    }

    public Checked check(String shelf, List<String> scans) {
        Location place = shelf(shelf, known());
        if (place.parts().isEmpty()) {
            throw new Refusal(Messages.get("shelf.noPlace"));
        }
        List<Words> problems = new ArrayList<>();
        List<Box> scanned = clean(scans).stream()
                .distinct()
                .flatMap(it -> box(it, problems).stream())
                .toList();
        List<Box> expected = at(place);
        List<Box> misplaced = scanned.stream()
                .filter(it -> expected.stream().noneMatch(it::isSame))
                .toList();
        return new Checked(
                scanned.size() - misplaced.size(),
                expected.stream()
                        .filter(it -> scanned.stream().noneMatch(it::isSame))
                        .toList(),
                misplaced,
                problems);
    }

    /** Gives a place another name wherever it stands, and so moves all that is inside it. */
    public ChangeSet rename(String author, Location from, Location to) {
        if (from.parts().isEmpty() || to.parts().isEmpty()) {
            throw new Refusal(Messages.get("shelf.noPlace"));
        }
        BiFunction<Entry, String, Entry> renamed = (entry, key) -> entry.text(key)
                .map(Location::of)
                .filter(it -> it.isWithin(from))
                .map(it -> entry.with(key, it.renamed(from, to).text()))
                .orElse(entry);
        return new ChangeSets(register)
                .apply(
                        author,
                        new ChangeSets.Plan(
                                ChangeSet.Kind.RENAME_LOCATION,
                                List.of(),
                                batch -> register.withLocation(
                                                it -> Location.of(it).isWithin(from))
                                        .forEach(id -> batch.amend(
                                                id,
                                                "",
                                                content -> content.mapEntries(
                                                                Keys.STORAGE_LOCATION,
                                                                it -> renamed.apply(it, Keys.VALUE))
                                                        .mapEntries(
                                                                Keys.CONTAINER,
                                                                it -> renamed.apply(it, Keys.CONTAINER_LOCATION))))),
                        "");
    }

    private Entry moved(Entry content, Box box, String place) {
        Predicate<Entry> seen = it -> audience == Audience.STAFF || !it.flag(Keys.CONFIDENTIAL);
        if (!box.container().isEmpty()) {
            return content.mapEntries(
                    Keys.CONTAINER,
                    it -> it.id().equals(box.container().id()) ? it.with(Keys.CONTAINER_LOCATION, place) : it);
        }
        List<Entry> old = content.entries(Keys.STORAGE_LOCATION);
        Entry now = old.stream()
                .filter(seen)
                .min(Comparator.comparing(it -> !it.flag(Keys.CONFIDENTIAL)))
                .orElse(Entry.EMPTY)
                .with(Keys.VALUE, place);
        return content.with(
                        Keys.STORAGE_LOCATION,
                        Stream.concat(Stream.of(now), old.stream().filter(seen.negate()))
                                .toList())
                .mapEntries(
                        Keys.CONTAINER,
                        it -> seen.test(it) && it.has(Keys.CONTAINER_LOCATION)
                                ? it.with(Keys.CONTAINER_LOCATION, place)
                                : it);
    }

    private Optional<Box> box(String scan, List<Words> problems) {
        List<Box> found = candidates(scan);
        // Every box of an accession without barcodes bears the same number, so one scan cannot say that they all moved.
        boolean ofSeveral = found.size() == 1
                && found.getFirst().container().isEmpty()
                && RecordId.ofPath(scan).isEmpty()
                && view(found.getFirst().record()).stream()
                                .flatMap(Shelves::boxes)
                                .count()
                        > 1;
        if (found.size() != 1 || ofSeveral) {
            problems.add(Messages.get(found.isEmpty() ? "shelf.unknown" : "shelf.ambiguous", Shortened.to(80, scan)));
            return Optional.empty();
        }
        return Optional.of(found.getFirst());
    }

    private List<Box> candidates(String scan) {
        List<Box> boxes = Stream.of(scan, scan.toUpperCase(Locale.ROOT))
                .distinct()
                .flatMap(code -> register.withBarcode(code).stream()
                        .flatMap(it -> view(it).stream())
                        .flatMap(Shelves::boxes)
                        .filter(it -> it.barcode().equals(code)))
                .toList();
        return !boxes.isEmpty()
                ? boxes
                : RecordId.ofPath(scan)
                        .or(() -> finder.exactly(scan))
                        .filter(it -> it.type().holdsMaterial())
                        .flatMap(this::view)
                        .map(record -> boxes(record)
                                .filter(it -> Numbers.key(it.barcode()).equals(Numbers.key(scan)))
                                .findFirst()
                                .orElseGet(() -> whole(record)))
                        .stream()
                        .toList();
    }

    private Optional<StoredRecord> view(RecordId id) {
        return register.find(id).map(it -> audience.view(it, register.schema()));
    }

    private static Stream<Box> boxes(StoredRecord record) {
        return record.content().entries(Keys.CONTAINER).stream()
                .map(it -> new Box(record.id(), record.heading(), it, Location.ofBox(it, record.content())));
    }

    private static Box whole(StoredRecord record) {
        return new Box(record.id(), record.heading(), Entry.EMPTY, Location.allOf(record.content()));
    }

    /** In the spelling that the register has, since a barcode has no accents. */
    private static Location shelf(String scan, List<Location> known) {
        Location typed = Location.of(scan.strip().replaceFirst("^" + SHELF, ""));
        return known.stream()
                .filter(it -> it.key().equals(typed.key()))
                .findFirst()
                .orElse(typed);
    }

    private List<Location> known() {
        return finder.facets(Selection.ALL).getOrDefault(Facet.LOCATION, List.of()).stream()
                .flatMap(it -> Location.of(it.value()).withEnclosing().stream())
                .distinct()
                .toList();
    }

    private static Selection within(Location place) {
        return Selection.ALL.with(Facet.WITHIN, List.of(place.text()));
    }

    private static List<String> clean(List<String> scans) {
        return scans.stream()
                .map(it -> it.replaceAll("[\\p{Cc}\\p{Cf}]", "").strip())
                .filter(it -> !it.isEmpty())
                .toList();
    }
}
