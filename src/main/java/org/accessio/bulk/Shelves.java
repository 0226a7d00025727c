package org.accessio.bulk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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
import org.accessio.schema.RecordType;
import org.accessio.search.Facet;
import org.accessio.search.Finder;
import org.accessio.search.Order;
import org.accessio.search.Search;
import org.accessio.search.Selection;
import org.accessio.search.WorkList;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Shortened;
import org.accessio.text.Words;

/** Moves boxes and checks shelves. A box that an audience may not see is unknown to it, and is left as it is. */
public final class Shelves {
    /** Starts the barcode of a shelf, which is followed by its name. */
    public static final String SHELF = "@";

    private static final List<String> NOT_HELD =
            List.of(WorkList.WHOLLY_DEACCESSIONED.key(), WorkList.NOT_ARRIVED.key());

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

    /** The shelves in the order in which they were scanned, and the last at which each box was. */
    private record Scanned(Set<Location> shelves, Map<Box, Location> boxes) {}

    private final Register register;
    private final Finder finder;
    private final Audience audience;

    public Shelves(Register register, Search search, Audience audience) {
        this.register = register;
        this.finder = search.as(audience);
        this.audience = audience;
    }

    /** The places just inside one that hold something, each with its number of records that are held. */
    public Map<Location, Integer> inside(Location place) {
        Map<Location, Integer> counts = new LinkedHashMap<>();
        for (Location inner : new Places(finder).inside(place)) {
            if (inner.parts().size() == place.parts().size() + 1) {
                counts.put(
                        inner,
                        finder.count(within(inner)) - finder.count(within(inner).with(Facet.WORK_LIST, NOT_HELD)));
            }
        }
        counts.values().removeIf(it -> it == 0);
        return counts;
    }

    /** That place and every one inside it, for their labels. */
    public List<Location> allWithin(Location place) {
        return Stream.concat(Stream.of(place), new Places(finder).inside(place).stream())
                .filter(it -> !it.parts().isEmpty())
                .toList();
    }

    /** What is held at this very place, and not at one inside it. */
    public List<Box> at(Location place) {
        List<String> spellings = new Places(finder).spellingsOf(place);
        return spellings.isEmpty()
                ? List.of()
                : held(
                        spellings.size() > Selection.MOST_VALUES
                                ? within(place)
                                : within(place).with(Facet.LOCATION, spellings),
                        it -> it.key().equals(place.key()));
    }

    private List<Box> held(Selection records, Predicate<Location> where) {
        List<RecordId> ids = finder.ids(records.sortedBy(Order.NUMBER, false));
        return register.read(() -> ids.stream()
                .flatMap(it -> register.find(it).stream())
                .map(it -> register.holdings(it, audience))
                .filter(it -> it.state() == State.HELD)
                .map(Holdings::record)
                .flatMap(it -> it.content().has(Keys.CONTAINER) ? boxes(it) : Stream.of(whole(it)))
                .filter(it -> it.places().stream().anyMatch(where))
                .toList());
    }

