package org.accessio.measure;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.text.Folding;

/** Reads a sum of money, as a measure whose unit is the currency's code. Whatever could be two sums is not read. */
public final class Amounts {
    private static final int LONGEST = 2000;
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toUnmodifiableSet());
    /** Codes that are also words, which people write in capitals. */
    private static final Set<String> WORDS =
            Set.of("ALL", "TOP", "TRY", "CUP", "PEN", "MAD", "GEL", "BOB", "SOS", "XXX");

    private static final Pattern NUMBER = Pattern.compile(
            "(?<![\\d.,])(\\d{1,3}(?:[ ']\\d{3})+(?!\\d)(?:[.,]\\d+)?|\\d+(?:[.,]\\d+)*)(?: ?((?i:millions?|billions?|milliards?|thousand|mille|k|m)(?!\\p{L})))?");
    private static final String SIGN =
            "(?:(?<!\\p{L})(?:US|U\\.S\\.|CA|CAN|CDN|Cdn|Can|C|AU|A|NZ|HK|[A-Z]{3}) ?\\$|\\$(?: ?(?:[A-Z]{3}|US|CA|Cdn|Can)(?!\\p{L}))?|[€£¥]|(?<!\\p{L})(?:[A-Z]{3}|(?i:(?:US |canadian )?dollars?(?: canadiens?| am[ée]ricains?| US)?|euros?|pounds?|francs?|cad|usd|eur|gbp))(?!\\p{L}))";
    private static final Pattern BEFORE = Pattern.compile("(" + SIGN + ") ?$");
    private static final Pattern AFTER = Pattern.compile("^ ?\\(?(?:de |d')?(" + SIGN + ")");
    private static final Pattern ABOUT =
            Pattern.compile("(?i)(?<!\\p{L})(?:ca\\.|c\\.|circa|about|approx\\w*|around|environ|env\\.|est\\.|~)");
    private static final Pattern BOUND = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:over|under|up to|at least|at most|(?:more|less) than|plus de|moins de|au moins|jusqu|between|entre|each|per|apiece|chacune?|la pièce|cents?)(?!\\p{L})|[<>+?%]");
    private static final Pattern RANGE_BEFORE = Pattern.compile("(?:^[-−]|\\d\\S{0,2} ?(?:[-–—/]|to|à|or|ou|x|×)) ?$");
    private static final Pattern RANGE_AFTER =
            Pattern.compile("^ ?(?:[-–—/]|to|à|or|ou|x|×) ?(?!(?<= )(?:19|20)\\d\\d\\b)\\d");

    private Amounts() {}

    /**
     * The one sum in a text. Beside a sum with a sign, other numbers such as a year are passed over.
     *
     * @param usual the code of a bare dollar sign, or of a number that stands alone
     */
    public static Reading<Measure> read(String typed, String usual) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .replace('’', '\'')
                .replaceAll("\\s+", " ")
                .strip();
        if (text.length() > LONGEST) {
            return new Reading.Unread<>();
        }
        List<Optional<Measure>> sums = new ArrayList<>();
        for (MatchResult number : NUMBER.matcher(text).results().toList()) {
            String before = text.substring(Math.max(0, number.start() - 30), number.start());
            String after = text.substring(number.end());
            List<String> signs = Stream.of(BEFORE.matcher(before), AFTER.matcher(after))
                    .filter(Matcher::find)
                    .map(it -> it.group(1))
                    .filter(it -> !it.matches("[A-Z]{3}") || isCode(it))
                    .toList();
            if (!signs.isEmpty() || ABOUT.matcher(text).replaceAll("").strip().equals(number.group())) {
                boolean ranges = RANGE_BEFORE
                                .matcher(BEFORE.matcher(before).replaceFirst(""))
                                .find()
                        || RANGE_AFTER
                                .matcher(AFTER.matcher(after).replaceFirst(""))
                                .find();
                sums.add(currency(signs, usual)
                        .filter(unused -> !ranges)
                        .flatMap(code -> quantity(number)
                                .map(it -> new Measure(
                                        it,
                                        new Unit(code),
                                        ABOUT.matcher(before).find()))));
            }
        }
        return sums.size() == 1
                        && sums.getFirst().isPresent()
                        && !BOUND.matcher(text).find()
                ? new Reading.Read<>(sums.getFirst().get())
                : new Reading.Unread<>();
    }

    /** Whether a text is the ISO 4217 code of a currency. */
    public static boolean isCode(String text) {
        return CODES.contains(text) && !WORDS.contains(text);
    }

    private static Optional<String> currency(List<String> signs, String usual) {
        List<String> named = signs.stream()
                .map(Amounts::code)
                .filter(it -> !it.isEmpty())
                .distinct()
                .toList();
        return named.size() > 1
                ? Optional.empty()
                : Optional.of(named.isEmpty() ? usual : named.getFirst()).filter(Amounts::isCode);
    }

    /** Empty for a dollar of no country. */
    private static String code(String sign) {
        String letters = Folding.plain(sign).replaceAll("dollars?|[$. ]", "").toUpperCase(Locale.ROOT);
        return switch (letters) {
            case "US", "AMERICAIN", "AMERICAINS" -> "USD";
            case "C", "CA", "CAN", "CDN", "CANADIAN", "CANADIEN", "CANADIENS" -> "CAD";
            case "A", "AU" -> "AUD";
            case "NZ", "HK" -> letters + "D";
            case "€", "EURO", "EUROS" -> "EUR";
            case "£", "POUND", "POUNDS" -> "GBP";
            default -> letters;
        };
    }

    /** Money has at most two decimals, so 1,250 is a thousand and more. 1.250 may be either. */
    private static Optional<BigDecimal> quantity(MatchResult number) {
        String digits = number.group(1).replaceAll("[ ']", "");
        String scale = Objects.requireNonNullElse(number.group(2), "").toLowerCase(Locale.ROOT);
        String plain;
        if (digits.matches("\\d{1,15}([.,]\\d{1,2})?")) {
            plain = digits.replace(',', '.');
        } else if (scale.isEmpty() && digits.matches("[1-9]\\d{0,2}(,\\d{3}){1,4}(\\.\\d{1,2})?")) {
            plain = digits.replace(",", "");
        } else if (digits.matches("[1-9]\\d{0,2}((\\.\\d{3}){1,4},\\d{1,2}|(\\.\\d{3}){2,4})")) {
            plain = digits.replace(".", "").replace(',', '.');
        } else {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(plain)
                .movePointRight(
                        switch (scale) {
                            case "" -> 0;
                            case "k", "thousand", "mille" -> 3;
                            case "m", "million", "millions" -> 6;
                            default -> 9;
                        }));
    }
}
