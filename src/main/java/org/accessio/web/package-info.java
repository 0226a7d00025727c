/**
 * The foundation of every page and endpoint. A feature declares its {@link org.accessio.web.Routes}, each with who may
 * use it, and gets sign-in, forgery protection, limits, headers and error pages from here. The packages below this one
 * hold the features, and {@code server} puts them together.
 */
@NullMarked
package org.accessio.web;

import org.jspecify.annotations.NullMarked;
