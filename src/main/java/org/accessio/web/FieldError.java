package org.accessio.web;

import org.accessio.text.Words;

/**
 * What is wrong with one field of a form.
 *
 * @param field the HTML id of the field, or empty when the fault is with the form as a whole
 */
public record FieldError(String field, Words words) {}
