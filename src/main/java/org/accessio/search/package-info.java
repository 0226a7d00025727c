/**
 * Finds, filters, counts and sorts records from Lucene indexes that follow the register's journal. Each audience has an
 * index of its own that holds only what it may see, so no query can reach anything else. The indexes are derived data:
 * a missing, outdated or damaged one is built again from the store.
 */
@NullMarked
package org.accessio.search;

import org.jspecify.annotations.NullMarked;
