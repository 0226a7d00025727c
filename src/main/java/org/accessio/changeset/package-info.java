/**
 * Changes to many records at once: what one would do, the note of it that is stored in the same transaction, and
 * taking it back. A note holds ids and versions and no content, so that an erasure stays complete.
 */
@NullMarked
package org.accessio.changeset;

import org.jspecify.annotations.NullMarked;
