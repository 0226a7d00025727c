/**
 * Who changed what in a record and when, and the records that were deleted. Archivists can bring back any version.
 */
@NullMarked
package org.accessio.web.history;

import org.jspecify.annotations.NullMarked;
