package org.accessio.exchange.document;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.exchange.layout.Field;
import org.accessio.exchange.layout.Fields;
import org.accessio.exchange.table.Limits;
import org.accessio.exchange.table.TextFile;
import org.accessio.schema.RecordType;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** The bag-info.txt of one transfer: BagIt's own tags, and the CAAIS tags that NCTR's application adds. */
record BagInfo(TextFile file, Fields layout) implements RecordSource {
    private static final Pattern TAG =
            Pattern.compile("([A-Za-z][\\w.-]*(?: [\\w.-]+){0,2}) ?:(?:[ \\t]+|$|(?!/))(.*)");
    private static final Pattern OXUM = Pattern.compile("(\\d+)\\.(\\d+)");
    private static final Set<String> MARKS = Set.of(
            "payloadoxum",
            "baggingdate",
            "bagsoftwareagent",
            "sourceorganization",
            "externaldescription",
            "accessiontitle",
            "identifiervalues",
            "sourcename",
            "dateofmaterials",
            "quantityandunitofmeasure");

    /** A cell of a spreadsheet may hold a few such lines, but most of a bag's lines are tags. */
    static boolean isOne(String start) {
        List<String> lines = start.lines()
                .filter(line -> !line.isBlank() && !Character.isWhitespace(line.charAt(0)))
                .toList();
        List<String> tags = lines.stream()
                .map(TAG::matcher)
                .filter(Matcher::matches)
                .map(tag -> Folding.key(tag.group(1)))
                .toList();
        return tags.size() * 2 > lines.size()
                && TAG.matcher(lines.getFirst()).matches()
                && tags.stream().anyMatch(MARKS::contains);
    }

    @Override
    public Words format() {
        return layout.title();
    }

    @Override
    public void read(Consumer<Incoming> records) {
        List<Field> fields = new ArrayList<>();
        Map<String, Integer> repeats = new HashMap<>();
        List<Field> tags = tags();
        for (Field written : tags) {
            // NCTR's own tags say these better, where a bag has them.
            Field tag = value(tags, "sourcename").isEmpty()
                            && Set.of("sourceorganization", "externalidentifier")
                                    .contains(Folding.key(written.name()))
                    ? Field.of("Bag " + written.name(), written.value())
                    : written;
            int occurrence = repeats.merge(Folding.key(tag.name()), 1, Integer::sum);
            fields.add(occurrence == 1 ? tag : tag.in(Integer.toString(occurrence)));
        }
        Matcher oxum = OXUM.matcher(value(fields, "payloadoxum"));
        if (oxum.matches() && Set.of("", "NULL").contains(value(fields, "quantityandunitofmeasure"))) {
            fields.add(Field.of("Payload bytes", oxum.group(1)));
            fields.add(Field.of("Payload files", oxum.group(2)));
        }
        records.accept(layout.record(RecordType.ACCESSION, fields, Origin.record(1)));
    }

    private static String value(List<Field> fields, String key) {
        return fields.stream()
                .filter(it -> Folding.key(it.name()).equals(key))
                .map(it -> it.value().strip())
                .findFirst()
                .orElse("");
    }

    /** An indented line continues a long value. Any other line that is not a tag is a new line of that value. */
    private List<Field> tags() {
        List<Field> tags = new ArrayList<>();
        try (BufferedReader in = file.open()) {
            if (Files.size(file.path()) > Limits.ROW_CHARACTERS) {
                throw new Refusal(Messages.get("document.recordTooLong", 1));
            }
            String name = "";
            StringBuilder value = new StringBuilder();
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Matcher tag = TAG.matcher(name.isEmpty() ? line.stripLeading() : line);
                if (tag.matches()) {
                    tags.add(Field.of(name, value.toString()));
                    name = tag.group(1);
                    value = new StringBuilder(tag.group(2).strip());
                } else {
                    value.append(line.equals(line.stripLeading()) ? "\n" : " ").append(line.strip());
                }
            }
            tags.add(Field.of(name, value.toString()));
            return tags;
        } catch (CharacterCodingException e) {
            throw file.undecodable();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
