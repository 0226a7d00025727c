package org.accessio.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.accessio.holding.Location;
import org.accessio.measure.Totals;
import org.accessio.report.Figure.Amount;
import org.accessio.report.Figure.Count;
import org.accessio.report.Figure.Phrase;
import org.accessio.report.Inquiry.Noted;
import org.accessio.report.Listing.Column;
import org.accessio.report.Listing.Style;
import org.accessio.report.Report.Headline;
import org.accessio.text.Messages;
import org.accessio.text.NaturalOrder;
import org.accessio.text.Words;

/** What stands where, in the order of the shelves. */
final class ShelfListings {
    private ShelfListings() {}

    /** A record in two places has only its boxes in the places asked for listed. */
    static Findings of(Inquiry inquiry, List<String> within) {
        List<Noted> boxes = inquiry.facts(ReportKind.SHELF_LIST.key()).stream()
                .filter(box -> within.isEmpty()
                        || box.line().groupNames().stream()
                                .anyMatch(place -> within.stream()
                                        .anyMatch(it ->
                                                Location.of(place.english()).isWithin(Location.of(it)))))
                .sorted(Comparator.comparing(
                                (Noted it) -> NaturalOrder.key(place(it).english()))
                        .thenComparing(it -> NaturalOrder.key(it.line().number))
                        .thenComparing(it -> NaturalOrder.key(it.row().text("words"))))
                .toList();
        int records = (int) boxes.stream().map(it -> it.line().id).distinct().count();
        Listing listing = new Listing(
                "items",
                Words.NONE,
                Words.NONE,
                List.of(
                        new Column("location", Style.TEXT),
                        new Column("number", Style.SHORT),
                        new Column("title", Style.LONG),
                        new Column("box", Style.TEXT),
                        new Column("barcode", Style.SHORT)),
                boxes.stream()
                        .map(it -> List.of(
                                Phrase.of(place(it)),
                                RecordListings.link(it.line().number, it.line().id),
                                Phrase.of(it.line().title),
                                it.words(),
                                Phrase.of(it.row().text("barcode"))))
                        .toList(),
                List.of());
        return new Findings(
                records,
                new Amount(Totals.NONE, 0),
                Map.of(),
                List.of(new Headline(Messages.get("report.records"), new Count(records))),
                List.of(listing),
                List.of(),
                List.of());
    }

    private static Words place(Noted box) {
        return box.line().groupNames().isEmpty()
                ? Messages.get("report.notRecorded")
                : Words.join(" + ", box.line().groupNames());
    }
}
