/**
 * The public graph as a published dataset: its licence, its description, its dump and its sitemap. Only the staff preview reads the private register.
 */
@NullMarked
package org.accessio.catalogue;

import org.jspecify.annotations.NullMarked;
