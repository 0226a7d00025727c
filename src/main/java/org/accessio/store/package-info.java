/**
 * The data folder: its lock, its format version, its settings, and the TDB2 dataset with its transactions. It knows
 * nothing of what a record holds.
 */
@NullMarked
package org.accessio.store;

import org.jspecify.annotations.NullMarked;
