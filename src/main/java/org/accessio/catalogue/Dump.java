package org.accessio.catalogue;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFDataMgr;

/**
 * The public graph as compressed N-Triples. It is read a few records at a time, and no transaction is open while the
 * client is being waited for: a slow download would otherwise hold up compaction, and keep withdrawn records flowing.
 */
public final class Dump {
    public static final String PATH = "/dump.nt.gz";

    private static final int RECORDS_AT_A_TIME = 100;
    private static final int BUFFER_BYTES = 64 * 1024;

    private final Register register;
    private final Catalogue catalogue;
    private final int atATime;

    public Dump(Catalogue catalogue) {
        this(catalogue, RECORDS_AT_A_TIME);
    }

    Dump(Catalogue catalogue, int atATime) {
        this.atATime = atATime;
        this.register = catalogue.register();
        this.catalogue = catalogue;
    }

    /** The gzip trailer is written only after the last record, so a dump that failed never passes for a whole one. */
    public void writeTo(OutputStream out) throws IOException {
        List<RecordId> ids = catalogue.ids();
        Set<Triple> termsWritten = new HashSet<>();
        GZIPOutputStream compressed = new GZIPOutputStream(out, BUFFER_BYTES, true);
        for (int from = 0; from < ids.size(); from += atATime) {
            List<RecordId> some = ids.subList(from, Math.min(ids.size(), from + atATime));
            List<Triple> triples = register.read(() -> triples(some, termsWritten));
            RDFDataMgr.writeTriples(compressed, triples.iterator());
        }
        compressed.close();
    }

    private List<Triple> triples(List<RecordId> ids, Set<Triple> termsWritten) {
        List<Triple> triples = new ArrayList<>();
        ids.forEach(id -> triples.addAll(register.publication().triples(id)));
        triples.addAll(catalogue.termsOf(triples).filter(termsWritten::add).toList());
        return triples;
    }
}
