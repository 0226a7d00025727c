/**
 * The one write path. A form, the API and an import each hand content to a {@link org.accessio.register.Batch}, which
 * numbers it, reads its dates and extents, checks it against the shapes, and writes the register, the history and the
 * public graph in one transaction.
 */
@NullMarked
package org.accessio.register;

import org.jspecify.annotations.NullMarked;