    /** A scan that is a shelf says where those after it go. An unknown barcode is named, and the others still move. */
    public Moved move(String author, String to, List<String> scans) {
        List<Words> problems = new ArrayList<>();
        Map<Box, Location> moves = read(to, scans, problems).boxes();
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

    /** Holds what was scanned on each shelf against what is recorded there, or inside it. */
    public Checked check(String shelf, List<String> scans) {
        List<Words> problems = new ArrayList<>();
        Scanned scanned = read(shelf, scans, problems);
        List<Box> misplaced = new ArrayList<>();
        Set<Box> missing = new LinkedHashSet<>();
        for (Location place : scanned.shelves()) {
            List<Box> expected = held(within(place), it -> it.isWithin(place));
            scanned.boxes().forEach((box, at) -> {
                if (at.equals(place) && expected.stream().noneMatch(box::isSame)) {
                    misplaced.add(box);
                }
            });
            expected.stream()
                    .filter(it -> scanned.boxes().keySet().stream().noneMatch(it::isSame))
                    .forEach(missing::add);
        }
        return new Checked(scanned.boxes().size() - misplaced.size(), List.copyOf(missing), misplaced, problems);
    }

    private Scanned read(String first, List<String> scans, List<Words> problems) {
        Places places = new Places(finder);
        Scanned scanned = new Scanned(new LinkedHashSet<>(), new LinkedHashMap<>());
        Location place = places.named(first);
        // Whoever forgets the shelf scans a box into its field.
        if (!first.isBlank()
                && !places.has(first)
                && !withBarcode(first.strip()).isEmpty()) {
            throw new Refusal(Messages.get("shelf.isBox", Shortened.to(80, first.strip())));
        }
        scanned.shelves().add(place);
        for (String scan : clean(scans)) {
            if ((scan.startsWith(SHELF) || places.has(scan)) && candidates(scan).isEmpty()) {
                place = places.named(scan);
                scanned.shelves().add(place);
            } else if (place.parts().isEmpty()) {
                throw new Refusal(Messages.get("shelf.noPlace"));
            } else {
                Location here = place;
                box(scan, problems).ifPresent(it -> scanned.boxes().put(it, here));
            }
        }
        scanned.shelves().removeIf(it -> it.parts().isEmpty());
        if (scanned.shelves().isEmpty()) {
            throw new Refusal(Messages.get("shelf.noPlace"));
        }
        return scanned;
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
                                batch -> register.inUse()
                                        .withLocation(it -> Location.of(it).isWithin(from))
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
        // A box with no location is where its record is, and so does not repeat one that is confidential.
        UnaryOperator<Entry> follow = it -> now.flag(Keys.CONFIDENTIAL)
                ? it.without(Keys.CONTAINER_LOCATION)
                : it.with(Keys.CONTAINER_LOCATION, place);
        return content.with(
                        Keys.STORAGE_LOCATION,
                        Stream.concat(Stream.of(now), old.stream().filter(seen.negate()))
                                .toList())
                .mapEntries(
                        Keys.CONTAINER, it -> seen.test(it) && it.has(Keys.CONTAINER_LOCATION) ? follow.apply(it) : it);
    }

    private Optional<Box> box(String scan, List<Words> problems) {
        List<Box> found = candidates(scan);
        if (found.size() != 1) {
            problems.add(Messages.get(found.isEmpty() ? "shelf.unknown" : "shelf.ambiguous", Shortened.to(80, scan)));
            return Optional.empty();
        }
        return Optional.of(found.getFirst());
    }

    /** A record's path, which no label bears, is how an archivist moves all of it. */
    private List<Box> candidates(String scan) {
        List<Box> boxes = withBarcode(scan);
        if (!boxes.isEmpty()) {
            return boxes;
        }
        Optional<RecordId> path = RecordId.ofPath(scan).filter(unused -> audience == Audience.STAFF);
        return path.or(() -> finder.exactly(scan))
                .filter(it -> it.type().holdsMaterial())
                .flatMap(this::view)
                .map(it -> path.isPresent() ? List.of(whole(it)) : labelled(scan, it))
                .orElse(List.of());
    }

    /** The label of a box without a barcode bears its record's number. */
    private static List<Box> labelled(String scan, StoredRecord record) {
        List<Box> all = boxes(record).toList();
        return all.isEmpty()
                ? List.of(whole(record))
                : Stream.of(Numbers.key(scan), "")
                        .map(code -> all.stream()
                                .filter(it -> Numbers.key(it.barcode()).equals(code))
                                .toList())
                        .filter(it -> !it.isEmpty())
                        .findFirst()
                        .orElse(all);
    }

    private List<Box> withBarcode(String scan) {
        return Stream.of(scan, scan.toUpperCase(Locale.ROOT))
                .distinct()
                .flatMap(code -> register.inUse().withBarcode(code).stream()
                        .flatMap(it -> view(it).stream())
                        .flatMap(Shelves::boxes)
                        .filter(it -> it.barcode().equals(code)))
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

    private static Selection within(Location place) {
        return Selection.ALL
                .of(Stream.of(RecordType.values())
                        .filter(RecordType::holdsMaterial)
                        .toArray(RecordType[]::new))
                .with(Facet.WITHIN, List.of(place.text()));
    }

    private static List<String> clean(List<String> scans) {
        return scans.stream()
                .map(it -> it.replaceAll("[\\p{Cc}\\p{Cf}]", "").strip())
                .filter(it -> !it.isEmpty())
                .toList();
    }
}
