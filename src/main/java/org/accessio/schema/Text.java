package org.accessio.schema;

/** A value without parts. Its {@link Element#kind} says whether it is words, a term, a link, a flag or a count. */
public record Text(String text) implements Value {}
