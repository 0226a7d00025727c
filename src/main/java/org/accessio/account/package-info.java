/**
 * Who may use the register: users and their roles, API tokens, sessions and one-time links. Users and tokens are kept
 * in a file of their own, outside the dataset, so that no query can reach them. Sessions and links live in memory.
 */
@NullMarked
package org.accessio.account;

import org.jspecify.annotations.NullMarked;
