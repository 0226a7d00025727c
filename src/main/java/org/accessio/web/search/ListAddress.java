package org.accessio.web.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.accessio.schema.RecordType;
import org.accessio.search.Facet;
import org.accessio.search.Selection;
import org.accessio.web.Addresses;

/**
 * Where a view of the register is found.
 *
 * @param type the type whose own list this is; none for the search over everything
 */
public record ListAddress(Optional<RecordType> type, Selection selection) {
    public static final String SEARCH = "/staff/search";

    /** The types that have a list. */
    public static final List<RecordType> TYPES = List.of(RecordType.values());

    public static String path(RecordType type) {
        return "/staff/" + type.path();
    }

    static ListAddress of(RecordType type, Selection selection) {
        return new ListAddress(Optional.of(type), selection.of(type));
    }

    static ListAddress ofSearch(Selection selection) {
        return new ListAddress(Optional.empty(), selection);
    }

    /** A type's own list if the selection is of one type, and otherwise the search. */
    static ListAddress showing(Selection selection) {
        List<RecordType> types = selection.types();
        return types.size() == 1 && TYPES.containsAll(types) ? of(types.getFirst(), selection) : ofSearch(selection);
    }

    public String path() {
        return type.map(ListAddress::path).orElse(SEARCH);
    }

    /** The first page of the view. */
    public String link() {
        Map<String, List<String>> parameters = parameters();
        if (type.isEmpty() && parameters.keySet().equals(Set.of(Selection.WORDS))) {
            // Words alone are what the search box sends, and may lead to a record and not to the list.
            return withParameter("page", "1");
        }
        return parameters.isEmpty() ? path() : path() + "?" + Addresses.query(parameters);
    }

    /** The first page of another view in the same place. */
    public String linkTo(Selection other) {
        return new ListAddress(type, other).link();
    }

    /** The parameters that the path does not already say. */
    public Map<String, List<String>> parameters() {
        return new LinkedHashMap<>((type.isPresent() ? selection.without(Facet.TYPE) : selection).parameters());
    }

    String withParameter(String name, String value) {
        Map<String, List<String>> parameters = parameters();
        parameters.put(name, List.of(value));
        return path() + "?" + Addresses.query(parameters);
    }
}
