/** The preview that comes before any change to many records, and the page that lists and undoes such changes. */
@NullMarked
package org.accessio.web.change;

import org.jspecify.annotations.NullMarked;
