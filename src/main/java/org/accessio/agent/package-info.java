/**
 * People as records of their own: linking sources to an agent, merging duplicates, and erasing a person's details. Each is one batch of the register.
 */
@NullMarked
package org.accessio.agent;

import org.jspecify.annotations.NullMarked;
