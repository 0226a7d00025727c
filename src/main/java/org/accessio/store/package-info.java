/**
 * The data folder: its lock, its format version, its settings, and the TDB2 dataset with its transactions, its
 * compaction and its watch on free space. It knows nothing of what a record holds.
 */
@NullMarked
package org.accessio.store;

import org.jspecify.annotations.NullMarked;
