/**
 * Verifies that a data folder agrees with itself: records with the shapes, links with their targets, the public graph
 * and the search indexes with the register, and attachments with their checksums. Saves may go on meanwhile.
 */
@NullMarked
package org.accessio.check;

import org.jspecify.annotations.NullMarked;
