package org.accessio.measure;

/** What marks the fraction in a number such as 1,250. A number that can only be read one way is read that way. */
public enum DecimalMark {
    UNDECIDED,
    POINT,
    COMMA
}
