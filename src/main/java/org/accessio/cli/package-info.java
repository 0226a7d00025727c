/**
 * The {@code accessio} command and its subcommands. A command reaches the outside world only through its {@code
 * Invocation}, so the same code runs in a process of its own, inside a running server, and in a test.
 */
@NullMarked
package org.accessio.cli;

import org.jspecify.annotations.NullMarked;
