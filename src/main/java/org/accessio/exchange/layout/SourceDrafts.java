package org.accessio.exchange.layout;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Folding;
import org.accessio.text.Messages;

/** Puts names together, and carries a wish for anonymity to every entry that would give the name away. */
final class SourceDrafts {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern CONTACT_DETAILS = Pattern.compile(
            "\\S@\\S|\n|\\d{3}\\)?[-. ]\\d{3}[-. ]\\d{4}|(?:\\d\\d[. ]){4}\\d\\d|\\d{3}-\\d{4}(?!\\d)(?<!\\d{4}-\\d{4})|[,(] ?\\d+,? \\p{L}");
    private static final String ANONYMOUS = KnownTerms.NS + "anonymous-donor";
    private static final String NOT_PUBLIC = KnownTerms.NS + "not-for-public-access";
    private static final Set<String> OPEN =
            Set.of("public", "open", "notconfidential", "unrestricted", "nonconfidentiel");

    private SourceDrafts() {}

    /** Spreads a cell that lists agents in JSON, as Arctos writes them, and moves out those who are not sources. */
    static List<EntryDraft> spread(
            List<EntryDraft> drafts, Layout layout, Remarks remarks, BiConsumer<Target, Piece> elsewhere) {
        List<EntryDraft> sources = new ArrayList<>();
        for (EntryDraft draft : drafts) {
            draft.take("agents").forEach(cell -> sources.addAll(agents(cell, remarks)));
            sources.add(draft);
        }
        for (EntryDraft source : sources) {
            layout.role(source.kind()).ifPresent(target -> {
                source.take(Keys.SOURCE_ROLE);
                source.take(EntryDraft.MAIN).forEach(name -> elsewhere.accept(target, name));
            });
        }
        sources.removeIf(source -> source.parts().isEmpty());
        return sources;
    }

    private static List<EntryDraft> agents(Piece cell, Remarks remarks) {
        List<EntryDraft> agents = new ArrayList<>();
        try {
            for (JsonNode agent : JSON.readTree(cell.text())) {
                EntryDraft draft = new EntryDraft(Target.of(Keys.SOURCE));
                agent.properties().stream()
                        .filter(it -> !it.getValue().isNull()
                                && !it.getValue().asText().isBlank())
                        .forEach(field -> {
                            String text = field.getValue().asText();
                            switch (Folding.key(field.getKey())) {
                                case "transagentname" -> draft.add(EntryDraft.MAIN, cell.with(text));
                                case "transagentrole" -> draft.add(Keys.SOURCE_ROLE, cell.with(text));
                                default -> {}
                            }
                        });
                agents.add(draft);
            }
            // The agents' ids in the old system are nowhere else.
            remarks.keep(cell);
        } catch (JsonProcessingException e) {
            remarks.keepAndWarn(cell, Messages.get("layout.unreadAgents"));
        }
        return agents;
    }

    static List<EntryDraft> finish(List<EntryDraft> drafts, Element element, ShippedTerms terms, Remarks remarks) {
        List<Piece> wishes = drafts.stream()
                .flatMap(draft -> draft.take("anonymous").stream())
                .toList();
        List<EntryDraft> sources = new ArrayList<>();
        for (EntryDraft draft : drafts) {
            name(draft);
            confidentiality(draft);
            if (!draft.has(EntryDraft.MAIN)
                    && !draft.has(Keys.SOURCE_CONTACT_INFORMATION)
                    && !draft.has(Keys.SOURCE_NOTE)
                    && !draft.has(Keys.SOURCE_CONFIDENTIALITY)) {
                draft.pieces().forEach(remarks::keep);
            } else {
                sources.add(
                        draft.has(EntryDraft.MAIN)
                                ? draft
                                : draft.add(
                                        EntryDraft.MAIN,
                                        draft.pieces().getFirst().with(Stated.UNKNOWN)));
            }
        }
        if (sources.isEmpty()) {
            // The wish needs a source to stand on, so that an update can pass it to the stored ones.
            wishes.stream()
                    .filter(it -> CellText.isYes(it.text()))
                    .findFirst()
                    .ifPresent(it ->
                            sources.add(new EntryDraft(Target.of(Keys.SOURCE).withKind("Donor"))
                                    .add(EntryDraft.MAIN, it.with(Stated.UNKNOWN))));
        }
        List<EntryDraft> givers = sources.stream()
                .filter(it -> !terms.is(element, it, KnownTerms.CREATOR))
                .toList();
        for (Piece wish : wishes) {
            if (!CellText.isNo(wish.text())) {
                (givers.isEmpty() ? sources : givers).forEach(it -> withhold(it, wish.with(ANONYMOUS)));
                if (sources.isEmpty() || !CellText.isYes(wish.text())) {
                    remarks.keep(wish);
                }
            }
        }
        sources.forEach(source -> guard(source, element, terms));
        for (EntryDraft hidden : sources.stream()
                .filter(it -> it.has(Keys.SOURCE_CONFIDENTIALITY))
                .toList()) {
            sources.stream()
                    .filter(other -> sameName(hidden, other))
                    .forEach(other -> withhold(
                            other, hidden.first(Keys.SOURCE_CONFIDENTIALITY).orElseThrow()));
        }
        return sources;
    }

