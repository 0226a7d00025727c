/** Opens the services of one data folder and wires them together, for the web and the command line alike. */
@NullMarked
package org.accessio.app;

import org.jspecify.annotations.NullMarked;
