/**
 * The invented records that {@code serve --demo} shows. They are JSON files in the jar, and enter by the register's one write path.
 */
@NullMarked
package org.accessio.demo;

import org.jspecify.annotations.NullMarked;
