package org.accessio.catalogue;

import java.util.List;
import org.accessio.register.RecordId;
import org.accessio.register.StoredRecord;
import org.apache.jena.graph.Graph;

/**
 * Everything that the public gets at a record's address.
 *
 * @param graph its own statements, the labels of its terms, and the links that point to it
 * @param referrers the public records that link to it
 */
public record PublicRecord(StoredRecord record, Graph graph, List<RecordId> referrers) {}
