/**
 * Turns the rows of a table into incoming records. Which heading means what is data, in the {@code layouts} folder of
 * the jar: one file for each system, and the synonyms that people use in sheets of their own.
 */
@NullMarked
package org.accessio.exchange.layout;

import org.jspecify.annotations.NullMarked;
