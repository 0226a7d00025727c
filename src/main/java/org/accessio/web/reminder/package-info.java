/**
 * The page of anniversary reminders, and the job that mails them. The home page shows the same list when no mail server is set.
 */
@NullMarked
package org.accessio.web.reminder;

import org.jspecify.annotations.NullMarked;
