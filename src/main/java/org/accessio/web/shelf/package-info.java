/** The pages for shelves and boxes. */
@NullMarked
package org.accessio.web.shelf;

import org.jspecify.annotations.NullMarked;
