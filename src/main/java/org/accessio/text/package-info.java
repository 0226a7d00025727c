/**
 * Words for people, in English and French, and the ways of comparing text that every feature shares. It depends on
 * nothing else in Accessio.
 */
@NullMarked
package org.accessio.text;

import org.jspecify.annotations.NullMarked;
