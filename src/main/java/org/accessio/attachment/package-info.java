/**
 * Files attached to records, stored once each under their SHA-256. The record names its files in entries, so what is public and what a reader sees follow from the shapes.
 */
@NullMarked
package org.accessio.attachment;

import org.jspecify.annotations.NullMarked;
