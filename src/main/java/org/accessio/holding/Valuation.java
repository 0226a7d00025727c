package org.accessio.holding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.accessio.measure.Amounts;
import org.accessio.measure.Measure;
import org.accessio.measure.UnitSystem;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * An appraisal that is about money.
 *
 * @param kind the IRI of its appraisal type
 * @param amount empty if the words are unclear
 */
public record Valuation(Entry entry, String kind, Optional<Measure> amount) {
    /** A year that stands apart from the sum, and counts nothing. */
    private static final Pattern YEAR = Pattern.compile(
            "(?:\\(|(?i:\\b(?:in|en|as of) ))(?:\\p{L}+ )?((?:19|20)\\d\\d)\\b(?! ?[$€£])|(?:^|(?<=[\\d$€£])(?:, | [-–/] ))((?:19|20)\\d\\d)(?=$(?<!^.{4})|-\\d\\d| ?:)");

    /** An appraisal with no type is a monetary one if it holds a sum with a sign. */
    public static Optional<Valuation> of(Entry entry, Meaning.Marks marks, String currency) {
        Optional<Measure> amount = Amounts.read(text(entry), currency).understood();
        boolean isMoney = entry.has(Keys.APPRAISAL_TYPE)
                ? marks.on(entry, Keys.APPRAISAL_TYPE, Meaning.STATES_AMOUNT)
                        && !text(entry).isEmpty()
                : amount.isPresent() && !text(entry).matches("[\\d\\s.,]+");
        return Optional.of(new Valuation(
                        entry, entry.text(Keys.APPRAISAL_TYPE).orElse(KnownTerms.MONETARY_APPRAISAL), amount))
                .filter(unused -> isMoney);
    }

    /** The latest of each kind: by the years in their words where both have one, and otherwise the last entered. */
    public static List<Valuation> current(Entry content, Meaning.Marks marks, String currency) {
        Map<String, Valuation> latest = new LinkedHashMap<>();
        content.entries(Keys.APPRAISAL).stream()
                .flatMap(it -> of(it, marks, currency).stream())
                .forEach(it -> latest.merge(
                        it.kind, it, (first, next) -> next.year() > 0 && first.year() > next.year() ? first : next));
        return List.copyOf(latest.values());
    }

    public String text() {
        return text(entry);
    }

    public Words describe() {
        return amount.map(it -> Messages.get("record.readAs", it.describe(UnitSystem.METRIC)))
                .orElseGet(() -> Messages.get("holding.unclearAmount"));
    }

    private int year() {
        return YEAR.matcher(text())
                .results()
                .mapToInt(it -> Integer.parseInt(it.group(1) == null ? it.group(2) : it.group(1)))
                .max()
                .orElse(0);
    }

    private static String text(Entry entry) {
        return entry.text(Keys.APPRAISAL_VALUE).or(() -> entry.text(Keys.VALUE)).orElse("");
    }
}
