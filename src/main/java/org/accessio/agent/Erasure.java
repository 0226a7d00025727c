package org.accessio.agent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.register.Batch;
import org.accessio.register.Contents;
import org.accessio.register.History;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Term;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.text.Folding;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/**
 * Removes a person's details from the register and its history. Their agent records go; a source that is theirs loses
 * its name, contact details and note; and wherever else their name or details stand, those words are replaced. What was
 * received, when and how much stays, since it is the archive's evidence.
 */
public final class Erasure {
    /** What stands where the words were. */
    public static final String ERASED = "[erased]";

    private static final int SHORTEST_PHRASE = 4;

    private final Register register;
    private final Phrases phrases;
    private final Phrases lettered;

    /** What an erasure could change: records, and the local terms that have the words. */
    public record Reach(List<Found> records, List<Term> terms) {}

    /** A record that has the words now or had them before: its versions, oldest first, and the texts that have them. */
    public record Found(List<StoredRecord> versions, List<String> texts) {}

    /** Prepares the erasure of a person's names, addresses and so on. */
    public Erasure(Register register, List<String> words) {
        if (words.isEmpty() || words.stream().anyMatch(it -> Folding.key(it).length() < SHORTEST_PHRASE)) {
            throw new Refusal(Messages.get("agent.erase.tooShort", SHORTEST_PHRASE));
        }
        this.register = register;
        this.phrases = new Phrases(words);
        this.lettered = new Phrases(words.stream()
                .filter(it -> it.codePoints().anyMatch(Character::isLetter))
                .toList());
    }

    public Reach reach() {
        return register.read(() -> {
            Set<RecordId> all = allIds();
            Set<String> agents = iris(theirAgents(all));
            List<Found> records = new ArrayList<>();
            for (RecordId id : all) {
                List<StoredRecord> versions = Person.versions(register, id);
                UnaryOperator<Entry> eraser = eraser(id, versions, agents);
                if (reasonWithWords(id).isPresent()
                        || versions.stream()
                                .map(StoredRecord::content)
                                .anyMatch(it -> !eraser.apply(it).equals(it))) {
                    records.add(new Found(versions, textsWithWords(id, versions)));
                }
            }
            return new Reach(records, theirTerms());
        });
    }

    /**
     * Erases in one transaction, and gives the number of records changed or removed.
     *
     * @param chosen the records that are about this person, and not a namesake
     * @param files the SHA-256 of attachments to take out of every version of every record, chosen or not
     */
    public int run(String author, Set<RecordId> chosen, Set<String> files) {
        return register.batch(author, batch -> erase(batch, chosen, files));
    }

    private int erase(Batch batch, Set<RecordId> chosen, Set<String> files) {
        Set<RecordId> agents = theirAgents(chosen);
        String note = Messages.get("agent.erase.note").english();
        Set<String> agentIris = iris(agents);
        int changed = agents.size();
        for (RecordId id : files.isEmpty() ? chosen : allIds()) {
            boolean theirs = chosen.contains(id);
            UnaryOperator<Entry> eraser =
                    theirs ? eraser(id, Person.versions(register, id), agentIris) : UnaryOperator.identity();
            if (!agents.contains(id)
                    && batch.rewrite(
                            id,
                            it -> withoutFiles(eraser.apply(it), files),
                            it -> theirs ? phrases.replace(it, ERASED) : it,
                            note)) {
                changed++;
            }
        }
        agents.forEach(batch::obliterate);
        theirTerms().forEach(it -> batch.terms().reword(it.iri(), text -> phrases.replace(text, ERASED)));
        return changed;
    }

