package org.accessio.report;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.accessio.holding.Extent;
import org.accessio.holding.Holdings;
import org.accessio.holding.Location;
import org.accessio.holding.Removal;
import org.accessio.holding.Restriction;
import org.accessio.pdf.Pdf;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.report.Printout.Fact;
import org.accessio.report.Printout.Part;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Section;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.apache.commons.lang3.StringUtils;

/** The PDFs about one record, as one audience may see them. */
public final class Printouts {
    private static final int LONGEST_SHELF_CODE = 55;

    private final Register register;
    private final Audience audience;
    private final Paper paper;

    public Printouts(Register register, Audience audience, Paper paper) {
        this.register = register;
        this.audience = audience;
        this.paper = paper;
    }

    /** The whole accession record by section, with its deaccessions and what remains. */
    public byte[] record(RecordId accession) {
        return documents(() -> {
            Holdings<StoredRecord> holding = register.holdings(register.get(accession), audience);
            StoredRecord view = holding.record();
            PrintedFacts facts = new PrintedFacts(register, audience);
            List<Part> parts = new ArrayList<>();
            for (Section section : register.schema().sections(view.type())) {
                parts.add(new Part(
                        section.label(),
                        register.schema().elements(view.type()).stream()
                                .filter(it -> it.section().equals(section))
                                .flatMap(it -> facts.of(view.content(), it).stream())
                                .toList()));
            }
            parts.add(deaccessions(holding));
            parts.removeIf(it -> it.facts().isEmpty());
            return List.of(new Printout(
                    Messages.get("print.record"),
                    view.heading(),
                    repository(view),
                    List.of(),
                    Words.NONE,
                    parts,
                    Words.NONE,
                    List.of()));
        });
    }

    /** A receipt for each donor of an accession. */
    public byte[] receipt(RecordId accession) {
        return documents(() -> {
            StoredRecord record = register.get(accession);
            return new Letters(register, audience).receipts(record, repository(record));
        });
    }

    /** A letter of thanks for each donor of each accession. */
    public byte[] thanks(List<RecordId> accessions) {
        return documents(() -> accessions.stream()
                .map(register::get)
                .flatMap(it -> new Letters(register, audience).thanks(it, repository(it)).stream())
                .toList());
    }

    /** What an agent has given, with totals. */
    public byte[] gifts(RecordId agent) {
        return documents(() -> {
            Gifts gifts = Gifts.of(register, agent, audience);
            List<Part> parts = new ArrayList<>();
            for (Gifts.Gift gift : gifts.all()) {
                List<Fact> facts =
                        new ArrayList<>(PrintedFacts.fact(Messages.get("report.column.date"), List.of(gift.date())));
                facts.addAll(PrintedFacts.fact(Messages.get("gifts.role"), List.of(gift.roles())));
                facts.addAll(figures(
                        gift.holdings().received(),
                        gift.holdings().removed(),
                        gift.holdings().remaining()));
                facts.addAll(PrintedFacts.fact(
                        Messages.get("report.title.restrictions"),
                        gift.restrictions().stream().map(Restriction::describe).toList()));
                parts.add(new Part(gift.holdings().record().heading(), facts));
            }
            parts.add(new Part(
                    Messages.count("gifts.total", gifts.given().size()),
                    figures(
                            gifts.total(Holdings::received),
                            gifts.total(Holdings::removed),
                            gifts.total(Holdings::remaining))));
            return List.of(new Printout(
                    Messages.get("gifts.title"),
                    register.get(agent).heading(),
                    paper.repository(),
                    List.of(),
                    Words.NONE,
                    parts,
                    Words.NONE,
                    List.of()));
        });
    }

    private List<Fact> figures(Extent received, Extent removed, Extent remaining) {
        return Stream.of(
                        Map.entry("received", received),
                        Map.entry("removed", removed),
                        Map.entry("remaining", remaining))
                .flatMap(it -> PrintedFacts.fact(
                        Messages.get("report.column." + it.getKey()),
                        List.of(
                                it.getValue().describe(paper.units()),
                                Figure.Amount.of(it.getValue()).remark()))
                        .stream())
                .toList();
    }

