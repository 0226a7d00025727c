package org.accessio.exchange.exporting;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.measure.DateOrder;
import org.accessio.measure.DecimalMark;
import org.accessio.register.Register;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.register.Term;
import org.accessio.register.TermList;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.text.Language;
import org.accessio.text.Words;

/** Fills a register with invented records of every type, drawn from the shapes, whose texts are hard on file formats. */
final class AwkwardRecords {
    private static final List<String> PIECES = List.of(
            "|",
            "||",
            "\\",
            "\\|",
            "\\\\",
            ";",
            "\\;",
            ",",
            "\"",
            "\"\"\"",
            "'",
            "'=",
            "\n",
            "\r\n",
            "\n\n",
            "\t",
            " ",
            "=",
            "=1+1",
            "+",
            "-",
            "@",
            "ᐃᓄᒃᑎᑐᑦ",
            "ᖃᓪᓗᓈᖅ",
            "é",
            "e\u0301",
            "𝒜",
            "\u00a0",
            "\u2028",
            "\u0085",
            "\u007f",
            "NA",
            "NULL",
            "007",
            "1e5",
            "TRUE",
            "<a>",
            "&amp;",
            "]]>",
            "_x000D_",
            "_:b",
            "#",
            "\\u0041",
            "{\"@id\":",
            "box");
    private static final List<String> DATES =
            List.of("2001-02-03", "[ca. 1890]-1954", "03/04/2020", "Unknown", "=some time|", "2020-02-30");
    private static final List<String> EXTENTS =
            List.of("2.50 m", "1,250 m", "1.250 m", "3 GB and 2 boxes", "=a heap|", "Unknown");

    private final Random random;
    private final Register register;
    private final List<StoredRecord> made = new ArrayList<>();

    AwkwardRecords(Register register, long seed) {
        this.register = register;
        this.random = new Random(seed);
    }

    void fill(int ofEachType) {
        register.change("tester", batch -> {
            for (TermList list : register.terms().lists()) {
                Term term = batch.terms().add(list.iri(), new Words(text() + " old", text() + " ancien"));
                batch.terms().rename(term.iri(), new Words(text() + " newer", text() + " nouveau"));
                batch.terms().mark(term.iri(), random.nextBoolean(), random.nextBoolean(), random.nextBoolean());
            }
            batch.terms().rename(KnownTerms.CREATOR, new Words("Maker", "Faiseur"));
            batch.terms().rename(KnownTerms.ACCESSION_NUMBER, new Words("Our number", "Notre numéro"));
            for (RecordType type : List.of(
                    RecordType.AGENT,
                    RecordType.RESOURCE,
                    RecordType.COMPONENT,
                    RecordType.DIGITAL_OBJECT,
                    RecordType.ACCESSION,
                    RecordType.DEACCESSION)) {
                for (int i = 0; i < ofEachType; i++) {
                    Saving saving = Saving.PLAIN
                            .asLegacy()
                            .reading(pick(List.of(DateOrder.values())), pick(List.of(DecimalMark.values())));
                    made.add(batch.create(
                            type, conforming(type, entry(register.schema().elements(type))), saving));
                }
            }
        });
    }

    private Entry conforming(RecordType type, Entry content) {
        return switch (type) {
            case ACCESSION ->
                content.mapEntries("identifier", it -> it.with("identifierValue", text() + "n" + random.nextLong()))
                        .plus("identifier", Entry.of("identifierValue", text() + "n" + made.size()))
                        .plus("source", Entry.of("sourceName", text(), "sourceRole", KnownTerms.CREATOR))
                        .plus(
                                "extent",
                                Entry.of(
                                        "quantityAndUnitOfMeasure",
                                        pick(EXTENTS),
                                        "extentType",
                                        KnownTerms.EXTENT_RECEIVED))
                        .plus("event", Entry.of("eventType", KnownTerms.PHYSICAL_TRANSFER))
                        .mapEntries("event", it -> it.with("eventDate", pick(DATES)));
            case RESOURCE -> content.with("referenceCode", text() + "n" + made.size());
            case DEACCESSION -> content.mapEntries("extent", it -> it.without("extentType"));
            default -> content;
        };
    }

    private Entry entry(List<Element> elements) {
        Entry.Builder entry = Entry.builder();
        for (Element element : elements) {
            int least = element.is(Element.Trait.MANDATORY) ? 1 : 0;
            for (int left = random.nextInt(least, element.repeatable() ? 4 : 2); left > 0; left--) {
                if (element.kind() == Kind.ENTRY) {
                    entry.add(element.key(), entry(element.children()));
                } else {
                    entry.add(element.key(), value(element));
                }
            }
        }
        return entry.build();
    }

    private String value(Element element) {
        return switch (element.kind()) {
            case DATE -> pick(DATES);
            case EXTENT -> pick(EXTENTS);
            case DAY -> "2019-12-31";
            case FLAG -> String.valueOf(random.nextBoolean());
            case COUNT -> String.valueOf(random.nextInt(1000));
            case URL -> pick(List.of("https://example.org/é?a=1&b=%20#c", "https://example.org/?list[]=1"));
            case TERM ->
                pick(register.terms().in(element.termList(), Language.ENGLISH)).iri();
            case LINK -> {
                List<String> targets = made.stream()
                        .filter(it -> element.linkTypes().contains(it.type()))
                        .map(StoredRecord::iri)
                        .toList();
                yield targets.isEmpty() ? "" : pick(targets);
            }
            default -> element.key().equals("sha256") ? "ab".repeat(32) : text();
        };
    }

    private String text() {
        String text =
                Stream.generate(() -> pick(PIECES)).limit(random.nextInt(1, 5)).collect(Collectors.joining());
        return text.isBlank() ? "ᐊ" : text;
    }

    private <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
