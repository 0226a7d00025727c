/**
 * Yearly reminders about accessions that are still open with nothing catalogued, as Arctos sends them. They go out by SMTP as one digest for each recipient, or show on the home page.
 */
@NullMarked
package org.accessio.reminder;

import org.jspecify.annotations.NullMarked;
