/**
 * What a record means: its number, when it arrived, what remains of it and whether the archive owns it. These are
 * functions from values to values. Whoever asks passes the record as their audience may see it.
 */
@NullMarked
package org.accessio.holding;

import org.jspecify.annotations.NullMarked;
