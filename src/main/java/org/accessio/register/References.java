package org.accessio.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.accessio.text.Folding;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Nearest;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** Finds the terms and records that one record's content names, or refuses with the nearest valid name. */
final class References {
    private final Register register;
    private final Saving saving;
    private final Entry earlier;
    private final List<Term> newTerms = new ArrayList<>();

    References(Register register, Saving saving, Entry earlier) {
        this.register = register;
        this.saving = saving;
        this.earlier = earlier;
    }

    /** The terms to add if the record is saved. */
    List<Term> newTerms() {
        return newTerms;
    }

    String iri(Element element, String text) {
        return element.kind() == Kind.TERM ? term(element, text) : link(element, text);
    }

    private String term(Element element, String text) {
        Optional<Term> found = register.terms().find(element.termList(), text);
        if (found.isPresent()) {
            Term term = found.get();
            if (term.retired() && !saving.legacy() && !earlier.holds(term.iri())) {
                throw new Refusal(Messages.get("register.retiredTerm", term.label(), element.label()));
            }
            return term.iri();
        } else if (newTerms.stream().anyMatch(it -> it.iri().equals(text))) {
            // An offer is taken in twice, the second time with its missing elements.
            return text;
        } else if (text.startsWith(register.baseUrl().localTerms())) {
            throw new Refusal(Messages.get("register.termGone", element.label()));
        } else if (saving.addTerms()) {
            return newTerm(element, text).iri();
        }
        List<Term> offered = register.terms().in(element.termList(), Language.ENGLISH).stream()
                .filter(it -> !it.retired())
                .toList();
        List<String> labels = new ArrayList<>();
        offered.forEach(
                it -> labels.addAll(List.of(it.label().english(), it.label().french())));
        throw new Refusal(Messages.get(
                "register.unknownTerm",
                text,
                element.label(),
                Nearest.to(text, labels).orElse("")));
    }

    /** A link is an IRI, or the record's number, reference code or name. Whether its type fits is for the shapes. */
    private String link(Element element, String text) {
        Optional<RecordId> id = register.baseUrl().idOf(text);
        if (id.isPresent() && register.exists(id.get())) {
            return text;
        } else if (id.isPresent()) {
            throw new Refusal(Messages.get("register.linkGone", element.label()));
        }
        return register.baseUrl().iri(register.resolve(element.linkTypes(), text));
    }

    private Term newTerm(Element element, String label) {
        for (Term term : newTerms) {
            if (term.list().equals(element.termList())
                    && Folding.key(term.label().english()).equals(Folding.key(label))) {
                return term;
            }
        }
        Term term = TermEditor.fresh(register.baseUrl(), element.termList(), Words.same(label));
        newTerms.add(term);
        return term;
    }
}