    private static void name(EntryDraft draft) {
        List<Piece> surname = draft.take("surname");
        List<Piece> rest = Stream.concat(draft.take("forename").stream(), draft.take("qualifier").stream())
                .toList();
        List<Piece> subordinate = draft.take("subordinate");
        List<Piece> person = Stream.concat(surname.stream(), rest.stream()).toList();
        if (person.isEmpty() && subordinate.isEmpty()) {
            return;
        }
        Piece first = person.isEmpty() ? subordinate.getFirst() : person.getFirst();
        String name = Stream.of(EntryDraft.join(person, ", "), EntryDraft.join(subordinate, ". "))
                .filter(it -> !it.isEmpty())
                .collect(Collectors.joining(". "));
        if (surname.isEmpty() && draft.has(EntryDraft.MAIN)) {
            draft.add(Keys.SOURCE_NOTE, first.with(first.with(name).labelled()));
            return;
        }
        draft.take(EntryDraft.MAIN).stream()
                .filter(whole -> !whole.text().equals(name))
                .forEach(whole -> draft.add(Keys.SOURCE_NOTE, whole.with(whole.labelled())));
        draft.add(EntryDraft.MAIN, first.with(name));
    }

    private static void confidentiality(EntryDraft draft) {
        for (Piece said : draft.take(Keys.SOURCE_CONFIDENTIALITY)) {
            if (!CellText.isNo(said.text()) && !OPEN.contains(Folding.key(said.text()))) {
                boolean isTerm = !CellText.isYes(said.text()) && ElementValues.fitsATerm(said.text());
                draft.add(Keys.SOURCE_CONFIDENTIALITY, isTerm ? said : said.with(NOT_PUBLIC));
                if (!ElementValues.fitsATerm(said.text())) {
                    draft.add(Keys.SOURCE_NOTE, said.with(said.labelled()));
                }
            }
        }
    }

    /** A name is published with its record, so it must be no more than the name of someone who gave or made the material. */
    private static void guard(EntryDraft source, Element element, ShippedTerms terms) {
        Piece name = source.first(EntryDraft.MAIN).orElseThrow();
        if ((Folding.plain(name.text()).contains("anonym")
                        && !Folding.key(name.text()).matches("anonym(ous|e)"))
                || Discretion.asksForAnonymity(source.text(Keys.SOURCE_NOTE))) {
            withhold(source, name.with(ANONYMOUS));
        }
        if (CONTACT_DETAILS.matcher(name.text()).find()
                || Discretion.holdsContactDetails(name.text())
                || Discretion.meansStaff(source.kind())
                || terms.is(element, source, KnownTerms.NS + "contact")) {
            source.makeConfidential();
        }
    }

    private static void withhold(EntryDraft source, Piece why) {
        if (!source.has(Keys.SOURCE_CONFIDENTIALITY)) {
            source.add(Keys.SOURCE_CONFIDENTIALITY, why);
        }
    }

    /** "Doe, Jane" is in "Jane Doe (wishes to stay anonymous)". */
    private static boolean sameName(EntryDraft one, EntryDraft other) {
        List<String> words = HeadingKey.words(one.text(EntryDraft.MAIN));
        List<String> others = HeadingKey.words(other.text(EntryDraft.MAIN));
        return !one.text(EntryDraft.MAIN).equals(Stated.UNKNOWN)
                && (words.containsAll(others) || others.containsAll(words));
    }
}
