/**
 * Backups and what rests on them: one ZIP file with the dataset as N-Quads, the data folder's other files and a
 * manifest of checksums. It is written daily, before an upgrade and on request, and is verified before it is restored.
 */
@NullMarked
package org.accessio.backup;

import org.jspecify.annotations.NullMarked;
