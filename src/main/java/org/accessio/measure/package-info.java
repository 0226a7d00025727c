/**
 * Reads dates and extents from the words that archivists write, in English and French, and adds extents up exactly.
 * Nothing is guessed: text that could mean two things, or nothing, is reported as such. It knows nothing of RDF or the
 * store.
 */
@NullMarked
package org.accessio.measure;

import org.jspecify.annotations.NullMarked;
