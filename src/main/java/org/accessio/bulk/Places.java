package org.accessio.bulk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.accessio.holding.Location;
import org.accessio.search.Facet;
import org.accessio.search.FacetValue;
import org.accessio.search.Finder;
import org.accessio.search.Selection;
import org.accessio.text.NaturalOrder;

/** The locations that one audience can see in the register, with those that enclose them. */
final class Places {
    private final Map<String, Location> byKey = new LinkedHashMap<>();
    private final Map<String, List<String>> spellings = new HashMap<>();

    Places(Finder finder) {
        for (FacetValue value : finder.facets(Selection.ALL).getOrDefault(Facet.LOCATION, List.of())) {
            Location place = Location.of(value.value());
            spellings.computeIfAbsent(place.key(), unused -> new ArrayList<>()).add(value.value());
            place.withEnclosing().forEach(it -> byKey.putIfAbsent(it.key(), it));
        }
    }

    boolean has(String name) {
        return byKey.containsKey(Location.of(name).key());
    }

    /** In the spelling that the register has, since a barcode has no accents. */
    Location named(String scan) {
        Location typed = Location.of(scan.strip().replaceFirst("^" + Shelves.SHELF, ""));
        return byKey.getOrDefault(typed.key(), typed);
    }

    /** The ways in which records write this very place. */
    List<String> spellingsOf(Location place) {
        return spellings.getOrDefault(place.key(), List.of());
    }

    /** Every place inside one, in the order of the shelves. */
    List<Location> inside(Location place) {
        return byKey.entrySet().stream()
                .filter(it -> it.getValue().parts().size() > place.parts().size()
                        && it.getValue().isWithin(place))
                .map(it -> Map.entry(NaturalOrder.key(it.getKey()), it.getValue()))
                .sorted(Comparator.comparing(Map.Entry::getKey))
                .map(Map.Entry::getValue)
                .toList();
    }
}
