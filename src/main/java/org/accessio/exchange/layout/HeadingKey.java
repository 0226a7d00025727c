package org.accessio.exchange.layout;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.accessio.text.Folding;

/** Reduces a heading to its meaningful words, so that "Date rec'd", "received_date" and "Dates Received" are one. */
final class HeadingKey {
    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L}{2})(?=\\d)");
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\d]+");
    private static final Set<String> SMALL =
            Set.of("", "of", "the", "for", "s", "de", "du", "des", "d", "la", "le", "l");
    private static final Map<String, String> SHORT = Map.ofEntries(
            Map.entry("acc", "accession"),
            Map.entry("accn", "accession"),
            Map.entry("accno", "accession number"),
            Map.entry("acq", "acquisition"),
            Map.entry("deacc", "deaccession"),
            Map.entry("coll", "collection"),
            Map.entry("no", "number"),
            Map.entry("nr", "number"),
            Map.entry("num", "number"),
            Map.entry("nbr", "number"),
            Map.entry("numero", "number"),
            Map.entry("recd", "received"),
            Map.entry("acqd", "acquired"),
            Map.entry("rcvd", "received"),
            Map.entry("recvd", "received"),
            Map.entry("recieved", "received"),
            Map.entry("desc", "description"),
            Map.entry("descr", "description"),
            Map.entry("descrip", "description"),
            Map.entry("orig", "original"),
            Map.entry("ref", "reference"),
            Map.entry("addr", "address"),
            Map.entry("ph", "phone"),
            Map.entry("yr", "year"),
            Map.entry("catalog", "catalogue"),
            Map.entry("dept", "department"),
            Map.entry("loc", "location"),
            Map.entry("lang", "language"));

    private HeadingKey() {}

    static List<String> words(String heading) {
        String spaced = CAMEL.matcher(
                        heading.replace("#", " no ").replace("°", "o ").replace("º", "o "))
                .replaceAll(" ");
        return GAP.splitAsStream(Folding.plain(spaced).replace("rec'd", "recd"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    static String of(String heading) {
        return words(heading).stream()
                .filter(word -> !SMALL.contains(word))
                .flatMap(word -> GAP.splitAsStream(SHORT.getOrDefault(word, word)))
                .map(word -> word.length() > 3 && word.endsWith("s") && !word.endsWith("ss")
                        ? word.substring(0, word.length() - 1)
                        : word)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" "));
    }
}
