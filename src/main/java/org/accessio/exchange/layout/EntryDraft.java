package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.accessio.schema.EntryKeys;
import org.accessio.schema.Keys;

/** The values of a row that will make one entry, by part. The main value is the part without a name. */
final class EntryDraft {
    static final String MAIN = "";

    private final Target target;
    private final Map<String, List<Piece>> parts = new LinkedHashMap<>();
    private boolean confidential;

    EntryDraft(Target target) {
        this.target = target.entry();
    }

    Target target() {
        return target;
    }

    EntryDraft add(String part, Piece piece) {
        parts.computeIfAbsent(part, unused -> new ArrayList<>()).add(piece);
        confidential |= piece.column().is(Rule.Option.CONFIDENTIAL)
                || (piece.column().is(Rule.Option.DOUBTFUL)
                        && (target.is(Keys.SOURCE) || target.is(Keys.PRELIMINARY_SCOPE_AND_CONTENT)));
        return this;
    }

    void addAll(EntryDraft other) {
        other.parts.forEach((part, pieces) -> pieces.forEach(piece -> add(part, piece)));
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    Optional<Piece> first(String part) {
        return parts.getOrDefault(part, List.of()).stream().findFirst();
    }

    String text(String part) {
        return first(part).map(Piece::text).orElse("");
    }

    /** Removes a part and gives its values. */
    List<Piece> take(String part) {
        return Objects.requireNonNullElse(parts.remove(part), List.of());
    }

    Map<String, List<Piece>> parts() {
        return parts;
    }

    List<Piece> pieces() {
        return parts.values().stream().flatMap(List::stream).toList();
    }

    /** The type or role: the row's own, or else the one that the heading implies. */
    String kind() {
        String key = EntryKeys.kind(target.element());
        return key.isEmpty() || !has(key) ? target.kind() : text(key);
    }

    void makeConfidential() {
        confidential = true;
    }

    boolean isConfidential() {
        return confidential;
    }

    static String join(List<Piece> pieces, String separator) {
        return pieces.stream().map(Piece::shown).collect(Collectors.joining(separator));
    }
}
