package org.accessio.measure;

/** How finely a single date is given. */
public enum Precision {
    DAY,
    MONTH,
    YEAR
}
