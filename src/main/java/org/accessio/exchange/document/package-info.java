/**
 * Other systems' files that are not tables: ArchivesSpace JSON, EAD, Archivists' Toolkit XML and bag-info.txt. Each
 * reader only turns a record into named fields; where those go is mapping data, as it is for tables.
 */
@NullMarked
package org.accessio.exchange.document;

import org.jspecify.annotations.NullMarked;
