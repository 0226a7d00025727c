package org.accessio.web.admin;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.accessio.changeset.ChangePreview;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.holding.Meaning;
import org.accessio.register.Register;
import org.accessio.register.Term;
import org.accessio.register.TermEditor;
import org.accessio.register.TermList;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.FieldError;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.change.ChangeRoutes;
import org.accessio.web.change.Previews;

/** The lists of controlled values: adding, renaming, marking, retiring and merging terms. */
final class TermRoutes implements Routes {
    private static final String LIST = TermRow.LISTS + "/{list}";
    private static final String TERM = LIST + "/{term}";

    private final Register register;

    TermRoutes(Register register) {
        this.register = register;
    }

    @Override
    public void addTo(Router router) {
        router.get(TermRow.LISTS, Access.ADMIN, this::showLists);
        router.get(LIST, Access.ADMIN, visit -> showList(visit, List.of()));
        router.post(LIST, Access.ADMIN, this::add);
        router.get(TERM, Access.ADMIN, visit -> showTerm(visit, term(visit), List.of()));
        router.post(TERM, Access.ADMIN, this::save);
        router.get(TERM + "/merge", Access.ADMIN, this::confirmMerge);
        router.post(TERM + "/merge", Access.ADMIN, this::merge);
        router.post(TERM + "/delete", Access.ADMIN, this::delete);
    }

    private void showLists(Visit visit) {
        List<Map.Entry<TermList, List<Term>>> lists = register.terms().lists().stream()
                .sorted(Comparator.comparing(list -> Folding.plain(list.label().in(visit.language()))))
                .map(list -> Map.entry(list, terms(list, visit)))
                .toList();
        visit.render("admin/lists.jte", Map.of("lists", lists));
    }

    private void showList(Visit visit, List<FieldError> errors) {
        TermList list = list(visit);
        List<TermRow> rows = register.read(
                () -> terms(list, visit).stream().map(term -> row(list, term)).toList());
        visit.render("admin/terms.jte", Map.of("list", list, "rows", rows, "typed", label(visit), "errors", errors));
    }

    private void add(Visit visit) {
        TermList list = list(visit);
        try {
            Term term = edit(visit, terms -> terms.add(list.iri(), label(visit)));
            visit.flash(Messages.get("admin.term.added", term.label())).redirect(TermRow.path(list));
        } catch (Refusal refusal) {
            showList(visit.status(422), List.of(new FieldError("english", refusal.words())));
        }
    }

    private void showTerm(Visit visit, Term shown, List<FieldError> errors) {
        TermList list = list(visit);
        List<Term> others = terms(list, visit).stream()
                .filter(term -> !term.retired() && !term.iri().equals(shown.iri()))
                .toList();
        visit.render(
                "admin/term.jte",
                Map.of(
                        "row", row(list, term(visit)),
                        "shown", shown,
                        "others", others,
                        "errors", errors));
    }

    private void save(Visit visit) {
        Term term = term(visit);

        Seen seen = new Seen(visit);
        Term typed = new Term(
                term.iri(),
                term.list(),
                new Words(
                        seen.text("english", term.label().english()),
                        seen.text("french", term.label().french())),
                term.otherLabels(),
                seen.tick("retired", term.retired()),
                Meaning.matching(it -> Meaning.of(term.list()).contains(it)
                        && seen.tick(it.key(), term.meanings().contains(it))),
                null);
        if (!seen.conflicts().isEmpty()) {
            showTerm(visit.status(409), typed, seen.conflicts());
            return;
        }
        try {
            Term saved = edit(visit, terms -> {
                terms.rename(term.iri(), typed.label());
                return terms.mark(term.iri(), typed.retired(), typed.meanings());
            });
            visit.flash(Messages.get("admin.term.saved", saved.label())).redirect(TermRow.path(list(visit)));
        } catch (Refusal refusal) {
            showTerm(visit.status(422), typed, List.of(new FieldError("english", refusal.words())));
        }
    }

    private void confirmMerge(Visit visit) {
        Term from = term(visit);
        Optional<Term> into = find(visit, visit.query("into")).filter(term -> !term.equals(from));
        if (into.isPresent()) {
            ChangeSets changeSets = new ChangeSets(register);
            ChangePreview preview = changeSets.preview(
                    visit.user().name(),
                    changeSets.mergeOfTerms(from, into.get()).work());
            Previews.show(visit, preview, "admin/merge.jte", Map.of("row", row(list(visit), from), "into", into.get()));
        } else {
            showTerm(visit, from, List.of(new FieldError("into", Messages.get("register.badMerge", from.label()))));
        }
    }

    private void merge(Visit visit) {
        Term from = term(visit);
        Term into = find(visit, visit.form("into"))
                .orElseThrow(() -> new Refusal(Messages.get("register.badMerge", from.label())));
        ChangeSets changeSets = new ChangeSets(register);
        try {
            ChangeSet done = changeSets.apply(
                    visit.user().name(), changeSets.mergeOfTerms(from, into), visit.form("fingerprint"));
            ChangeRoutes.offerUndo(
                            visit, Messages.count("admin.merge.done", done.updated(), from.label(), into.label()), done)
                    .redirect(TermRow.path(list(visit)));
        } catch (ChangePreview.Outdated outdated) {
            visit.warn(outdated.words())
                    .redirect(visit.context().path() + "?into=" + Addresses.encode(TermRow.key(into)));
        }
    }

    private void delete(Visit visit) {
        Term term = term(visit);
        if (!edit(visit, terms -> terms.removeIfUnused(term.iri()))) {
            throw new Refusal(Messages.get("admin.term.inUse", term.label()));
        }
        visit.flash(Messages.get("admin.term.deleted", term.label())).redirect(TermRow.path(list(visit)));
    }

    private <T> T edit(Visit visit, Function<TermEditor, T> change) {
        return register.batch(visit.user().name(), batch -> change.apply(batch.terms()));
    }

    private TermList list(Visit visit) {
        return register.terms().lists().stream()
                .filter(list -> list.key().equals(visit.path("list")))
                .findFirst()
                .orElseThrow(HttpRefusal::notFound);
    }

    private Term term(Visit visit) {
        return find(visit, visit.path("term")).orElseThrow(HttpRefusal::notFound);
    }

    private Optional<Term> find(Visit visit, String key) {
        return terms(list(visit), visit).stream()
                .filter(term -> TermRow.key(term).equals(key))
                .findFirst();
    }

    private List<Term> terms(TermList list, Visit visit) {
        return register.terms().in(list.iri(), visit.language());
    }

    private TermRow row(TermList list, Term term) {
        return new TermRow(list, term, register.usersOf(term.iri()).size());
    }

    private static Words label(Visit visit) {
        return new Words(visit.form("english"), visit.form("french"));
    }
}
