package org.accessio.register;

import org.accessio.schema.Schema;

/** What gives stored triples their meaning, and changes only inside a transaction. */
record Setup(BaseUrl base, Schema schema, Terms terms) {}
