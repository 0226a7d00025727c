/**
 * The pages on which administrators make the register their own: users, tokens, terms, repositories and settings. The
 * rules belong to the packages that hold these things; the pages show each refusal beside its field.
 */
@NullMarked
package org.accessio.web.admin;

import org.jspecify.annotations.NullMarked;
