/**
 * Turns the rows of a table into incoming records, in four steps. {@code Recognition} and {@code Matching} say what each
 * column means, from the data in the jar's {@code layouts} folder; {@code Sheet} picks the rows that are records; each
 * {@code ColumnReading} settles a column's values; and {@code RowRecord} makes drafts of them into a record. The steps
 * share one package so that the columns, rules and drafts that pass between them need not be public.
 */
@NullMarked
package org.accessio.exchange.layout;

import org.jspecify.annotations.NullMarked;
