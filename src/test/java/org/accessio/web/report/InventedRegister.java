package org.accessio.web.report;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.schema.Entry;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;

/** Seeded records whose dates and quantities are known before they are written down, so that nothing has to parse them. */
final class InventedRegister {
    private static final List<String> DONORS = List.of("Ada", "Bo", "Cy", "Di");
    private static final List<String> PLACES = List.of("Vault 1", "Vault 2", "Annex");
    private static final List<String> METHODS = List.of("Donation", "Purchase", "Transfer");

    /** An unknown date reaches from {@link LocalDate#MIN} to {@link LocalDate#MAX}. */
    record When(String text, LocalDate first, LocalDate last) {
        static final When UNKNOWN = new When("Unknown", LocalDate.MIN, LocalDate.MAX);
    }

    /** An extent that cannot be read has no unit. */
    record Size(String text, String unit, BigDecimal quantity, boolean confidential) {}

    record Removal(When when, List<Size> sizes, boolean whole) {}

    record Arrival(
            When when,
            boolean dateConfidential,
            List<Size> sizes,
            List<String> donors,
            List<String> places,
            String method,
            boolean processed,
            List<Removal> removals) {}

    private final Random random;

    InventedRegister(long seed) {
        random = new Random(seed);
    }

    List<Arrival> fill(Register register, int accessions) {
        List<Arrival> arrivals =
                Stream.generate(this::arrival).limit(accessions).toList();
        register.change("test", batch -> {
            for (int i = 0; i < arrivals.size(); i++) {
                Arrival arrival = arrivals.get(i);
                String iri = batch.create(RecordType.ACCESSION, content("A-" + i, arrival), Saving.PLAIN)
                        .iri();
                arrival.removals()
                        .forEach(it -> batch.create(RecordType.DEACCESSION, content(iri, it), Saving.PLAIN.asLegacy()));
            }
        });
        return arrivals;
    }

    private LocalDate day() {
        return LocalDate.of(2019, 1, 1).plusDays(random.nextInt(4 * 365));
    }

    private Arrival arrival() {
        List<Removal> removals = Stream.generate(() -> random.nextInt(12) == 0
                        ? new Removal(when(), List.of(new Size("1 m", "m", BigDecimal.ONE, false)), true)
                        : new Removal(when(), sizes(0), false))
                .limit(Math.max(0, random.nextInt(-1, 3)))
                .toList();
        return new Arrival(
                when(),
                random.nextInt(15) == 0,
                sizes(1),
                some(DONORS),
                some(PLACES),
                METHODS.get(random.nextInt(METHODS.size())),
                random.nextBoolean(),
                removals);
    }

    private When when() {
        LocalDate day = day();
        int year = day.getYear();
        YearMonth month = YearMonth.from(day);
        return switch (random.nextInt(12)) {
            case 0 -> When.UNKNOWN;
            case 1 -> new When(String.valueOf(year), LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
            case 2 -> new When(month.toString(), month.atDay(1), month.atEndOfMonth());
            case 3 -> new When(year + "-" + (year + 1), LocalDate.of(year, 1, 1), LocalDate.of(year + 1, 12, 31));
            default -> new When(day.toString(), day, day);
        };
    }

    /** There are few different quantities, so that a record often has the same one twice. */
    private List<Size> sizes(int fewest) {
        return Stream.generate(this::size).limit(random.nextInt(fewest, 4)).toList();
    }

    private Size size() {
        int n = random.nextInt(2, 6);
        BigDecimal many = BigDecimal.valueOf(n);
        boolean confidential = random.nextInt(12) == 0;
        return switch (random.nextInt(7)) {
            case 0 -> new Size("a good deal", "", BigDecimal.ZERO, confidential);
            case 1 -> new Size(n + " boxes", "box", many, confidential);
            case 2 -> new Size(n + " GB", "B", many.movePointRight(9), confidential);
            case 3 -> new Size(n + " linear feet", "m", many.multiply(new BigDecimal("0.3048")), confidential);
            case 4 -> new Size(n + " cm", "m", many.movePointLeft(2), confidential);
            default -> new Size("0." + n + "0 m", "m", many.movePointLeft(1), confidential);
        };
    }

    private List<String> some(List<String> choices) {
        return choices.stream().filter(unused -> random.nextInt(3) == 0).toList();
    }

    /** The later transfer, the second identifier and the extent retained are there to tempt a query to count twice. */
    private static Entry content(String number, Arrival arrival) {
        Entry.Builder content = Entry.builder()
                .add("identifier", Entry.of("identifierType", "Receipt number", "identifierValue", "R" + number))
                .add("identifier", Entry.of("identifierType", "Accession number", "identifierValue", number))
                .add("source", Entry.of("sourceName", "Maker", "sourceRole", "Creator"))
                .add("dateOfMaterial", "1901-1950")
                .add("acquisitionMethod", arrival.method())
                .add("status", arrival.processed() ? "Processed" : "Processing incomplete")
                .add("extent", Entry.of("extentType", "Extent retained", "quantityAndUnitOfMeasure", "1000 m"));
        if (!arrival.when().equals(When.UNKNOWN) && !arrival.dateConfidential()) {
            content.add("event", Entry.of("eventType", "Physical transfer", "eventDate", "2024-06-01"));
        }
        content.add(
                "event",
                marked(
                        Entry.of(
                                "eventType",
                                "Physical transfer",
                                "eventDate",
                                arrival.when().text()),
                        arrival.dateConfidential()));
        arrival.sizes().forEach(it -> content.add("extent", extent(it).with("extentType", "Extent received")));
        arrival.donors().forEach(it -> content.add("source", Entry.of("sourceName", it, "sourceRole", "Donor")));
        arrival.places().forEach(it -> content.add("storageLocation", it));
        return content.build();
    }

    private static Entry content(String removedFrom, Removal removal) {
        return Samples.deaccession(removedFrom, removal.when().text())
                .with("deaccessionScope", removal.whole() ? KnownTerms.WHOLE : KnownTerms.PART)
                .with(
                        "extent",
                        removal.sizes().stream().map(InventedRegister::extent).toList());
    }

    private static Entry extent(Size size) {
        return marked(Entry.of("quantityAndUnitOfMeasure", size.text()), size.confidential());
    }

    private static Entry marked(Entry entry, boolean confidential) {
        return confidential ? entry.with("confidential", "true") : entry;
    }
}
