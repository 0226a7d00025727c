/** The export page and its downloads. Each gives the visitor only what their role may see. */
@NullMarked
package org.accessio.web.exporting;

import org.jspecify.annotations.NullMarked;
