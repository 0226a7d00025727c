package org.accessio.bench;

import java.util.List;

/** What a run can be asked to measure. */
enum Part {
    IMPORT,
    STREAMING,
    START,
    PAGES,
    REPORTS,
    QUERIES,
    VIRTUOSO,
    SAVE,
    WAITING,
    EDIT,
    LOAD;

    /** The targets that are set for the largest register are measured only there, and Virtuoso on the smallest. */
    boolean isMeasuredAt(int size, List<Integer> sizes) {
        return switch (this) {
            case STREAMING, START, LOAD -> size == sizes.getLast();
            case VIRTUOSO, EDIT -> size == sizes.getFirst();
            case IMPORT, PAGES, REPORTS, QUERIES, SAVE, WAITING -> true;
        };
    }
}
