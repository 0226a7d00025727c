package org.accessio.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Invented spreadsheets: a resource for one accession in four, a deaccession for one in five, and half of each public.
 * Words and names are drawn unevenly, as in a real register, so that some are common and most are rare.
 */
final class Generator {
    static final List<String> SUBJECTS = words(
            "harbour lighthouse railway parish hospital school mill ferry cannery orchard theatre library regiment"
                    + " cooperative brewery shipyard choir newspaper quarry market fishery foundry museum council"
                    + " paroisse moulin école chantier traversier caisse");
    static final List<String> SURNAMES = words(
            "Abbott Bélanger Cardinal Dhillon Evans Fortin Gagnon Huang Ivanov Joseph Kowalski Lavoie MacLeod Nguyen"
                    + " Okafor Pelletier Quinn Rossi Singh Tremblay Underhill Vachon Whitford Yamamoto Zielinski");

    private static final List<String> FORMS =
            words("records papers minutes photographs correspondence ledgers plans diaries registers scrapbooks");
    private static final List<String> METHODS = words("Donation Transfer Purchase Deposit Bequest");
    private static final List<String> STATUSES = List.of("Processed", "In progress", "New", "Accession complete");
    private static final int FIRST_YEAR = 1985;
    private static final int YEARS = 40;

    private final int size;
    private final Random random;

    Generator(int size, long seed) {
        this.size = size;
        this.random = new Random(seed);
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    void writeTo(Path folder) throws IOException {
        write(
                folder.resolve("resources.csv"),
                "Reference code,Title,Date range,Extent,Creator,Public",
                size / 4,
                this::resource);
        write(
                folder.resolve("accessions.csv"),
                "Accession number,Title,Acquisition method,Status,Creator,Donor,Donor address,Date range,Extent,"
                        + "Scope and content,Language,Location,Date received,Reference code,Note,Public",
                size,
                this::accession);
        write(
                folder.resolve("deaccessions.csv"),
                "Accession number,Deaccession date,Description,Reason,Extent removed,Disposition,Public",
                size / 5,
                this::deaccession);
    }

    private static void write(Path file, String headings, int rows, IntFunction<List<Object>> row) throws IOException {
        try (CSVPrinter csv = CSVFormat.DEFAULT.print(file, UTF_8)) {
            csv.printRecord(List.of(headings.split(",", -1)));
            for (int i = 0; i < rows; i++) {
                csv.printRecord(row.apply(i));
            }
        }
    }

    private List<Object> resource(int index) {
        String creator = body();
        return List.of("F-" + (index + 1), creator + " fonds", span(), extent(), creator, index % 2 == 0);
    }

    private List<Object> accession(int index) {
        String creator = body();
        return List.of(
                number(index),
                creator + " " + pick(FORMS),
                pick(METHODS),
                pick(STATUSES),
                creator,
                pick(SURNAMES) + ", " + (char) ('A' + random.nextInt(26)) + ". (invented)",
                random.nextInt(1, 900) + " Sample Street, Port Merrow",
                span(),
                extent(),
                Stream.generate(() -> pick(FORMS) + " of the " + pick(SUBJECTS))
                        .limit(random.nextInt(2, 9))
                        .collect(Collectors.joining(", ", "Includes ", ".")),
                random.nextInt(4) == 0 ? "French" : "English",
                "Vault " + random.nextInt(1, 5) + ", bay " + random.nextInt(1, 60),
                day(year(index)),
                random.nextInt(3) == 0 ? "" : "F-" + random.nextInt(1, size / 4 + 1),
                "Invented for the benchmark.",
                isPublic(index));
    }

    private List<Object> deaccession(int index) {
        int from = index * 5;
        return List.of(
                number(from),
                day(random.nextInt(year(from) + 1, FIRST_YEAR + YEARS + 1)),
                "Duplicate " + pick(FORMS),
                pick(List.of("Duplicates", "Outside the mandate", "Beyond repair")),
                random.nextBoolean() ? random.nextInt(1, 20) + " cm" : "1 box",
                pick(List.of("Destroyed", "Returned to source")),
                isPublic(from));
    }

    /** The first accession of each year is public, since a worked question asks for 2019-001. */
    private boolean isPublic(int index) {
        return index / YEARS % 2 == 0;
    }

    private static int year(int index) {
        return FIRST_YEAR + index % YEARS;
    }

    private static String number(int index) {
        return Results.text("%d-%03d", year(index), index / YEARS + 1);
    }

    private LocalDate day(int year) {
        return LocalDate.ofYearDay(year, random.nextInt(1, 366));
    }

    private String body() {
        return pick(SURNAMES) + " " + pick(SUBJECTS) + (random.nextBoolean() ? " no. " + random.nextInt(1, 200) : "");
    }

    private String span() {
        int start = random.nextInt(1850, 1975);
        int end = random.nextInt(start + 1, 1985);
        return switch (random.nextInt(10)) {
            case 0 -> "[ca. " + start + "]-" + end;
            case 1 -> start / 10 + "0s";
            case 2 -> "Not yet determined";
            default -> start + "-" + end;
        };
    }

    private String extent() {
        return switch (random.nextInt(10)) {
            case 0, 1 -> random.nextInt(2, 40) + " boxes";
            case 2 -> random.nextInt(2, 30) + " linear feet";
            case 3 -> random.nextInt(2, 900) + " photographs";
            case 4 -> random.nextInt(1, 500) + " GB";
            default -> random.nextInt(12) + "." + random.nextInt(3, 10) + " m";
        };
    }

    private String pick(List<String> choices) {
        return choices.get((int) (choices.size() * Math.pow(random.nextDouble(), 2)));
    }
}
