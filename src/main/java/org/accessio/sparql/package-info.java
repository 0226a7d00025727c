/**
 * Answers SPARQL queries from people who are not trusted, over one graph and within limits. {@link
 * org.accessio.sparql.QueryRunner} checks and runs a query; {@link org.accessio.sparql.SparqlEndpoint} puts Fuseki's
 * protocol handling, a queue and a cache in front of it. A query is stopped by a flag that it reads itself, never by an
 * interrupt, which would close the store's files.
 */
@NullMarked
package org.accessio.sparql;

import org.jspecify.annotations.NullMarked;
