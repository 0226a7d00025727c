package org.accessio.web;

import org.accessio.text.Words;

/** A notice that waits for its reader, with a link to what they may want to do next; the path is empty for none. */
public record Flash(Notice notice, Words linkText, String path) {}
