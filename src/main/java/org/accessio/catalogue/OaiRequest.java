package org.accessio.catalogue;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.register.RecordId;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/**
 * The arguments of an OAI-PMH request, checked as the protocol says.
 *
 * @param after the last record of the previous part of a list; empty for the first
 */
record OaiRequest(String verb, Map<String, String> given, Instant from, Instant until, String set, String after) {
    static final String FORMAT = "oai_dc";
    private static final String TOKEN = "resumptionToken";
    private static final Instant LAST = Instant.parse("9999-12-31T23:59:59Z");

    /** For each verb, its required arguments and then its optional ones. */
    private static final Map<String, List<List<String>>> VERBS = Map.of(
            "Identify", List.of(List.of(), List.of()),
            "ListMetadataFormats", List.of(List.of(), List.of("identifier")),
            "ListSets", List.of(List.of(), List.of()),
            "GetRecord", List.of(List.of("identifier", "metadataPrefix"), List.of()),
            "ListIdentifiers", List.of(List.of("metadataPrefix"), List.of("from", "until", "set")),
            "ListRecords", List.of(List.of("metadataPrefix"), List.of("from", "until", "set")));

    /** One of the protocol's errors. */
    static final class Fault extends Refusal {
        private final String code;

        Fault(String code, Object... arguments) {
            super(Messages.get("oai." + code, arguments));
            this.code = code;
        }

        String code() {
            return code;
        }
    }

    static OaiRequest of(Map<String, List<String>> parameters) {
        List<String> verbs = parameters.getOrDefault("verb", List.of());
        List<List<String>> expected = verbs.size() == 1 ? VERBS.get(verbs.getFirst()) : null;
        if (expected == null) {
            throw new Fault("badVerb", String.join(", ", new TreeSet<>(VERBS.keySet())));
        }
        String verb = verbs.getFirst();
        boolean resumes =
                parameters.containsKey(TOKEN) && verb.startsWith("List") && !verb.equals("ListMetadataFormats");
        List<String> required = resumes ? List.of(TOKEN) : expected.getFirst();
        Map<String, String> given = new TreeMap<>();
        parameters.forEach((name, values) -> {
            boolean allowed = name.equals("verb")
                    || required.contains(name)
                    || (!resumes && expected.getLast().contains(name));
            if (!allowed || values.size() != 1 || !isWellFormed(name, values.getFirst())) {
                throw new Fault("badArgument", name);
            }
            given.put(name, values.getFirst());
        });
        required.stream().filter(it -> !given.containsKey(it)).forEach(it -> {
            throw new Fault("badArgument", it);
        });
        Instant from = moment(given, "from", "T00:00:00Z").orElse(Instant.EPOCH);
        Instant until = moment(given, "until", "T23:59:59Z").orElse(LAST);
        if (given.containsKey("from")
                && given.containsKey("until")
                && (until.isBefore(from)
                        || given.get("from").length() != given.get("until").length())) {
            throw new Fault("badArgument", "until");
        }
        return new OaiRequest(verb, given, from, until, given.getOrDefault("set", ""), "");
    }

    /** The request that its resumption token stands for, if it has one. */
    OaiRequest resumed() {
        String token = given.get(TOKEN);
        if (token == null) {
            return this;
        }
        Matcher parts = Pattern.compile("(-?\\d{1,12})_(-?\\d{1,12})_([a-z0-9-]*)_([a-z-]+)\\.([a-z0-9]+)")
                .matcher(token);
        if (!parts.matches() || verb.equals("ListSets")) {
            throw new Fault("badResumptionToken");
        }
        return new OaiRequest(
                verb,
                given,
                Instant.ofEpochSecond(Long.parseLong(parts.group(1))),
                Instant.ofEpochSecond(Long.parseLong(parts.group(2))),
                parts.group(3),
                parts.group(4) + "/" + parts.group(5));
    }

    /** A token holds the whole request, so it never expires and outlasts a restart. */
    String tokenAfter(RecordId last) {
        return from.getEpochSecond() + "_" + until.getEpochSecond() + "_" + set + "_"
                + last.path().replace('/', '.');
    }

    private static boolean isWellFormed(String name, String value) {
        return switch (name) {
            case "metadataPrefix", "set" -> value.matches("[\\w.!~*'():-]+");
            case "identifier" -> value.matches("[^\\s<>\"{}|\\\\^`]+");
            default -> !value.isEmpty();
        };
    }

    private static Optional<Instant> moment(Map<String, String> given, String name, String time) {
        return Optional.ofNullable(given.get(name)).map(text -> {
            try {
                if (text.matches("\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d:\\d\\dZ)?")) {
                    return Instant.parse(text.contains("T") ? text : text + time);
                }
            } catch (DateTimeException impossible) {
                throw new Fault("badArgument", name);
            }
            throw new Fault("badArgument", name);
        });
    }
}
