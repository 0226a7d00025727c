package org.accessio.schema;

import org.accessio.text.Words;

/** A group of elements that is shown and edited together. */
public record Section(String key, Words label, double order) {}
