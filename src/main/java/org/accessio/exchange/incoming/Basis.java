package org.accessio.exchange.incoming;

import java.util.Set;
import org.accessio.schema.Element;
import org.accessio.schema.Kind;

/**
 * What a record in one of Accessio's own layouts says of the version that it was copied from.
 *
 * @param stamp that version's stamp, or empty
 * @param columns for a table, the elements and sub-elements that it has columns for, such as {@code source.sourceName}
 */
public record Basis(Layout layout, String stamp, Set<String> columns) {
    /** Another system's record, or a row of a sheet with headings of its own. */
    public static final Basis FOREIGN = new Basis(Layout.FOREIGN, "", Set.of());

    /** A record in JSON or RDF, which has room for every element. */
    public static final Basis DOCUMENT = new Basis(Layout.DOCUMENT, "", Set.of());

    /** How the file holds its records. */
    public enum Layout {
        FOREIGN,
        TABLE,
        DOCUMENT
    }

    /** Whether the file has room for a sub-element, so that its absence means that it was cleared. */
    public boolean covers(String element, String part) {
        return layout == Layout.DOCUMENT || columns.contains(element + "." + part);
    }

    public boolean covers(Element element) {
        return element.kind() == Kind.ENTRY
                ? element.children().stream().anyMatch(it -> covers(element.key(), it.key()))
                : covers(element.key(), element.key());
    }
}
