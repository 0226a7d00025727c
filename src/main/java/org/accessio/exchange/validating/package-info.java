/** Checks the stored records, or a file, against today's rules. It changes nothing. */
@NullMarked
package org.accessio.exchange.validating;

import org.jspecify.annotations.NullMarked;
