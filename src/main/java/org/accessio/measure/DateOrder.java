package org.accessio.measure;

/** Which comes first in a date such as 03/04/2020. A date that can only be read one way is read that way regardless. */
public enum DateOrder {
    UNDECIDED,
    DAY_FIRST,
    MONTH_FIRST
}
