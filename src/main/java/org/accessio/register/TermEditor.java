package org.accessio.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.accessio.holding.Meaning;
import org.accessio.schema.Acc;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Changes the controlled values inside a batch. */
public final class TermEditor {
    private static final int LONGEST_LABEL = 500;

    private final Register register;
    private final Batch batch;
    private final List<Term> added = new ArrayList<>();

    TermEditor(Register register, Batch batch) {
        this.register = register;
        this.batch = batch;
    }

    /** The terms that this batch has added so far, by {@link #add} or by {@link Saving#addingTerms}. */
    public List<Term> added() {
        return List.copyOf(added);
    }

    /** Adds a term to a list. Either language may be blank. */
    public Term add(String list, Words label) {
        if (register.terms().list(list).isEmpty()) {
            throw new Refusal(Messages.get("register.noSuchTerm"));
        }
        Term term = fresh(register.baseUrl(), list, label);
        refuseIfTaken(term.label(), term);
        put(term);
        return term;
    }

    /** Adds a term as another register had it. It keeps its id and its other names, as far as they are free here. */
    public Term adopt(Term given) {
        Predicate<String> free =
                name -> register.terms().find(given.list(), name).isEmpty();
        Words label = checked(given.label());
        label = free.test(label.french()) ? label : Words.same(label.english());
        String id = given.iri().substring(given.iri().lastIndexOf('/') + 1);
        String prefix = register.baseUrl().localTerms();
        boolean keepsId = id.matches("[a-z0-9]{4,40}")
                && register.terms().get(prefix + id).isEmpty();
        Term term = new Term(
                prefix + (keepsId ? id : RecordId.randomId()),
                given.list(),
                label,
                given.otherLabels().stream()
                        .map(it -> checked(Words.same(it)).english())
                        .filter(free)
                        .sorted()
                        .toList(),
                given.retired(),
                given.meanings(),
                null);
        refuseIfTaken(label, term);
        put(term);
        return term;
    }

    /** Gives a term new labels. The old ones still name it in imports and the API. */
    public Term rename(String iri, Words typed) {
        Term term = get(iri);
        Words label = checked(typed);
        refuseIfTaken(label, term);
        TreeSet<String> others = new TreeSet<>(term.otherLabels());
        others.addAll(List.of(term.label().english(), term.label().french()));
        others.removeAll(List.of(label.english(), label.french()));
        return change(new Term(iri, term.list(), label, List.copyOf(others), term.retired(), term.meanings(), null));
    }

    /** Changes all of a term's labels and keeps none of the old ones, for an erasure. */
    public void reword(String iri, UnaryOperator<String> change) {
        register.terms()
                .get(iri)
                .ifPresent(term -> change(new Term(
                        iri,
                        term.list(),
                        new Words(
                                change.apply(term.label().english()),
                                change.apply(term.label().french())),
                        term.otherLabels().stream().map(change).distinct().toList(),
                        term.retired(),
                        term.meanings(),
                        term.mergedInto())));
    }

    /** Says of a status whether it is retired, processed and closed. Its other meanings stay. */
    public Term mark(String iri, boolean retired, boolean processed, boolean closed) {
        return mark(
                iri,
                retired,
                Meaning.matching(it -> it == Meaning.PROCESSED
                        ? processed
                        : it == Meaning.CLOSED ? closed : get(iri).meanings().contains(it)));
    }

    /** Retires a term or brings it back, and says what it means. The facts of the records that use it follow. */
    public Term mark(String iri, boolean retired, Set<Meaning> meanings) {
        Term term = get(iri);
        if (retired) {
            refuseIfEssential(term);
        }
        return change(new Term(iri, term.list(), term.label(), term.otherLabels(), retired, meanings, null));
    }

    /** Makes every record that uses one term use another of the same list, and gives how many there were. */
    public int merge(String fromIri, String intoIri) {
        Term from = get(fromIri);
        Term into = get(intoIri);
        refuseIfEssential(from);
        if (from.equals(into) || !from.list().equals(into.list()) || into.retired()) {
            throw new Refusal(Messages.get("register.badMerge", from.label()));
        }
        List<RecordId> users = register.usersOf(fromIri).stream()
                .sorted(Comparator.comparing(RecordId::path))
                .toList();
        String note =
                Messages.get("register.termMerged", from.label(), into.label()).english();
        put(new Term(fromIri, from.list(), from.label(), from.otherLabels(), true, Set.of(), intoIri));
        for (RecordId id : users) {
            batch.amend(
                    id,
                    note,
                    content -> Contents.repoint(content, register.schema().elements(id.type()), fromIri, intoIri));
        }
        return users.size();
    }

    /** Makes a merged term one of its own again, as it is given. The records that used it are not touched. */
    public void unmerge(Term term) {
        put(term);
    }

    /** Removes a local term that no record uses or once used, and gives whether it did. */
    public boolean removeIfUnused(String iri) {
        Node node = NodeFactory.createURI(iri);
        boolean unused = register.terms().get(iri).filter(Term::isLocal).isPresent()
                && register.usersOf(iri).isEmpty()
                && !graph().contains(Node.ANY, Acc.MERGED_INTO, node)
                && !register.history()
                        .mentions(iri.substring(register.baseUrl().text().length()));
        if (unused) {
            graph().remove(node, Node.ANY, Node.ANY);
            register.termsToChange().remove(iri);
        }
        return unused;
    }

    static Term fresh(BaseUrl base, String list, Words label) {
        return new Term(
                base.localTerms() + RecordId.randomId(), list, checked(label), List.of(), false, Set.of(), null);
    }

    void put(Term term) {
        if (register.terms().get(term.iri()).isEmpty()) {
            added.add(term);
        }
        Node node = NodeFactory.createURI(term.iri());
        graph().remove(node, Node.ANY, Node.ANY);
        TermGraph.triples(term, register.terms()).forEach(graph()::add);
        register.termsToChange().put(term);
    }

    private Term change(Term term) {
        if (register.terms().get(term.iri()).equals(Optional.of(term))) {
            return term;
        }
        put(term);
        register.publication().updateTerm(NodeFactory.createURI(term.iri()));
        register.usersOf(term.iri()).forEach(it -> batch.changed(it, register.find(it)));
        return term;
    }

    private Term get(String iri) {
        return register.terms()
                .get(iri)
                .filter(it -> it.mergedInto() == null)
                .orElseThrow(() -> new Refusal(Messages.get("register.noSuchTerm")));
    }

    private void refuseIfTaken(Words label, Term self) {
        for (Language language : Language.values()) {
            Optional<Term> other = register.terms().find(self.list(), label.in(language));
            if (other.isPresent() && !other.get().iri().equals(self.iri())) {
                throw new Refusal(Messages.get(
                        "register.termTaken", label.in(language), other.get().label()));
            }
        }
    }

    private static void refuseIfEssential(Term term) {
        if (term.isEssential()) {
            throw new Refusal(Messages.get("register.essentialTerm", term.label()));
        }
    }

    private static Words checked(Words typed) {
        String english = typed.english().replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        String french = typed.french().replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        if ((english + french).isEmpty() || Math.max(english.length(), french.length()) > LONGEST_LABEL) {
            throw new Refusal(Messages.get("register.badLabel", LONGEST_LABEL));
        }
        return new Words(english.isEmpty() ? french : english, french.isEmpty() ? english : french);
    }

    private Graph graph() {
        return register.store().registerGraph();
    }
}
