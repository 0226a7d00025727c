/**
 * The JSON API for records, and its OpenAPI description. Both are drawn from the shapes, so a field that a repository
 * adds needs no code here. Every change goes through the register, as a form's does.
 */
@NullMarked
package org.accessio.web.api;

import org.jspecify.annotations.NullMarked;