    /** A notice for each donor of the record that the material was removed from. */
    public byte[] notice(RecordId deaccession) {
        return documents(() -> {
            StoredRecord record = register.get(deaccession);
            StoredRecord from = record.content()
                    .text(Keys.REMOVED_FROM)
                    .flatMap(register::find)
                    .orElseThrow();
            return new Letters(register, audience).notices(record, from, repository(from));
        });
    }

    /** Sheets of ten box labels: as many labels as asked for, or else one for each container. */
    public byte[] labels(RecordId accession, Optional<Integer> count) {
        return labels(accession, count, 0);
    }

    /** The same from a given label on, counted from 1, for an accession with more boxes than one document holds. */
    public byte[] labels(RecordId accession, Optional<Integer> count, int from) {
        StoredRecord whole = register.get(accession);
        StoredRecord view = Audience.READER.view(whole, register.schema());
        List<String> all = audience == Audience.STAFF
                ? whole.content().entries(Keys.CONTAINER).stream()
                        .map(Entry::id)
                        .toList()
                : List.of();
        return pdf("labels", Map.of("labels", BoxLabel.of(view, all, repository(view), count, from)));
    }

    /** A label for each place, whose barcode is its name without accents, after a sign. */
    public byte[] shelfLabels(List<Location> places, String sign) {
        if (places.isEmpty() || places.size() > BoxLabel.MOST) {
            throw new Refusal(Messages.get("print.labels.shelves", BoxLabel.MOST));
        }
        return pdf(
                "shelves",
                Map.of(
                        "labels",
                        places.stream()
                                .map(it -> Map.entry(
                                        it.text(),
                                        BoxLabel.bars(sign + StringUtils.stripAccents(it.text()), LONGEST_SHELF_CODE)))
                                .toList()));
    }

    private Part deaccessions(Holdings<StoredRecord> holding) {
        List<Fact> facts = new ArrayList<>();
        for (Removal<StoredRecord> removal : holding.removals()) {
            Entry content = removal.deaccession().content();
            List<Words> extents = removal.workedOut()
                    ? List.of(removal.extent().describe(paper.units()), Messages.get("holding.workedOut"))
                    : Extent.texts(removal.deaccession()).stream()
                            .map(Words::same)
                            .toList();
            List<Words> terms = Stream.of(Keys.DEACCESSION_SCOPE, Keys.DISPOSITION)
                    .flatMap(it -> content.text(it).stream())
                    .map(register.terms()::label)
                    .toList();
            facts.addAll(PrintedFacts.fact(
                    Words.same(content.text(Keys.DATE).orElse("")),
                    List.of(
                            Words.same(content.text(Keys.DESCRIPTION).orElse("")),
                            Words.join(
                                    " · ",
                                    Stream.concat(extents.stream(), terms.stream())
                                            .toList()))));
        }
        if (!facts.isEmpty() || !holding.remaining().equals(holding.received())) {
            facts.addAll(figure("report.column.received", Figure.Amount.of(holding.received())));
            facts.addAll(figure("report.column.removed", Figure.Amount.of(holding.removed())));
            facts.addAll(figure("report.column.remaining", Report.remaining(holding)));
        }
        return new Part(RecordType.DEACCESSION.pluralLabel(), facts);
    }

    private List<Fact> figure(String label, Figure figure) {
        return PrintedFacts.fact(Messages.get(label), List.of(figure.describe(paper.units()), figure.remark()));
    }

    private String repository(StoredRecord record) {
        return register.repositoryNames().of(record.content());
    }

    private byte[] documents(Supplier<List<Printout>> documents) {
        return pdf("documents", Map.of("documents", register.read(documents)));
    }

    private byte[] pdf(String template, Map<String, ?> parameters) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Map<String, Object> all = new HashMap<>(parameters);
        all.put("page", paper);
        Pdf.write(template, all, paper.fonts(), out);
        return out.toByteArray();
    }
}
