/**
 * The one pipeline behind every import: numbering, unknowns, duplicates, links and totals, in a single transaction. A
 * dry run is the same work, undone at the end. {@link org.accessio.exchange.importing.Imports} is the way in.
 */
@NullMarked
package org.accessio.exchange.importing;

import org.jspecify.annotations.NullMarked;
