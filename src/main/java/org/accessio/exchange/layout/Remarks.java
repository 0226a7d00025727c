package org.accessio.exchange.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.accessio.exchange.incoming.Finding;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Words;

/** What one row leaves over: findings for the user, and values that have no element and become notes. */
final class Remarks {
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final List<Piece> kept = new ArrayList<>();

    private final String ownContact;

    Remarks(String ownContact) {
        this.ownContact = ownContact;
    }

    /** The text without the archive's own address, which is no secret. */
    String withoutOwnContact(String text) {
        return ownContact.isEmpty() ? text : text.replaceAll("(?i)(?<![\\w.-])" + Pattern.quote(ownContact), "");
    }

    void warn(Piece piece, Words message) {
        findings.add(Finding.warning(piece.column().heading(), piece.text(), message));
    }

    void refuse(Piece piece, Words message) {
        findings.add(Finding.error(piece.column().heading(), piece.text(), message));
    }

    void keep(Piece piece) {
        kept.add(piece);
    }

    void keepAndWarn(Piece piece, Words message) {
        keep(piece);
        warn(piece, message);
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    List<Entry> notes() {
        return kept.stream()
                .sorted(Comparator.comparingInt(piece -> piece.column().index()))
                .map(piece -> Entry.of(Keys.VALUE, piece.labelled(), Keys.CONFIDENTIAL, "true"))
                .toList();
    }
}
