package org.accessio.exchange.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.incoming.Basis;
import org.accessio.exchange.incoming.Finding;
import org.accessio.holding.Meaning;
import org.accessio.register.Register;
import org.accessio.register.Term;
import org.accessio.schema.Acc;
import org.accessio.schema.Element;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;

/** Finds the records and terms in a file of RDF. The names of graphs are passed over. */
final class RdfParser implements Parser {
    private final List<RdfFile> candidates;
    private final Register register;
    private @Nullable Clusters clusters;

    /** The candidates are the one file in each syntax that it may have. */
    RdfParser(List<RdfFile> candidates, Register register) {
        this.candidates = candidates;
        this.register = register;
    }

    @Override
    public Words format() {
        return Messages.get("own.format.rdf");
    }

    @Override
    public void parse(Sink sink) {
        AtomicLong records = new AtomicLong();
        List<String> others = new ArrayList<>();
        clusters().forEach(cluster -> {
            boolean understood = false;
            for (Value subject : cluster.subjects()) {
                List<String> classes = cluster.texts(subject, RDF.Nodes.type);
                List<RecordType> types = classes.stream()
                        .flatMap(it -> RecordType.ofClass(it).stream())
                        .toList();
                if (!types.isEmpty()) {
                    sink.record(
                            new RdfRecord(cluster, register.schema()).read(subject, types, records.incrementAndGet()),
                            Basis.DOCUMENT);
                } else if (!cluster.objects(subject, SKOS.prefLabel.asNode()).isEmpty()) {
                    sink.term(term(cluster, subject, classes));
                } else if (!classes.contains(SKOS.ConceptScheme.getURI())
                        && !classes.contains(RdfNames.RICO + "CorporateBody")
                        && !classes.contains(RdfNames.RICO + "Date")) {
                    continue;
                }
                understood = true;
            }
            if (!understood) {
                others.add(cluster.subjects().iterator().next().toString());
            }
        });
        if (!others.isEmpty()) {
            sink.remark(Finding.warning("", others.getFirst(), Messages.count("own.notRecords", others.size())));
        }
    }

    private Term term(Described cluster, Value subject, List<String> classes) {
        return new Term(
                subject.isBNode() ? subject.toString() : subject.stringValue(),
                classes.stream()
                        .filter(it -> register.terms().list(it).isPresent())
                        .findFirst()
                        .orElse(""),
                new Words(label(cluster, subject, Language.ENGLISH), label(cluster, subject, Language.FRENCH)),
                cluster.texts(subject, SKOS.altLabel.asNode()),
                cluster.flag(subject, Acc.RETIRED),
                Meaning.matching(it -> cluster.flag(subject, it.property())),
                cluster.text(subject, Acc.MERGED_INTO).orElse(null));
    }

    private static String label(Described cluster, Value term, Language language) {
        Set<Value> labels = cluster.objects(term, SKOS.prefLabel.asNode());
        return labels.stream()
                .filter(it -> it instanceof Literal literal
                        && literal.getLanguage().flatMap(Language::ofTag).equals(Optional.of(language)))
                .findFirst()
                .orElse(labels.iterator().next())
                .stringValue();
    }

    private Clusters clusters() {
        if (clusters == null) {
            clusters = survey();
        }
        return clusters;
    }

    /** If no syntax fits, the one that got furthest is likely the one that was meant. */
    private Clusters survey() {
        Set<String> parts = Stream.concat(
                        Stream.of(Acc.MEASURE, Acc.RECEIVED, Acc.REMAINING, Acc.RESTRICTION),
                        Arrays.stream(RecordType.values())
                                .flatMap(type -> register.schema().elements(type).stream())
                                .filter(element -> element.kind() == Kind.ENTRY)
                                .map(Element::property))
                .map(Node::getURI)
                .collect(Collectors.toSet());
        List<RdfFile.Broken> failures = new ArrayList<>();
        for (RdfFile file : candidates) {
            try {
                return new Clusters(file, parts);
            } catch (RdfFile.Broken broken) {
                failures.add(broken);
            }
        }
        throw Collections.max(failures, Comparator.comparingLong(it -> it.line));
    }
}
