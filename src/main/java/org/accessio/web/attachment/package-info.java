/**
 * Uploading, publishing and serving attachments. A file is served only through a record that names it, and never as active content.
 */
@NullMarked
package org.accessio.web.attachment;

import org.jspecify.annotations.NullMarked;
