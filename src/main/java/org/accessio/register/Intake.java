package org.accessio.register;

import static org.accessio.register.RecordLimits.LONGEST_TEXT;
import static org.accessio.register.RecordLimits.MOST_ENTRIES;
import static org.accessio.register.RecordLimits.MOST_PROBLEMS;

import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.accessio.measure.DateRange;
import org.accessio.measure.Dates;
import org.accessio.measure.Extents;
import org.accessio.measure.Measure;
import org.accessio.measure.Reading;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.Place;
import org.accessio.schema.Problem;
import org.accessio.schema.Text;
import org.accessio.schema.Value;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Nearest;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/**
 * Turns what was typed for one record into the form in which it is stored: trimmed, with terms and links as IRIs, and
 * with its dates and extents read. What cannot be turned is left out and noted as a problem. A blank entry stays as an
 * empty one, so that later problems still count entries as the user does.
 */
final class Intake {
    // RDF/XML and XLSX cannot hold these, so a record with one could never be exported.
    private static final Pattern UNSTORABLE = Pattern.compile("[\\x00-\\x08\\x0E-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]");
    private static final Pattern LINE_BREAK = Pattern.compile("\\r\\n?|[\\x0B\\x0C]");

    private final BiFunction<Element, String, String> names;
    private final Saving saving;
    private final Readings earlier;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, Reading<DateRange>> dates = new HashMap<>();
    private final Map<String, Reading<List<Measure>>> extents = new HashMap<>();
    private long values;

    /** The names turn a term or a link, as it was typed, into what is to be stored. */
    Intake(BiFunction<Element, String, String> names, Saving saving, Readings earlier) {
        this.names = names;
        this.saving = saving;
        this.earlier = earlier;
    }

    List<Problem> problems() {
        return problems;
    }

    Readings readings() {
        return new Readings(dates, extents);
    }

    Entry take(Entry typed, Place place) {
        for (String key : typed.keys()) {
            if (Element.find(place.elements(), key).isEmpty()) {
                List<String> known = place.elements().stream().map(Element::key).toList();
                note(new Problem(
                        Problem.path(place.path(), key),
                        place.problem(Words.NONE).element(),
                        Messages.get(
                                "register.unknownKey",
                                key,
                                Nearest.to(key, known).orElse(""))));
            }
        }
        Entry.Builder taken = Entry.builder();
        for (Element element : place.elements()) {
            List<Value> given = typed.all(element.key());
            if (given.isEmpty()) {
                continue;
            }
            countAgainstLimit(
                    element,
                    element.key().equals(Keys.CREATION_OR_REVISION)
                            ? given.stream()
                                    .filter(it -> !it.equals(Entry.EMPTY))
                                    .count()
                            : given.size());
            if (element.kind() == Kind.ENTRY) {
                for (int i = 0; i < given.size(); i++) {
                    taken.add(element.key(), entry(given.get(i), element, place.entry(element, i)));
                }
            } else {
                texts(given, element, place).forEach(it -> taken.add(element.key(), it));
            }
        }
        return taken.build();
    }

    private void note(Problem problem) {
        problems.add(problem);
        if (problems.size() >= MOST_PROBLEMS) {
            throw new BrokenRules(problems);
        }
    }

    /** A record's 7.2 entries grow with every save, and must never be what stops the next one. */
    private void countAgainstLimit(Element element, long count) {
        if (element.repeatable() && !element.key().equals(Keys.CREATION_OR_REVISION)) {
            values += count;
        }
        if (values > MOST_ENTRIES || count > MOST_ENTRIES) {
            throw new BrokenRules(List.of(new Problem(
                    element.key(), element.number(), Messages.get("register.tooManyEntries", MOST_ENTRIES))));
        }
    }

    private Entry entry(Value given, Element element, Place place) {
        if (given instanceof Text text
                && !element.takesPlainText()
                && !text.text().isBlank()) {
            List<String> parts = element.children().stream().map(Element::key).toList();
            note(place.problem(Messages.get("register.needsParts", element.label(), String.join(", ", parts))));
        }
        Entry taken = switch (given) {
            case Entry entry -> take(entry, place).withId(entry.id());
            case Text text -> element.takesPlainText() ? take(Entry.of(Keys.VALUE, text.text()), place) : Entry.EMPTY;
        };
        return taken.without(Keys.CONFIDENTIAL).isEmpty() ? Entry.EMPTY : taken;
    }

