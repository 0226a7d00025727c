/**
 * The staff's lists, search and type-ahead, and publishing a whole list. A list's address holds its whole state, and
 * its rows and counts come from the index of the visitor's own audience.
 */
@NullMarked
package org.accessio.web.search;

import org.jspecify.annotations.NullMarked;
