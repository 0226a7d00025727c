package org.accessio.web;

import org.accessio.text.Words;

/** A sentence shown once, at the top of the next page. */
public record Notice(Words words, boolean warning) {}
