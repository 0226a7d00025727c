/**
 * What a file format hands to the import pipeline. A format only translates; numbering, unknowns, duplicates, terms and
 * links are the pipeline's work.
 */
@NullMarked
package org.accessio.exchange.incoming;

import org.jspecify.annotations.NullMarked;
