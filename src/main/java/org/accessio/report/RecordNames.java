package org.accessio.report;

import java.util.List;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.Numbers;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** How an audience names the accession or resource to which a report is narrowed. */
public record RecordNames(Register register, Audience audience) {
    private static final List<RecordType> TYPES = List.of(RecordType.ACCESSION, RecordType.RESOURCE);

    /** The accession or resource that a number, a reference code, an IRI or the end of an IRI names. */
    public RecordId find(String typed) {
        String name = typed.strip();
        return register.read(() -> register.baseUrl()
                .idOf(name)
                .or(() -> RecordId.ofPath(name))
                .filter(it -> TYPES.contains(it.type()) && register.exists(it))
                .orElseGet(() -> only(byNumber(name), name)));
    }

    /** What to type for {@link #find} to give this record: its number, unless another record has that too. */
    public String nameOf(RecordId id) {
        return register.read(() -> view(id).number()
                .filter(number ->
                        byNumber(number).stream().map(StoredRecord::id).toList().equals(List.of(id)))
                .orElse(id.path()));
    }

    private static RecordId only(List<StoredRecord> found, String name) {
        if (found.isEmpty()) {
            throw new Refusal(Messages.get("report.noSuchRecord", name));
        }
        if (found.size() > 1) {
            List<Words> choices = found.stream()
                    .map(it -> Messages.get("report.choice", it.id().path(), it.heading()))
                    .toList();
            throw new Refusal(Messages.get("report.severalRecords", name, Words.join("; ", choices)));
        }
        return found.getFirst().id();
    }

    private List<StoredRecord> byNumber(String number) {
        return TYPES.stream()
                .flatMap(type -> register.numbers().find(type, number).stream())
                .distinct()
                .map(this::view)
                .filter(it -> showsNumber(it, number))
                .toList();
    }

    private StoredRecord view(RecordId id) {
        return audience.view(register.get(id), register.schema());
    }

    /** A confidential number must not lead a reader to its record. The typed one may start with a repository's code. */
    private static boolean showsNumber(StoredRecord view, String typed) {
        String key = Numbers.key(typed);
        Stream<String> identifiers =
                view.content().entries(Keys.IDENTIFIER).stream().flatMap(it -> it.text(Keys.IDENTIFIER_VALUE).stream());
        return Stream.concat(view.number().stream(), identifiers)
                .map(Numbers::key)
                .anyMatch(it -> key.equals(it) || key.endsWith("]" + it));
    }
}
