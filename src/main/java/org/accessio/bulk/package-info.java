/** Changes to many records at once: one edit to each of a list, and moves between shelves. */
@NullMarked
package org.accessio.bulk;

import org.jspecify.annotations.NullMarked;
