/**
 * Accessio's own layouts for tables, JSON and RDF, and the reading of them into the import pipeline. They hold a record
 * exactly, so nothing here guesses or tidies. The export writes them with the same parts.
 */
@NullMarked
package org.accessio.exchange.own;

import org.jspecify.annotations.NullMarked;
