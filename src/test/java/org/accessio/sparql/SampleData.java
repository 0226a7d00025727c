package org.accessio.sparql;

import java.nio.file.Path;
import java.time.Duration;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphOne;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;

/** A TDB2 store on disk with one graph to query, and two that no query may reach. */
final class SampleData implements AutoCloseable {
    static final String PREFIXES = """
            PREFIX : <http://example.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
            PREFIX fn: <http://www.w3.org/2005/xpath-functions#> PREFIX afn: <http://jena.apache.org/ARQ/function#>
            """;
    static final String SECRET = "hidden-donor";
    static final int ITEMS = 300;
    static final Node PUBLIC = NodeFactory.createURI("urn:example:public");

    final DatasetGraph store;
    final DatasetGraph view;

    SampleData(Path folder) {
        store = DatabaseMgr.connectDatasetGraph(folder.toString());
        StringBuilder trig = new StringBuilder(PREFIXES + ":a :donor '" + SECRET + "' .");
        trig.append("<urn:example:history> { :a :donor '" + SECRET + "' } <urn:example:public> {");
        trig.append(":a :title 'Fonds Bélanger'@fr ; :entry <http://example.org/a#1> ; :next :i0 .");
        trig.append("<http://example.org/a#1> :quantity 2.5 ; :date '2024-03-05'^^xsd:date .");
        for (int i = 0; i < ITEMS; i++) {
            trig.append(":i%d :number %d ; :label 'Item %d' ; :kind :k%d ; :next :i%d ."
                    .formatted(i, i, i * 7 % ITEMS, i % 7, (i + 1) % 20));
            if (i % 3 == 0) {
                trig.append(":i%d :note 'note %d' .".formatted(i, i % 5));
            }
        }
        store.executeWrite(() -> RDFParser.fromString(trig + "}", Lang.TRIG).parse(store));
        view = DatasetGraphOne.create(store.getGraph(PUBLIC));
    }

    static QueryLimits limits(Duration time) {
        return new QueryLimits(time, 1 << 20, 32_000, 30, 8 << 20, 4, 0, 0);
    }

    @Override
    public void close() {
        TDBInternal.expel(store);
    }
}
