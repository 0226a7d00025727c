/**
 * A record's page for staff, and what is done from it: linking, deleting and withdrawing. The page is laid out from the
 * shapes, and shows a reader only what the reader's audience may see.
 */
@NullMarked
package org.accessio.web.record;

import org.jspecify.annotations.NullMarked;
