package org.accessio.exchange.own;

import java.util.List;
import java.util.Set;
import org.accessio.register.Term;
import org.accessio.register.TermList;
import org.accessio.register.Terms;
import org.accessio.schema.Entry;
import org.accessio.schema.Text;
import org.accessio.text.Words;
import org.eclipse.rdf4j.model.IRI;

/** A term as Accessio's tables and JSON describe it. */
public final class TermForm {
    public static final String IRI = "iri";
    public static final String LIST = "list";
    public static final String ENGLISH = "english";
    public static final String FRENCH = "french";
    public static final String SYNONYMS = "synonyms";
    public static final String MARKS = "marks";
    public static final List<String> KEYS = List.of(LIST, ENGLISH, FRENCH, SYNONYMS, MARKS, IRI);

    private TermForm() {}

    public static boolean isRepeatable(String key) {
        return key.equals(SYNONYMS) || key.equals(MARKS);
    }

    public static String heading(String key) {
        return key.equals(IRI) ? OwnColumn.IRI : "term " + key;
    }

    public static Entry write(Term term, Terms terms) {
        String list = terms.list(term.list()).map(TermList::key).orElse(term.list());
        Entry form = Entry.of(
                IRI,
                term.iri(),
                LIST,
                list,
                ENGLISH,
                term.label().english(),
                FRENCH,
                term.label().french());

        return form.with(SYNONYMS, term.otherLabels().stream().map(Text::new).toList())
                .with(MARKS, term.marks().stream().map(Text::new).toList());
    }

    /** The list is left empty if this register has none of that name. */
    static Term read(Entry form, Terms terms) {
        String list = form.text(LIST).orElse("");
        String english = form.text(ENGLISH)
                .filter(it -> !it.isBlank())
                .or(() -> form.text(FRENCH))
                .orElse("");
        return new Term(
                        form.text(IRI).orElse(""),
                        terms.lists().stream()
                                .filter(it -> it.key().equals(list))
                                .map(TermList::iri)
                                .findFirst()
                                .orElse(""),
                        new Words(
                                english,
                                form.text(FRENCH).filter(it -> !it.isBlank()).orElse(english)),
                        form.texts(SYNONYMS).stream()
                                .filter(it -> !it.isBlank())
                                .toList(),
                        false,
                        Set.of(),
                        null)
                .withMarks(form.texts(MARKS));
    }
}
