/**
 * What the public sees: the catalogue, each record's address, the dataset and the ontology. Anonymous requests are answered from the public graph and the shipped files alone.
 */
@NullMarked
package org.accessio.web.catalogue;

import org.jspecify.annotations.NullMarked;
