/**
 * What differs between two versions of a record, and how an edit of an older one joins what is stored now. Values go in
 * and values come out: nothing here has a handle on the store.
 */
@NullMarked
package org.accessio.change;

import org.jspecify.annotations.NullMarked;
