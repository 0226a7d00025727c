/**
 * Keeps a copy of the public graph in a named graph of another SPARQL 1.1 store. A ledger in the data folder holds a
 * fingerprint of each record as it was sent, so that only changes travel; one version statement in the copy shows
 * whether the store still holds what the ledger says.
 */
@NullMarked
package org.accessio.mirror;

import org.jspecify.annotations.NullMarked;
