package org.accessio.exchange.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Finding;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;

/** Turns the links of incoming records into IRIs of this register. */
final class IncomingLinks {
    /** A record with its links resolved, and what was wrong with those that could not be. */
    record Linked(Entry content, List<ImportProblem> problems) {}

    private static final Pattern TYPED_NUMBER = Pattern.compile("urn:accessio:([a-z-]+):(.+)", Pattern.DOTALL);
    private static final Pattern IRI = Pattern.compile("https?://.+/([a-z-]+/[a-z0-9]+)");

    private final Register register;
    private final Map<String, RecordId> handles = new HashMap<>();
    private final Set<String> awaited = new HashSet<>();

    IncomingLinks(Register register) {
        this.register = register;
    }

    /** Called with every record before any is saved, so that a link to one is never taken for a link to another. */
    void see(Candidate candidate) {
        awaited.add(candidate.incoming().handle());
    }

    void saved(Candidate candidate, RecordId id) {
        if (!candidate.incoming().handle().isEmpty()) {
            handles.put(candidate.incoming().handle(), id);
        }
        if (!candidate.incoming().id().isEmpty() && !candidate.incoming().id().equals(id.id())) {
            handles.put(candidate.type().path() + "/" + candidate.incoming().id(), id);
        }
    }

    Linked resolve(Candidate candidate) {
        List<ImportProblem> problems = new ArrayList<>();
        List<String> units = new ArrayList<>();
        Entry content = ContentPaths.replace(
                candidate.content(), register.schema().elements(candidate.type()), Kind.LINK, (element, text) -> {
                    List<RecordId> found = text.isBlank() ? List.of() : find(element, text.strip(), candidate);
                    if (found.size() == 1 || text.isBlank()) {
                        return found.stream()
                                .map(register.baseUrl()::iri)
                                .findFirst()
                                .orElse("");
                    }
                    String shown = TYPED_NUMBER.matcher(text).replaceFirst("$2");
                    // An accession may name a fonds that has no record here. The standard has an element for just that.
                    boolean kept = element.key().equals(Keys.RESOURCE)
                            && !awaited.contains(text)
                            && !IRI.matcher(text).matches();
                    if (kept) {
                        units.add(shown);
                    }
                    String key = kept
                            ? "import.keptAsUnit"
                            : found.isEmpty() ? "import.noSuchRecord" : "import.severalRecords";
                    problems.add(candidate.problem(
                            !kept, new Problem(element.key(), element.number(), Messages.get(key)), shown));
                    return "";
                });
        if (candidate.type() == RecordType.DEACCESSION && !candidate.content().has(Keys.REMOVED_FROM)) {
            problems.add(candidate.problem(Finding.error("", "", Messages.get("import.noParent"))));
        }
        for (String unit : units) {
            content = content.plus(Keys.ARCHIVAL_UNIT, Entry.of(Keys.VALUE, unit));
        }
        return new Linked(content, problems);
    }

    private List<RecordId> find(Element element, String text, Candidate from) {
        if (awaited.contains(text)) {
            return Stream.ofNullable(handles.get(text)).toList();
        }
        Matcher iri = IRI.matcher(text);
        if (iri.matches()) {
            return Optional.ofNullable(handles.get(iri.group(1)))
                    .or(() -> RecordId.ofPath(iri.group(1)))
                    // A copy may still link to a record that has gone since. Whether that matters shows in the merge.
                    .filter(it -> register.exists(it) || register.history().isGone(it))
                    .stream()
                    .toList();
        }
        Matcher typed = TYPED_NUMBER.matcher(text);
        List<RecordType> types =
                typed.matches() ? RecordType.ofPath(typed.group(1)).stream().toList() : element.linkTypes();
        String number = typed.matches() ? typed.group(2) : text;
        List<RecordId> found = types.stream()
                .flatMap(type -> register.numbers().find(type, number).stream())
                .toList();
        boolean ownRepository =
                found.size() > 1 && types.equals(List.of(from.type())) && from.type() == RecordType.ACCESSION;
        return ownRepository ? register.numbers().find(from.type(), number, from.repository()) : found;
    }
}
