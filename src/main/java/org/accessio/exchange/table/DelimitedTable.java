package org.accessio.exchange.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** A text file whose cells are separated by commas, semicolons, tabs or bars. */
final class DelimitedTable extends Table {
    private static final String SEPARATORS = "\t;,|";
    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=(.)\"?[,;\t]*(\r\n|\r|\n)", Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE_CHARACTERS = 1 << 18;
    private static final int SAMPLE_ROWS = 100;

    private final TextFile file;
    private final char separator;
    private final int skipped;

    DelimitedTable(TextFile file) {
        this.file = file;
        String sample = sample();
        Matcher declared = DECLARATION.matcher(sample);
        boolean isDeclared = declared.lookingAt();
        separator = isDeclared ? declared.group(1).charAt(0) : likeliest(sample);
        skipped = isDeclared ? declared.end() : 0;
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public boolean hidden() {
        return false;
    }

    @Override
    public Words description() {
        Words between = switch (separator) {
            case ',' -> Messages.get("table.commas");
            case ';' -> Messages.get("table.semicolons");
            case '\t' -> Messages.get("table.tabs");
            default -> Words.same(String.valueOf(separator));
        };
        return Messages.get("table.text", between, file.encoding().name());
    }

    @Override
    Stream<Row> everyRow() {
        BufferedReader in = reading(file::open);
        reading(() -> in.skip(skipped));
        DelimitedReader reader = new DelimitedReader(in, separator);
        return Stream.generate(() -> reading(() -> Optional.ofNullable(reader.next())))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .onClose(() -> reading(() -> {
                    in.close();
                    return in;
                }));
    }

    private String sample() {
        return reading(() -> {
            try (Reader in = file.open()) {
                char[] start = new char[SAMPLE_CHARACTERS];
                return new String(start, 0, Math.max(0, in.read(start)));
            }
        });
    }

    private char likeliest(String sample) {
        char best = ',';
        double highest = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            double fit = fit(widths(sample, SEPARATORS.charAt(i)));
            if (fit > highest) {
                best = SEPARATORS.charAt(i);
                highest = fit;
            }
        }
        return best;
    }

    /** The true separator is in nearly every row, the same number of times. Commas in prose and decimals are not. */
    private static double fit(List<Integer> widths) {
        // A wrong separator finds more rows than there are where quoted cells have line breaks, so counts can mislead.
        if (widths.size() > 1
                && widths.getFirst() > 3
                && widths.stream().distinct().count() == 1) {
            return SAMPLE_ROWS * 3.0 + widths.getFirst();
        }
        Map<Integer, Long> rowsByWidth = widths.stream()
                .filter(width -> width > 1)
                .collect(Collectors.groupingBy(width -> width, Collectors.counting()));
        long split = rowsByWidth.values().stream().mapToLong(Long::longValue).sum();
        return rowsByWidth.entrySet().stream()
                .mapToDouble(it -> (split + it.getValue() / 2.0) * (2 - 1.0 / it.getKey()))
                .max()
                .orElse(0);
    }

    private List<Integer> widths(String sample, char candidate) {
        List<Integer> widths = new ArrayList<>();
        DelimitedReader reader = new DelimitedReader(new StringReader(sample), candidate);
        try {
            for (Row row = reader.next(); row != null && widths.size() < SAMPLE_ROWS; row = reader.next()) {
                if (row.filled() > 0) {
                    widths.add(row.cells().size());
                }
            }
            return widths;
        } catch (Refusal | IOException cutShortOrWrongSeparator) {
            return widths;
        }
    }

    private <T> T reading(Step<T> step) {
        try {
            return step.take();
        } catch (CharacterCodingException e) {
            throw file.undecodable();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private interface Step<T> {
        T take() throws IOException;
    }
}
