/**
 * Reads and writes tables as people keep them: CSV, tab-separated text and Excel workbooks. Both directions stream, and
 * nothing here knows what a record is.
 */
@NullMarked
package org.accessio.exchange.table;

import org.jspecify.annotations.NullMarked;
