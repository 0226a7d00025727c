package org.accessio.register;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.accessio.holding.Meaning;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.accessio.text.Folding;
import org.accessio.text.Language;
import org.accessio.text.Words;

/** The controlled values of the register at one moment. Only a batch changes them, in a copy of its own. */
public final class Terms implements Meaning.Marks {
    private record Name(String list, String folded) {
        static Name of(String list, String label) {
            String key = Folding.key(label);
            return new Name(list, key.isEmpty() ? label.strip() : key);
        }
    }

    private final List<TermList> lists;
    private final Map<String, Term> byIri = new HashMap<>();
    private final Map<Name, String> byName = new HashMap<>();

    Terms(List<TermList> lists, List<Term> terms) {
        this.lists = lists;
        terms.forEach(this::put);
    }

    public List<TermList> lists() {
        return lists;
    }

    public Optional<TermList> list(String iri) {
        return lists.stream().filter(it -> it.iri().equals(iri)).findFirst();
    }

    /** The terms of every list, merged ones too, in no order. */
    public List<Term> all() {
        return List.copyOf(byIri.values());
    }

    public Optional<Term> get(String iri) {
        return Optional.ofNullable(byIri.get(iri));
    }

    @Override
    public boolean has(String termIri, Meaning meaning) {
        return get(termIri).filter(it -> it.meanings().contains(meaning)).isPresent();
    }

    /** The term that a label (either language; any case, spacing or accents) or an IRI names, after any merges. */
    public Optional<Term> find(String list, String labelOrIri) {
        Optional<Term> term = get(labelOrIri)
                .filter(it -> it.list().equals(list))
                .or(() -> Optional.ofNullable(byName.get(Name.of(list, labelOrIri)))
                        .flatMap(this::get));
        return term.flatMap(it -> it.mergedInto() == null ? Optional.of(it) : find(list, it.mergedInto()));
    }

    /** The terms of a list in alphabetical order, with the retired ones and without the merged ones. */
    public List<Term> in(String list, Language language) {
        return byIri.values().stream()
                .filter(it -> it.list().equals(list) && it.mergedInto() == null)
                .sorted(Comparator.comparing(it -> Folding.plain(it.label().in(language))))
                .toList();
    }

    /** A term's label; the text itself if it names no term. */
    public Words label(String iri) {
        return get(iri).map(Term::label).orElseGet(() -> Words.same(iri));
    }

    /** The content with each merged term replaced by the one that took its place. */
    public Entry current(Entry content, List<Element> elements) {
        return Contents.mapTexts(
                content,
                elements,
                (element, text) -> Optional.of(
                        element.kind() == Kind.TERM
                                ? find(element.termList(), text).map(Term::iri).orElse(text)
                                : text));
    }

    Terms copy() {
        return new Terms(lists, all());
    }

    void put(Term term) {
        remove(term.iri());
        byIri.put(term.iri(), term);
        term.otherLabels().forEach(it -> byName.putIfAbsent(Name.of(term.list(), it), term.iri()));
        for (Language language : Language.values()) {
            Name name = Name.of(term.list(), term.label().in(language));
            if (term.mergedInto() == null || !byName.containsKey(name)) {
                byName.put(name, term.iri());
            }
        }
    }

    void remove(String iri) {
        if (byIri.remove(iri) != null) {
            byName.values().removeIf(iri::equals);
        }
    }
}