    /** A source whose name was corrected is known in its older versions by its contact details. */
    private UnaryOperator<Entry> eraser(RecordId id, List<StoredRecord> versions, Set<String> agents) {
        Set<String> contacts = versions.stream()
                .flatMap(it -> it.content().entries(Keys.SOURCE).stream())
                .filter(it -> isTheirs(it, agents))
                .flatMap(it -> it.texts(Keys.SOURCE_CONTACT_INFORMATION).stream())
                .collect(Collectors.toSet());
        Set<String> namesNow = versions.stream()
                .skip(Math.max(0, versions.size() - 1))
                .flatMap(it -> it.content().entries(Keys.SOURCE).stream())
                .flatMap(it -> it.texts(Keys.SOURCE_NAME).stream())
                .collect(Collectors.toSet());
        return content -> Contents.mapTexts(
                content.mapEntries(Keys.SOURCE, it -> {
                    boolean formerWording = it.texts(Keys.SOURCE_NAME).stream().noneMatch(namesNow::contains)
                            && it.texts(Keys.SOURCE_CONTACT_INFORMATION).stream()
                                    .anyMatch(contacts::contains);
                    return formerWording || isTheirs(it, agents) ? anonymous(it) : it;
                }),
                register.schema().elements(id.type()),
                this::erased);
    }

    private Optional<String> erased(Element element, String text) {
        return switch (element.kind()) {
            case URL -> Optional.of(text).filter(it -> !phrases.occurIn(it));
            case TEXT, LONG_TEXT ->
                Optional.of(element.key().equals(Keys.SHA256) ? text : phrases.replace(text, ERASED));
            // A date or quantity is evidence, and would change its meaning if a mere number in it were replaced.
            case DATE, EXTENT -> Optional.of(lettered.replace(text, ERASED));
            default -> Optional.of(text);
        };
    }

    private List<String> textsWithWords(RecordId id, List<StoredRecord> versions) {
        Set<String> texts = new LinkedHashSet<>();
        for (StoredRecord version : versions.reversed()) {
            Contents.mapTexts(version.content(), register.schema().elements(id.type()), (element, text) -> {
                if ((element.kind().isWords() || element.kind() == Kind.URL) && phrases.occurIn(text)) {
                    texts.add(text);
                }
                return Optional.empty();
            });
        }
        reasonWithWords(id).ifPresent(texts::add);
        return List.copyOf(texts);
    }

    private static Entry withoutFiles(Entry content, Set<String> files) {
        return content.with(
                Keys.ATTACHMENT,
                content.entries(Keys.ATTACHMENT).stream()
                        .filter(it -> it.texts(Keys.SHA256).stream().noneMatch(files::contains))
                        .toList());
    }

    private boolean isTheirs(Entry source, Set<String> agents) {
        return source.texts(Keys.AGENT).stream().anyMatch(agents::contains)
                || source.texts(Keys.SOURCE_NAME).stream().anyMatch(phrases::occurIn);
    }

    private static Entry anonymous(Entry source) {
        return source.with(Keys.SOURCE_NAME, ERASED)
                .without(Keys.SOURCE_CONTACT_INFORMATION)
                .without(Keys.SOURCE_NOTE)
                .without(Keys.AGENT);
    }

    /** A duplicate that was merged away names, as the reason for its deletion, the agent that stayed. */
    private Set<RecordId> theirAgents(Set<RecordId> among) {
        return among.stream()
                .filter(it -> it.type() == RecordType.AGENT)
                .filter(id -> reasonWithWords(id).isPresent()
                        || Person.versions(register, id).stream()
                                .flatMap(it -> it.content().texts(Keys.NAME).stream())
                                .anyMatch(phrases::occurIn))
                .collect(Collectors.toSet());
    }

    private Optional<String> reasonWithWords(RecordId id) {
        return register.history().deletion(id).map(History.Deletion::reason).filter(phrases::occurIn);
    }

    private Set<String> iris(Set<RecordId> ids) {
        return ids.stream().map(register.baseUrl()::iri).collect(Collectors.toSet());
    }

    private List<Term> theirTerms() {
        return register.terms().all().stream()
                .filter(Term::isLocal)
                .filter(term -> Stream.concat(
                                Arrays.stream(Language.values()).map(term.label()::in), term.otherLabels().stream())
                        .anyMatch(phrases::occurIn))
                .toList();
    }

    private Set<RecordId> allIds() {
        Set<RecordId> ids = new LinkedHashSet<>(register.upkeep().idsInHistory());
        ids.addAll(register.ids());
        return ids;
    }
}
