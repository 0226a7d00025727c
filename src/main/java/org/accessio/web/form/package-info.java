/**
 * The forms that create and edit records. Every field comes from the shapes, and is named by the path that the register
 * reports a broken rule at, so that each message finds its field.
 */
@NullMarked
package org.accessio.web.form;

import org.jspecify.annotations.NullMarked;
