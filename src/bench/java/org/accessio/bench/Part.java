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

    /** The targets that are set for the largest register are measured only there, and the bulk edit on the smallest. */
    boolean isMeasuredAt(int size, List<Integer> sizes) {
        return switch (this) {
            case STREAMING, START, LOAD -> size == sizes.getLast();
            case EDIT -> size == sizes.getFirst();
            case IMPORT, PAGES, REPORTS, QUERIES, VIRTUOSO, SAVE, WAITING -> true;
        };
    }
}