    /** Values that are not entries have no order in RDF, so they are kept sorted. */
    private Set<String> texts(List<Value> given, Element element, Place place) {
        TreeSet<String> texts = new TreeSet<>();
        for (Value value : given) {
            try {
                if (!(value instanceof Text typed)) {
                    throw new Refusal(Messages.get("register.hasNoParts", place.label(element)));
                }
                if (!typed.text().isBlank()) {
                    stored(cleaned(typed.text()), element).ifPresent(texts::add);
                }
            } catch (Refusal refusal) {
                note(place.problem(element, refusal.words()));
            }
        }
        return texts;
    }

    private static String cleaned(String typed) {
        if (typed.length() > LONGEST_TEXT) {
            throw new Refusal(Messages.count("register.tooLong", LONGEST_TEXT));
        }
        if (typed.chars().allMatch(it -> it >= ' ' && it < Character.MIN_SURROGATE)) {
            return typed.strip();
        }
        if (UNSTORABLE.matcher(typed).find()) {
            throw new Refusal(Messages.get("register.controlCharacter"));
        }
        return LINE_BREAK.matcher(typed).replaceAll("\n").strip();
    }

    private Optional<String> stored(String text, Element element) {
        switch (element.kind()) {
            case DATE -> dates.put(text, reading(text, Readings::dates, it -> Dates.read(it, saving.dateOrder())));
            case EXTENT ->
                extents.put(text, reading(text, Readings::extents, it -> Extents.read(it, saving.decimalMark())));
            default -> {}
        }
        return switch (element.kind()) {
            case TERM, LINK -> Optional.of(names.apply(element, text));
            case FLAG ->
                Optional.of(flag(text)).filter(it -> it.equals("true") || !element.is(Element.Trait.FALSE_BY_DEFAULT));
            case COUNT -> Optional.of(count(text));
            case DAY -> Optional.of(day(text));
            case URL -> Optional.of(url(text, element));
            default -> Optional.of(text);
        };
    }

    /** Text that was stored before keeps its meaning, which may have come from the other rows of an imported file. */
    private <T> Reading<T> reading(
            String text, Function<Readings, Map<String, Reading<T>>> kind, Function<String, Reading<T>> reader) {
        Reading<T> settled = kind.apply(saving.settled()).get(text);
        if (settled != null) {
            return settled;
        }
        Reading<T> known = kind.apply(earlier).get(text);
        if (known instanceof Reading.Read<T>) {
            return known;
        }
        Reading<T> reading = reader.apply(text);
        boolean tolerated = saving.legacy() || known != null;
        return switch (reading) {
            case Reading.Ambiguous<T> it -> unreadOrRefused(tolerated, new Refusal(it.why()));
            case Reading.Impossible<T> it -> unreadOrRefused(tolerated, new Refusal(it.why()));
            default -> reading;
        };
    }

    private static <T> Reading<T> unreadOrRefused(boolean tolerated, Refusal refusal) {
        if (tolerated) {
            return new Reading.Unread<>();
        }
        throw refusal;
    }

    private static String flag(String text) {
        return switch (Folding.key(text)) {
            case "true", "yes", "oui", "1" -> "true";
            case "false", "no", "non", "0" -> "false";
            default -> throw new Refusal(Messages.get("register.notAFlag", text));
        };
    }

    private static String count(String text) {
        if (!text.matches("-?(\\d{1,15}|\\d{1,3}([, \u00a0\u202f]\\d{3}){1,4})(\\.0)?")) {
            throw new Refusal(Messages.get("register.notACount", text));
        }
        return new BigDecimal(text.replaceAll("[^-\\d.]", "")).toBigInteger().toString();
    }

    private String day(String text) {
        return Dates.read(text, saving.dateOrder())
                .understood()
                .filter(it -> !it.approximate()
                        && it.earliest() != null
                        && it.earliest().equals(it.latest()))
                .map(it -> String.valueOf(it.earliest()))
                .orElseThrow(() -> new Refusal(Messages.get("register.notADay", text)));
    }

    private static String url(String text, Element element) {
        try {
            URI uri = new URI(text);
            if (uri.getRawAuthority() != null && text.matches("(?s)https?://.*")) {
                return text;
            }
        } catch (URISyntaxException e) {
            throw new Refusal(Messages.get("schema.rule.url", element.label()), e);
        }
        throw new Refusal(Messages.get("schema.rule.url", element.label()));
    }
}
