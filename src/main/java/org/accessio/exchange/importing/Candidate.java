package org.accessio.exchange.importing;

import java.util.Map;
import java.util.Optional;
import org.accessio.exchange.incoming.Basis;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.register.Numbers;
import org.accessio.register.Register;
import org.accessio.register.Term;
import org.accessio.register.Terms;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.text.Folding;
import org.accessio.text.Words;

/** An incoming record on its way through the pipeline, with the terms that the register knows already as IRIs.
 *
 * @param asWritten the content as the file gave it, which does not change when the register learns a term
 */
record Candidate(ImportFile file, Incoming incoming, Entry asWritten, Basis basis) {
    static Candidate of(ImportFile file, Incoming incoming, Basis basis, Register register) {
        Terms terms = register.terms();
        Entry content = ContentPaths.replace(
                incoming.content(),
                register.schema().elements(incoming.type()),
                Kind.TERM,
                (element, text) ->
                        terms.find(element.termList(), text).map(Term::iri).orElse(text));
        return new Candidate(file, incoming.withContent(content), incoming.content(), basis);
    }

    RecordType type() {
        return incoming.type();
    }

    Entry content() {
        return incoming.content();
    }

    Candidate with(Entry content) {
        return new Candidate(file, incoming.withContent(content), asWritten, basis);
    }

    /** Whether it is all of a record. One without 7.2 entries is a view of a record, or was written by hand. */
    boolean isWhole() {
        return file.source().wholeRecords() && content().has(Keys.CREATION_OR_REVISION);
    }

    Optional<String> number() {
        return ContentPaths.numberPath(type(), content()).map(path -> ContentPaths.at(content(), path));
    }

    String repository() {
        return type() == RecordType.ACCESSION ? content().text(Keys.REPOSITORY).orElse("") : "";
    }

    /** What two records share if they cannot both have this number. */
    String numberKey(String number) {
        return type().path() + "/" + Folding.key(repository()) + "/" + Numbers.key(number);
    }

    /** Whether it is to be given a number. A record from Accessio may rightly have only another kind of identifier. */
    boolean lacksNumber() {
        boolean numbered = type() == RecordType.ACCESSION || type() == RecordType.RESOURCE;
        return numbered && number().isEmpty() && !(isWhole() && content().has(Keys.IDENTIFIER));
    }

    ImportProblem problem(Finding finding) {
        return new ImportProblem(file.name(), incoming.origin(), "", finding);
    }

    ImportProblem problem(boolean blocking, Problem problem, String value) {
        Map<String, String> columns = incoming.columns();
        String column =
                columns.getOrDefault(problem.path(), columns.getOrDefault(problem.elementKey(), problem.path()));
        return new ImportProblem(
                file.name(),
                incoming.origin(),
                problem.element(),
                new Finding(blocking, column, value, problem.message()));
    }

    ImportProblem aboutNumber(boolean blocking, Words message) {
        String path = ContentPaths.numberPath(type(), content()).orElse("");
        return problem(
                blocking,
                new Problem(path, type() == RecordType.ACCESSION ? "1.2.2" : "", message),
                number().orElse(""));
    }
}
