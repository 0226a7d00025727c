package org.accessio.agent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.register.Batch;
import org.accessio.register.Contents;
import org.accessio.register.History;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Term;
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
    private final Set<String> filesToErase;

    /**
     * What an erasure would change.
     *
     * @param records the latest version of each record that has the words now or had them before
     * @param terms the local terms that have the words
     */
    public record Reach(List<StoredRecord> records, List<Term> terms) {}

    /**
     * Prepares an erasure.
     *
     * @param words the person's names, addresses and so on
     * @param filesToErase the SHA-256 of attachments to take out of every version of every record
     */
    public Erasure(Register register, List<String> words, Set<String> filesToErase) {
        if (words.isEmpty() || words.stream().anyMatch(it -> Folding.key(it).length() < SHORTEST_PHRASE)) {
            throw new Refusal(Messages.get("agent.erase.tooShort", SHORTEST_PHRASE));
        }
        this.register = register;
        this.phrases = new Phrases(words);
        this.filesToErase = filesToErase;
    }

    /** The words by which the register knows an agent: every name that it, or a source pointing to it, has now. */
    public static List<String> wordsFor(StoredRecord agent, Register register) {
        Stream<String> asSource = register.referrers(agent.id()).stream()
                .flatMap(it -> register.get(it).content().entries(Keys.SOURCE).stream())
                .filter(it -> it.is(Keys.AGENT, agent.iri()))
                .flatMap(it -> it.texts(Keys.SOURCE_NAME).stream());
        return Stream.concat(agent.content().texts(Keys.NAME).stream(), asSource)
                .distinct()
                .toList();
    }

    public Reach reach() {
        return register.read(() -> {
            Set<String> agents =
                    theirAgents().stream().map(register.baseUrl()::iri).collect(Collectors.toSet());
            List<StoredRecord> records = new ArrayList<>();
            for (RecordId id : allIds()) {
                List<StoredRecord> versions = versions(id);
                boolean inReason = register.history()
                        .deletion(id)
                        .map(History.Deletion::reason)
                        .filter(phrases::occurIn)
                        .isPresent();
                if (inReason
                        || versions.stream()
                                .anyMatch(it ->
                                        !erased(it.content(), id.type(), agents).equals(it.content()))) {
                    records.add(versions.getLast());
                }
            }
            return new Reach(records, theirTerms());
        });
    }

    /** Every version of a record, deleted or not, oldest first. */
    public List<StoredRecord> versions(RecordId id) {
        return Stream.concat(register.history().earlierVersions(id).stream(), register.find(id).stream())
                .toList();
    }

    /** Erases in one transaction, and gives the number of records changed or removed. */
    public int run(String author) {
        return register.batch(author, this::erase);
    }

    private int erase(Batch batch) {
        Set<RecordId> agents = theirAgents();
        Set<String> agentIris = agents.stream().map(register.baseUrl()::iri).collect(Collectors.toSet());
        String note = Messages.get("agent.erase.note").english();
        int changed = agents.size();
        for (RecordId id : allIds()) {
            if (!agents.contains(id)
                    && batch.rewrite(
                            id, it -> erased(it, id.type(), agentIris), it -> phrases.replace(it, ERASED), note)) {
                changed++;
            }
        }
        agents.forEach(batch::obliterate);
        theirTerms().forEach(it -> batch.terms().reword(it.iri(), text -> phrases.replace(text, ERASED)));
        return changed;
    }

    private Entry erased(Entry content, RecordType type, Set<String> agents) {
        Entry rest = content.mapEntries(Keys.SOURCE, it -> isTheirs(it, agents) ? anonymous(it) : it)
                .with(
                        Keys.ATTACHMENT,
                        content.entries(Keys.ATTACHMENT).stream()
                                .filter(it -> it.texts(Keys.SHA256).stream().noneMatch(filesToErase::contains))
                                .toList());
        // Dates and quantities are evidence, and would change their meaning if a number in them were replaced.
        return Contents.mapTexts(rest, register.schema().elements(type), (element, text) -> {
            if (element.kind() == Kind.URL) {
                return Optional.of(text).filter(it -> !phrases.occurIn(it));
            }
            boolean words = element.kind() == Kind.TEXT || element.kind() == Kind.LONG_TEXT;
            return Optional.of(words && !element.key().equals(Keys.SHA256) ? phrases.replace(text, ERASED) : text);
        });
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

    private Set<RecordId> theirAgents() {
        return allIds().stream()
                .filter(it -> it.type() == RecordType.AGENT)
                .filter(id -> versions(id).stream()
                        .anyMatch(it -> it.content().texts(Keys.NAME).stream().anyMatch(phrases::occurIn)))
                .collect(Collectors.toSet());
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
        Arrays.stream(RecordType.values()).forEach(it -> ids.addAll(register.ids(it)));
        return ids;
    }
}
