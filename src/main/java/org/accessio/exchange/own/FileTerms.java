package org.accessio.exchange.own;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.register.Batch;
import org.accessio.register.Register;
import org.accessio.register.Term;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.accessio.schema.Text;
import org.accessio.schema.Value;
import org.accessio.text.Messages;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;

/**
 * The terms that a file describes. Those that this register lacks are added. Those that it has are left as they are, and
 * a shipped term is found even if the other register renamed it.
 */
final class FileTerms {
    private record Name(String list, String label) {}

    private final Register register;
    private final List<Term> described = new ArrayList<>();
    private final Map<String, Term> byIri = new HashMap<>();
    private final Map<Name, Term> byName = new HashMap<>();

    FileTerms(Register register) {
        this.register = register;
    }

    void describe(Term term) {
        if (!term.label().english().isBlank()) {
            described.add(term);
            byIri.put(term.iri(), term);
            byName.put(new Name(term.list(), term.label().english()), term);
        }
    }

    /** The record with each term named in a way that this register understands. */
    Incoming resolve(Incoming record) {
        List<Finding> findings = new ArrayList<>();
        Entry content = resolve(record.content(), register.schema().elements(record.type()), findings);
        return record.withContent(content).withFindings(findings);
    }

    void addTo(Batch batch) {
        for (Term term : described) {
            if (!term.list().isEmpty()
                    && term.mergedInto() == null
                    && !isInShapes(term)
                    && sameHere(term).isEmpty()
                    && register.terms()
                            .find(term.list(), term.label().english())
                            .isEmpty()) {
                batch.terms().adopt(term);
            }
        }
    }

    /** Misshapen values stay as they are, for the register to name what is wrong with them. */
    private Entry resolve(Entry content, List<Element> elements, List<Finding> findings) {
        Entry resolved = content;
        for (Element element : elements) {
            boolean holdsTerms = element.kind() == Kind.TERM || element.kind() == Kind.ENTRY;
            if (holdsTerms && content.has(element.key())) {
                List<Value> values = content.all(element.key()).stream()
                        .<Value>map(value -> switch (value) {
                            case Entry entry -> resolve(entry, element.children(), findings);
                            case Text text ->
                                element.kind() == Kind.TERM ? new Text(name(element, text.text(), findings)) : text;
                        })
                        .toList();
                if (!values.equals(content.all(element.key()))) {
                    resolved = resolved.with(element.key(), values);
                }
            }
        }
        return resolved;
    }

    private String name(Element element, String text, List<Finding> findings) {
        Term term = text.isEmpty() ? null : byIri.getOrDefault(text, byName.get(new Name(element.termList(), text)));
        if (term != null) {
            return isInShapes(term)
                    ? term.iri()
                    : sameHere(term).map(Term::iri).orElse(term.label().english());
        }
        boolean isIri = text.startsWith("http://") || text.startsWith("https://");
        if (isIri && register.terms().find(element.termList(), text).isEmpty()) {
            findings.add(Finding.error(element.key(), text, Messages.get("own.unknownTerm", element.label())));
        }
        return text;
    }

    /** A local term keeps its id in every register, whatever has become of its label, an erasure included. */
    private Optional<Term> sameHere(Term term) {
        return register.terms()
                .get(register.baseUrl().text() + "/terms/"
                        + term.iri().substring(term.iri().lastIndexOf('/') + 1))
                .filter(it -> it.list().equals(term.list()));
    }

    private boolean isInShapes(Term term) {
        return register.schema()
                .graph()
                .contains(NodeFactory.createURI(term.iri()), RDF.Nodes.type, NodeFactory.createURI(term.list()));
    }
}
