package org.accessio.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.Readings;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.report.Printout.Fact;
import org.accessio.report.Printout.Part;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * The receipt and the deaccession notice. They leave the archive, so whoever prints them they hold nothing confidential,
 * and each donor gets a letter of their own that names no other.
 */
final class Letters {
    private final Register register;
    private final Audience audience;
    private final PrintedFacts facts;

    Letters(Register register, Audience audience) {
        this.register = register;
        this.audience = audience;
        this.facts = new PrintedFacts(register, Audience.READER);
    }

    List<Printout> receipts(StoredRecord accession, String repository) {
        StoredRecord view = outsideView(accession);
        List<Fact> listed = new ArrayList<>(PrintedFacts.fact(
                Messages.get("print.accessionNumber"),
                view.number().map(Words::same).stream().toList()));
        listed.addAll(facts.of(view, Keys.ACCESSION_TITLE, Keys.ACQUISITION_METHOD));
        listed.addAll(PrintedFacts.fact(
                Messages.get("print.dateReceived"),
                texts(view, Keys.EVENT, Keys.EVENT_DATE, it -> it.is(Keys.EVENT_TYPE, KnownTerms.PHYSICAL_TRANSFER))));
        listed.addAll(PrintedFacts.fact(
                Messages.get("report.column.received"),
                texts(
                        view,
                        Keys.EXTENT,
                        Keys.QUANTITY_AND_UNIT_OF_MEASURE,
                        it -> it.is(Keys.EXTENT_TYPE, KnownTerms.EXTENT_RECEIVED))));
        listed.addAll(facts.of(view, Keys.DATE_OF_MATERIAL, Keys.PRELIMINARY_SCOPE_AND_CONTENT));
        List<Words> signatures = List.of(Messages.get("print.sign.archive"), Messages.get("print.sign.source"));
        return addressees(accession).stream()
                .map(to -> new Printout(
                        Words.NONE,
                        Messages.get("print.receipt"),
                        repository,
                        to,
                        Messages.get("print.receipt.opening"),
                        List.of(new Part(Words.NONE, listed)),
                        Messages.get("print.receipt.closing"),
                        signatures))
                .toList();
    }

    List<Printout> notices(StoredRecord deaccession, StoredRecord from, String repository) {
        StoredRecord view = outsideView(deaccession);
        List<Fact> listed =
                new ArrayList<>(facts.of(view, Keys.REMOVED_FROM, Keys.DESCRIPTION, Keys.DATE, Keys.DEACCESSION_SCOPE));
        listed.addAll(PrintedFacts.fact(
                Messages.get("report.column.removed"),
                texts(view, Keys.EXTENT, Keys.QUANTITY_AND_UNIT_OF_MEASURE, unused -> true)));
        listed.addAll(facts.of(view, Keys.REASON, Keys.DISPOSITION, Keys.APPROVED_BY, Keys.APPROVAL_DATE));
        return addressees(from).stream()
                .map(to -> new Printout(
                        Words.NONE,
                        Messages.get("print.notice"),
                        repository,
                        to,
                        Messages.get("print.notice.opening"),
                        List.of(new Part(Words.NONE, listed)),
                        Messages.get("print.notice.closing"),
                        List.of(Messages.get("print.sign.archive"))))
                .toList();
    }

    private StoredRecord outsideView(StoredRecord record) {
        return Audience.READER.view(record, register.schema());
    }

    /** The donors and immediate sources; failing those the creators; failing those, one letter without a name. */
    private List<List<String>> addressees(StoredRecord record) {
        boolean hasGiver = record.content().entries(Keys.SOURCE).stream().anyMatch(Letters::gave);
        List<List<String>> addressees = audience.view(record, register.schema()).content().entries(Keys.SOURCE).stream()
                .filter(it -> hasGiver ? gave(it) : it.is(Keys.SOURCE_ROLE, KnownTerms.CREATOR))
                .filter(it -> it.text(Keys.SOURCE_NAME)
                        .filter(name -> !Readings.statesUnknown(name))
                        .isPresent())
                .map(it -> Stream.concat(
                                it.texts(Keys.SOURCE_NAME).stream(), it.texts(Keys.SOURCE_CONTACT_INFORMATION).stream())
                        .toList())
                .distinct()
                .toList();
        return addressees.isEmpty() ? List.of(List.of()) : addressees;
    }

    private static boolean gave(Entry source) {
        return source.is(Keys.SOURCE_ROLE, KnownTerms.DONOR)
                || source.is(Keys.SOURCE_ROLE, KnownTerms.IMMEDIATE_SOURCE_OF_ACQUISITION);
    }

    private static List<Words> texts(StoredRecord view, String element, String child, Predicate<Entry> wanted) {
        return view.content().entries(element).stream()
                .filter(wanted)
                .flatMap(it -> it.texts(child).stream())
                .map(Words::same)
                .toList();
    }
}
