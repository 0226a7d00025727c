/**
 * Importing in the browser: upload, check the matching, preview, confirm and undo. The work runs on a thread of its
 * own, so that the pages can show its progress without JavaScript.
 */
@NullMarked
package org.accessio.web.importing;

import org.jspecify.annotations.NullMarked;
