package org.accessio.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.change.Spot;
import org.accessio.holding.Arrival;
import org.accessio.holding.Extent;
import org.accessio.holding.Givers;
import org.accessio.register.Audience;
import org.accessio.register.Readings;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.report.Printout.Fact;
import org.accessio.report.Printout.Part;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * The receipt, the thanks and the deaccession notice. They leave the archive, so whoever prints them they hold nothing confidential,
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

    List<Printout> thanks(StoredRecord accession, String repository) {
        return receipts(accession, repository).stream()
                .map(it -> new Printout(
                        Words.NONE,
                        Messages.get("print.thanks"),
                        repository,
                        it.addressee(),
                        Messages.get("print.thanks.opening"),
                        it.parts(),
                        Messages.get("print.thanks.closing"),
                        List.of(Messages.get("print.sign.archive"))))
                .toList();
    }

    List<Printout> receipts(StoredRecord accession, String repository) {
        StoredRecord view = outsideView(accession);
        List<Fact> listed = new ArrayList<>(PrintedFacts.fact(
                Messages.get("print.accessionNumber"),
                view.number().map(Words::same).stream().toList()));
        listed.addAll(facts.of(view, Keys.ACCESSION_TITLE, Keys.ACQUISITION_METHOD));
        listed.addAll(PrintedFacts.fact(
                Messages.get("print.dateReceived"),
                Arrival.of(view).map(it -> Words.same(it.text())).stream().toList()));
        listed.addAll(PrintedFacts.fact(Messages.get("report.column.received"), extents(view)));
        listed.addAll(facts.of(view, Keys.DATE_OF_MATERIAL, Keys.PRELIMINARY_SCOPE_AND_CONTENT));
        List<Words> signatures = List.of(Messages.get("print.sign.archive"), Messages.get("print.sign.source"));
        return addressees(List.of(accession)).stream()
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
        listed.addAll(PrintedFacts.fact(Messages.get("report.column.removed"), extents(view)));
        listed.addAll(facts.of(view, Keys.REASON, Keys.DISPOSITION, Keys.APPROVED_BY, Keys.APPROVAL_DATE));
        List<StoredRecord> given = register.accessionsIn(from.id()).stream()
                .map(register::get)
                .sorted(Comparator.comparing(it -> it.heading().english()))
                .toList();
        return addressees(given.isEmpty() ? List.of(from) : given).stream()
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

    /** Each giver once. Failing any, one letter without a name. A creator never stands in for a donor who is withheld. */
    private List<List<String>> addressees(List<StoredRecord> records) {
        Map<String, List<String>> byName = new LinkedHashMap<>();
        for (StoredRecord record : records) {
            for (Entry giver : Givers.of(record.content())) {
                new Spot(Keys.SOURCE, giver.id(), "")
                        .entryIn(audience.view(record, register.schema()).content())
                        .filter(it -> !Readings.statesUnknown(
                                it.text(Keys.SOURCE_NAME).orElse("")))
                        .ifPresent(it -> byName.putIfAbsent(Folding.key(String.join(" ", address(it))), address(it)));
            }
        }
        return byName.isEmpty() ? List.of(List.of()) : List.copyOf(byName.values());
    }

    private List<String> address(Entry source) {
        Optional<String> contact = source.text(Keys.SOURCE_CONTACT_INFORMATION)
                .or(() -> source.text(Keys.AGENT)
                        .flatMap(register::find)
                        .flatMap(it -> it.content().text(Keys.CONTACT_INFORMATION)));
        return Stream.concat(source.texts(Keys.SOURCE_NAME).stream(), contact.stream())
                .toList();
    }

    private static List<Words> extents(StoredRecord view) {
        return Extent.texts(view).stream().map(Words::same).toList();
    }
}
