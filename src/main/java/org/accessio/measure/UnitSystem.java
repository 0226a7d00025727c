package org.accessio.measure;

/** The units in which a repository prefers to see lengths and volumes. */
public enum UnitSystem {
    METRIC,
    FEET
}
