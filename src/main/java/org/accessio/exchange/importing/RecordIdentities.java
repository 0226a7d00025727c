package org.accessio.exchange.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.layout.Stated;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Decides which record of the register an incoming one is, and deals with numbers that are repeated or missing. */
final class RecordIdentities {
    /** The record's id, whether or not it exists yet, and the record with any number that it had to be given. */
    record Identity(Candidate candidate, RecordId id) {}

    private record Claim(String file, Origin origin) {}

    private final Register register;
    private final DerivedIds ids;
    private final boolean suffix;
    private final Tally tally;
    private final Set<String> numbersInFiles = new HashSet<>();
    private final Map<String, Claim> claims = new HashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Set<RecordId> removalsInFiles = new HashSet<>();
    private int lastCode;

    RecordIdentities(Register register, DerivedIds ids, boolean suffix, Tally tally) {
        this.register = register;
        this.ids = ids;
        this.suffix = suffix;
        this.tally = tally;
    }

    /** Called with every record before any is saved, so that no number is made up that a later row has. */
    void see(Candidate candidate) {
        candidate.number().ifPresent(number -> numbersInFiles.add(candidate.numberKey(number)));
        if (candidate.type() == RecordType.DEACCESSION) {
            removalsInFiles.add(
                    RecordId.of(candidate.type(), candidate.incoming().id())
                            .orElseGet(() -> ids.of(candidate.type(), ContentPaths.canonical(candidate.asWritten()))));
        }
    }

    /**
     * A deaccession has no number, so a corrected row would be a second removal. It is the stored one that has the same
     * record, date and extent, unless another row is.
     */
    RecordId sameRemoval(Candidate candidate, RecordId id) {
        if (candidate.type() != RecordType.DEACCESSION) {
            return id;
        }
        RecordId same = register.exists(id) || !candidate.incoming().id().isEmpty()
                ? id
                : candidate.content().text(Keys.REMOVED_FROM).flatMap(register.baseUrl()::idOf).stream()
                        .flatMap(it -> register.referrers(it, RecordType.DEACCESSION).stream())
                        .filter(it -> !removalsInFiles.contains(it.id())
                                && removal(it.content()).equals(removal(candidate.content())))
                        .map(StoredRecord::id)
                        .min(Comparator.comparing(RecordId::id))
                        .orElse(id);
        removalsInFiles.add(same);
        return same;
    }

    private static List<String> removal(Entry content) {
        return Stream.concat(
                        Stream.of(content.text(Keys.DATE).orElse(Stated.UNKNOWN)),
                        content.entries(Keys.EXTENT).stream()
                                .flatMap(it -> it.texts(Keys.QUANTITY_AND_UNIT_OF_MEASURE).stream())
                                .sorted())
                .map(String::strip)
                .toList();
    }

    /** Empty, with the problem noted, for a record that repeats another's number or id. */
    Optional<Identity> of(Candidate candidate) {
        // A row that names its record is that record, whatever a spreadsheet program has made of its number.
        boolean named = RecordId.of(candidate.type(), candidate.incoming().id())
                .filter(it -> register.exists(it) || register.history().isGone(it))
                .isPresent();
        Optional<String> number = named ? Optional.empty() : candidate.number();
        RecordId own = RecordId.of(candidate.type(), candidate.incoming().id()).orElseGet(() -> derived(candidate));
        RecordId id = register.exists(own)
                ? own
                : number.flatMap(it -> holder(candidate, it)).orElse(own);
        Claim mine = new Claim(candidate.file().name(), candidate.incoming().origin());
        Claim byNumber = number.map(it -> claims.putIfAbsent(candidate.numberKey(it), mine))
                .orElse(null);
        Claim earlier = byNumber != null ? byNumber : claims.putIfAbsent(id.path(), mine);
        if (earlier == null) {
            return Optional.of(new Identity(candidate, id));
        }
        if (suffix && number.isPresent()) {
            return Optional.of(suffixed(candidate, number.get()));
        }
        Words place =
                new ImportProblem(earlier.file(), earlier.origin(), "", Finding.warning("", "", Words.NONE)).place();
        Words where = earlier.file().equals(mine.file())
                ? place
                : Words.join(", ", List.of(Words.same(earlier.file()), place));
        tally.note(candidate.aboutNumber(
                true,
                candidate
                        .file()
                        .source()
                        .howItRepeats(mine.origin())
                        .map(how -> Messages.get("import.repeatedRow", where, how))
                        .orElseGet(() -> Messages.get(
                                number.isPresent() ? "import.repeatedNumber" : "import.repeatedRecord", where))));
        return Optional.empty();
    }

    /** Rows that are alike in every cell are still so many records. */
    private RecordId derived(Candidate candidate) {
        RecordId first = ids.of(candidate.type(), ContentPaths.canonical(candidate.asWritten()));
        int occurrence = candidate.number().isPresent() ? 1 : repeats.merge(first.id(), 1, Integer::sum);
        return occurrence == 1 ? first : ids.of(candidate.type(), first.id() + occurrence);
    }

    private Optional<RecordId> holder(Candidate candidate, String number) {
        List<RecordId> holders = candidate.type() == RecordType.ACCESSION
                ? register.numbers().find(candidate.type(), number, candidate.repository())
                : register.numbers().find(candidate.type(), number);
        return holders.stream().findFirst();
    }

    private Identity suffixed(Candidate candidate, String number) {
        int occurrence = repeats.merge(candidate.numberKey(number), 1, Integer::sum) + 1;
        RecordId id = ids.of(candidate.type(), candidate.numberKey(number) + " " + occurrence);
        if (register.exists(id)) {
            return new Identity(candidate, id);
        }
        int free = occurrence;
        while (!reserve(candidate, number + "-" + free)) {
            free++;
        }
        String given = number + "-" + free;
        tally.note(candidate.aboutNumber(false, Messages.get("import.suffixed", given)));
        Entry content = candidate.content();
        List<Entry> identifiers = new ArrayList<>(content.entries(Keys.IDENTIFIER));
        ContentPaths.numberIndex(content)
                .ifPresent(i -> identifiers.set(i, identifiers.get(i).with(Keys.IDENTIFIER_VALUE, given)));
        content = candidate.type() == RecordType.RESOURCE
                ? content.with(Keys.REFERENCE_CODE, given)
                : content.with(Keys.IDENTIFIER, identifiers);
        Entry note = Entry.of(
                Keys.VALUE, Messages.get("import.stored.repeated", number).english());
        return new Identity(candidate.with(content.plus(Keys.GENERAL_NOTE, note)), id);
    }

    /** A reference code for a resource that has none. The register numbers accessions itself. */
    String temporaryCode(Candidate candidate) {
        String code;
        do {
            code = String.format(Locale.ROOT, "TEMP-%03d", ++lastCode);
        } while (!reserve(candidate, code));
        return code;
    }

    private boolean reserve(Candidate candidate, String number) {
        return numbersInFiles.add(candidate.numberKey(number))
                && holder(candidate, number).isEmpty();
    }
}
