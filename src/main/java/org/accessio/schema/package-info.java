/**
 * The ontology and the shapes, read as the elements of each type of record, and the check of a record against them.
 * Forms, JSON, spreadsheets and publication all learn what a record holds from here.
 */
@NullMarked
package org.accessio.schema;

import org.jspecify.annotations.NullMarked;
