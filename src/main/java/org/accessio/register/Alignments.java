package org.accessio.register;

import java.util.ArrayList;
import java.util.List;
import org.accessio.schema.Statements;
import org.accessio.text.Bundled;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterRoot;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.modify.TemplateLib;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** The CONSTRUCT queries in {@code queries/publish}, which restate a published record in other vocabularies. */
final class Alignments {
    private static final List<String> TEXTS = Bundled.text("queries/publish/index.txt")
            .lines()
            .filter(it -> !it.isBlank() && !it.startsWith("#"))
            .map(it -> Bundled.text("queries/publish/" + it.strip()))
            .toList();
    /** Planned once: on one record, planning a query takes longer than running it. */
    private static final List<Plan> PLANS =
            TEXTS.stream().map(QueryFactory::create).map(Plan::of).toList();

    private static final Statements CLASSES =
            new Statements(RDFParser.fromString(Bundled.text("ontology/rico-alignment.ttl"), Lang.TURTLE)
                    .toGraph());

    private record Plan(Op pattern, List<Triple> template) {
        static Plan of(Query query) {
            return new Plan(
                    Algebra.optimize(Algebra.compile(query)),
                    query.getConstructTemplate().getTriples());
        }
    }

    private Alignments() {}

    static String digest() {
        return DigestUtils.sha256Hex(String.join("", TEXTS));
    }

    /** The RiC-O classes of the terms and units that some triples describe. */
    static List<Triple> ofTerms(List<Triple> triples) {
        return triples.stream()
                .filter(it -> it.getPredicate().equals(RDF.Nodes.type))
                .flatMap(it -> CLASSES.objects(it.getObject(), RDFS.Nodes.subClassOf).stream()
                        .map(type -> Triple.create(it.getSubject(), RDF.Nodes.type, type)))
                .toList();
    }

    /** What the queries make of a graph. None of them sees what another has made. */
    static List<Triple> of(Graph given) {
        var context = ExecutionContext.create(
                DatasetGraphFactory.wrap(given), ARQ.getContext().copy());
        List<Triple> aligned = new ArrayList<>();
        for (Plan plan : PLANS) {
            QueryIterator rows = QC.execute(plan.pattern(), QueryIterRoot.create(context), context);
            TemplateLib.calcTriples(plan.template(), rows).forEachRemaining(aligned::add);
            rows.close();
        }
        return aligned;
    }
}
