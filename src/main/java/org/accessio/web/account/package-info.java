/** Signing in and out, the links that set a first password, and each user's own password and tokens. */
@NullMarked
package org.accessio.web.account;

import org.jspecify.annotations.NullMarked;
