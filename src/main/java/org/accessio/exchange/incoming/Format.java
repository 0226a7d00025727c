package org.accessio.exchange.incoming;

import java.util.Optional;
import org.accessio.schema.Schema;

/** A kind of file that is not a table. The import asks each format in turn, and reads what none claims as a table. */
public interface Format {

    /** The file's records if it is of this kind, and otherwise empty. Most formats need look only at its start. */
    Optional<RecordSource> recognise(Document document, Schema schema);
}
