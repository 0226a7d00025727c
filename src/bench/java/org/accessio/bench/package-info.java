/**
 * The benchmark, which {@code src/bench/run} compiles and starts. It drives the built jar as a user would, through
 * commands and HTTP, and measures Jena's own loader and server on the same statements in the same run.
 */
@NullMarked
package org.accessio.bench;

import org.jspecify.annotations.NullMarked;
