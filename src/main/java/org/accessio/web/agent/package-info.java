/**
 * The pages that link sources to an agent, merge two agents, and erase a person's details. An agent's own page and form are those of any record.
 */
@NullMarked
package org.accessio.web.agent;

import org.jspecify.annotations.NullMarked;
