package org.accessio.web.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.schema.RecordType;
import org.accessio.search.Finder;
import org.accessio.search.Hit;
import org.accessio.search.Order;
import org.accessio.search.Results;
import org.accessio.search.Selection;
import org.accessio.search.WorkList;
import org.accessio.web.Addresses;

/**
 * What the home page lists, all of it from the search index.
 *
 * @param recent for archivists, the records saved last; for readers, who see no history, the latest accessions
 */
public record Home(int accessions, int resources, int deaccessions, List<Work> workLists, List<Hit> recent) {
    private static final int RECENT = 8;
    private static final int EXAMPLES = 3;

    /** A work list, with its address, its length and the records that have waited longest. */
    public record Work(WorkList list, String address, Results results) {}

    static Home of(Finder finder, Audience audience) {
        List<Work> lists = new ArrayList<>();
        if (audience == Audience.STAFF) {
            lists.add(work(finder, WorkList.NEEDS_ATTENTION, "search"));
        }
        lists.add(work(finder, WorkList.BACKLOG, RecordType.ACCESSION.path()));
        lists.add(work(finder, WorkList.NO_LEGAL_TRANSFER, RecordType.ACCESSION.path()));
        lists.add(work(finder, WorkList.SOURCE_NOT_NOTIFIED, "search"));
        // An archive that has none of these is not asked about them.
        Stream.of(WorkList.OFFERS, WorkList.DUE)
                .map(it -> work(finder, it, "search"))
                .filter(it -> it.results().total() > 0)
                .forEach(lists::add);
        Selection recent = audience == Audience.STAFF
                ? Selection.ALL.sortedBy(Order.CHANGED, true)
                : Selection.ALL.of(RecordType.ACCESSION).sortedBy(Order.DATE, true);
        return new Home(
                finder.count(Selection.ALL.of(RecordType.ACCESSION))
                        - finder.count(Selection.ALL.in(WorkList.NOT_ARRIVED)),
                finder.count(Selection.ALL.of(RecordType.RESOURCE)),
                finder.count(Selection.ALL.of(RecordType.DEACCESSION)),
                lists,
                finder.find(recent, 1, RECENT).hits());
    }

    public boolean isEmpty() {
        return accessions + resources == 0 && recent.isEmpty();
    }

    private static Work work(Finder finder, WorkList list, String page) {
        Selection oldestFirst = Selection.ALL.in(list).sortedBy(Order.DATE, false);
        return new Work(
                list,
                "/staff/" + page + "?" + Addresses.query(oldestFirst.parameters()),
                finder.find(oldestFirst, 1, EXAMPLES));
    }
}
