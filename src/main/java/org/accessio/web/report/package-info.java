/**
 * The staff home page, the report pages with their downloads and API, and the printable PDFs of a record. The figures
 * come from {@link org.accessio.report}; this package only asks for them and draws them.
 */
@NullMarked
package org.accessio.web.report;

import org.jspecify.annotations.NullMarked;
