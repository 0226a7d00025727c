/**
 * Runs the SPARQL queries under {@code queries/reports} and adds up what they find, exactly and per kind of unit. A
 * {@link org.accessio.report.Report} is the same set of tables whether it becomes a page, a spreadsheet or a PDF.
 */
@NullMarked
package org.accessio.report;

import org.jspecify.annotations.NullMarked;
