/**
 * The two SPARQL endpoints and their query pages: one over the public graph for anyone, one over the register for
 * archivists. Each page is a plain form, which YASGUI's editor and table improve when JavaScript runs.
 */
@NullMarked
package org.accessio.web.sparql;

import org.jspecify.annotations.NullMarked;
