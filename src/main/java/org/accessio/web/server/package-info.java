/** Puts the web features together. It is the only package that knows all of them. */
@NullMarked
package org.accessio.web.server;

import org.jspecify.annotations.NullMarked;
