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
            "(?<![\\d.,])(\\d{1,3}(?:[ ']\\d{3})+(?!\\d)(?:[.,]\\d+)?|\\d+(?:[.,]\\d+)*)(?: ?((?i:millions?|billions?|milliards?|bn|thousand|mille|k|m)(?!\\p{L})))?");
    private static final String SIGN =
            "(?:(?<!\\p{L})(?:US|U\\.S\\.|CA|CAN|CDN|Cdn|Can|C|AU|A|NZ|HK|[A-Z]{3}) ?\\$|\\p{L}+\\$|\\$(?: ?(?:[A-Z]{3}|US|CA|Cdn|Can)(?!\\p{L}))?|[€£¥]|(?<!\\p{L})(?:[A-Z]{3}|(?i:dollars?|euros?|pounds?(?! of)|francs?|cad|usd|eur|gbp|chf))(?!\\p{L}))";
    private static final String COUNTRY =
            "(?iu:US|U\\.S\\.?|É\\.?-U\\.?|American|am[ée]ricains?|Canadian|canadiens?|Cdn|Australian|australiens?)(?!\\p{L})";
    private static final Pattern BEFORE = Pattern.compile("(" + SIGN + ") ?$");
    private static final Pattern AFTER = Pattern.compile("^ ?\\(?(?:de |d')?(" + SIGN + ")");
    /** Whose dollars they are. */
    private static final Pattern WHOSE =
            Pattern.compile("^,? ?\\(?(?:in |en )?(?:dollars )?(" + COUNTRY + "|[A-Z]{3}(?!\\p{L}))");

    private static final Pattern NAMED_DOLLARS = Pattern.compile("^ " + COUNTRY + " dollars?");
    private static final Pattern ABOUT = Pattern.compile(
            "(?iu)(?<!\\p{L})(?:ca\\.|c\\.|circa|about|approx\\w*\\.?|around|environ|env\\.|est\\.|estimated(?: at)?|estimée? à|~)");
    private static final Pattern YEAR_IN_BRACKETS = Pattern.compile("\\((?:19|20)\\d\\d\\)$");
    /** Words before a sum that make it a bound, one end of a range, a factor or a debt. */
    private static final Pattern UNCLEAR_BEFORE = Pattern.compile(
            "(?iu)(?:(?<!\\p{L})(?:over|under|above|below|up to|at least|at most|than|exceed\\w*|m(?:in|ax)(?:imum|\\.)?|plus de|moins de|au moins|au plus|jusqu'à|between|entre)(?: of| de)?:?|[<>≤≥]"
                    + "|^[-−]|\\d[km$€]{0,2}(?<!\\b(?:en|in|le) .{0,16}(?:19|20)\\d\\d) ?(?:[-–—/]|to|à|or|ou|x|×)) ?$");
    /** Words after a sum that make it a bound, a range, a rate, or only the start of a number. */
    private static final Pattern UNCLEAR_AFTER = Pattern.compile(
            "(?iu)^ ?(?:[-–—/]|to|à|or|ou|x|×) ?(?!(?<= )(?:19|20)\\d\\d\\b)\\d|^ ?(?:[+%]|/ ?\\p{L})|^, \\d{3}(?!\\d)|^ ?\\d+ ?(?:[sd]|thousand|mille|cents?)?(?:$|[.,]|(?<=\\p{L})\\b)"
                    + "|^ ?\\(?(?:b|mm|mn|mil|mill|hundred|grand|cents?|a|an|par(?! l)|per(?! (?:the|apprais|valuat|report|invoice|receipt))|annually|yearly|monthly|or (?:more|less)|ou (?:plus|moins)|and up|m(?:in|ax)(?:imum)?)(?!\\p{L})");

    private static final Pattern UNCLEAR =
            Pattern.compile("(?iu)(?<!\\p{L})(?:each|apiece|chacune?|la pièce)(?!\\p{L})|\\?");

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
            Optional<MatchResult> leading = sign(BEFORE, before);
            Optional<MatchResult> trailing = sign(AFTER, after)
                    // "2019 $500"
                    .filter(it -> !(number.group().matches("(?:19|20)\\d\\d")
                            && after.substring(it.end()).matches("\\d.*")));
            if (leading.isEmpty()
                    && trailing.isEmpty()
                    && !NAMED_DOLLARS.matcher(after).find()
                    && !standsAlone(number, text)) {
                continue;
            }
            String rest = after.substring(trailing.map(MatchResult::end).orElse(0));
            List<String> signs = Stream.of(leading, trailing, sign(WHOSE, rest))
                    .flatMap(Optional::stream)
                    .map(it -> it.group(1))
                    .toList();
            boolean unclear = UNCLEAR_BEFORE
                            .matcher(before.substring(
                                    0, leading.map(MatchResult::start).orElse(before.length())))
                            .find()
                    || UNCLEAR_AFTER.matcher(rest).find()
                    // "$500 100 photographs"
                    || (trailing.isEmpty() && number.group().matches(".* (?!000)\\d{3}") && rest.matches(" \\p{Ll}.*"));
            sums.add(currency(signs, usual)
                    .filter(unused -> !unclear)
                    .flatMap(code -> quantity(number, code)
                            .map(it -> new Measure(
                                    it, new Unit(code), ABOUT.matcher(text).find()))));
        }
        return sums.size() == 1
                        && sums.getFirst().isPresent()
                        && !UNCLEAR.matcher(text).find()
                ? new Reading.Read<>(sums.getFirst().get())
                : new Reading.Unread<>();
    }

    /** Three capitals are a sign only if they are a currency's. */
    private static Optional<MatchResult> sign(Pattern place, String text) {
        return place.matcher(text)
                .results()
                .findFirst()
                .filter(it -> !it.group(1).matches("[A-Z]{3}") || isCode(code(it.group(1))));
    }

    private static boolean standsAlone(MatchResult number, String text) {
        String bare = YEAR_IN_BRACKETS.matcher(text).replaceFirst("");
        return number.start() < bare.length()
                && ABOUT.matcher(bare).replaceAll("").strip().equals(number.group());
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
        String letters = Folding.plain(sign).replaceAll("dollars?|[$. -]", "").toUpperCase(Locale.ROOT);
        return switch (letters) {
            case "US", "EU", "AMERICAN", "AMERICAIN", "AMERICAINS" -> "USD";
            case "C", "CA", "CAN", "CDN", "CANADIAN", "CANADIEN", "CANADIENS" -> "CAD";
            case "A", "AU", "AUSTRALIAN", "AUSTRALIEN", "AUSTRALIENS" -> "AUD";
            case "NZ", "HK" -> letters + "D";
            case "€", "EURO", "EUROS" -> "EUR";
            case "£", "POUND", "POUNDS" -> "GBP";
            default -> letters;
        };
    }

    /** Money has at most two decimals, so 1,250 is a thousand and more. 1.250 may be either, except in euros. */
    private static Optional<BigDecimal> quantity(MatchResult number, String currency) {
        String digits = number.group(1).replaceAll("[ ']", "");
        String scale = Objects.requireNonNullElse(number.group(2), "").toLowerCase(Locale.ROOT);
        String plain;
        if (digits.matches("\\d{1,15}([.,]\\d{1,2})?")) {
            plain = digits.replace(',', '.');
        } else if (scale.isEmpty() && digits.matches("[1-9]\\d{0,2}(,\\d{3}){1,4}(\\.\\d{1,2})?")) {
            plain = digits.replace(",", "");
        } else if (digits.matches("[1-9]\\d{0,2}((\\.\\d{3}){1,4},\\d{1,2}|(\\.\\d{3}){2,4})")
                || (currency.equals("EUR") && scale.isEmpty() && digits.matches("[1-9]\\d{0,2}\\.\\d{3}"))) {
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
