/**
 * Takes records out of the register, one at a time and all from one moment. Every format is written from a
 * {@code Snapshot}, which holds only what the audience may see. Other systems' tables are mapping data in
 * {@code exports/}.
 */
@NullMarked
package org.accessio.exchange.exporting;

import org.jspecify.annotations.NullMarked;
