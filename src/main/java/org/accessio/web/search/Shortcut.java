package org.accessio.web.search;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.register.Numbers;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.search.Finder;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.web.Visit;
import org.accessio.web.record.RecordPaths;

/** Leads from a whole number or a scanned barcode straight to its record. */
final class Shortcut {
    // A deaccession is found by its record's number, and is on that record's page anyway.
    private static final Selection LISTED = Selection.ALL.of(ListAddress.TYPES.stream()
            .filter(it -> it != RecordType.DEACCESSION)
            .toArray(RecordType[]::new));

    private final Register register;
    private final Finder finder;
    private final Visit visit;

    Shortcut(Register register, Finder finder, Visit visit) {
        this.register = register;
        this.finder = finder;
        this.visit = visit;
    }

    /** Answers the visit if the words name exactly one record, and tells whether they did. */
    boolean take(String typed) {
        Optional<StoredRecord> named = finder.exactly(typed).flatMap(register::find);
        named.map(it -> visit.audience().view(it, register.schema())).ifPresent(record -> {
            container(record, typed).ifPresentOrElse(this::tellOf, () -> tellOfOthers(typed));
            visit.redirect(RecordPaths.page(record.id()));
        });
        return named.isPresent();
    }

    private static Optional<Entry> container(StoredRecord record, String typed) {
        return record.content().entries(Keys.CONTAINER).stream()
                .filter(it -> it.texts(Keys.BARCODE).stream().map(Numbers::key).anyMatch(Numbers.key(typed)::equals))
                .findFirst();
    }

    private void tellOf(Entry container) {
        visit.flash(Messages.get(
                "search.scanned",
                Stream.of(Keys.BARCODE, Keys.CONTAINER_LABEL, Keys.CONTAINER_LOCATION)
                        .flatMap(it -> container.text(it).stream())
                        .collect(Collectors.joining(" · "))));
    }

    /** An accession may be numbered 1990, and someone may still want all that mentions the year. */
    private void tellOfOthers(String typed) {
        int others = finder.count(LISTED.matching(typed)) - 1;
        if (others > 0) {
            visit.flash(Messages.count("search.othersMatch", others, typed));
        }
    }
}
