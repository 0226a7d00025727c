package org.accessio.schema;

/** One value of an element: a text, or an entry with elements of its own. */
public sealed interface Value permits Text, Entry {}
