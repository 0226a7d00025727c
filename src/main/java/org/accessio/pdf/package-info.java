/**
 * Lays out the templates under {@code print/} as PDF files, with their fonts embedded. It knows nothing of records or
 * reports.
 */
@NullMarked
package org.accessio.pdf;

import org.jspecify.annotations.NullMarked;
