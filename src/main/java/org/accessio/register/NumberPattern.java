package org.accessio.register;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/**
 * How accession numbers are written, such as {@code YYYY-NNN}. {@code YYYY} or {@code YY} is the year, {@code CODE} the
 * repository's code, and the longest run of {@code N} the counter.
 */
public record NumberPattern(String before, int digits, String after) {
    private static final Pattern COUNTER = Pattern.compile("N+");

    /** The numbers of one year: the counter starts again when the text around it changes. */
    record Series(String before, int digits, String after) {
        String number(long counter) {
            return before + String.format(Locale.ROOT, "%0" + digits + "d", counter) + after;
        }

        /** The counter in a number's key, if the number belongs to this series. */
        OptionalLong counter(String key) {
            String start = Numbers.key(before);
            String end = Numbers.key(after);
            if (key.length() <= start.length() + end.length() || !key.startsWith(start) || !key.endsWith(end)) {
                return OptionalLong.empty();
            }
            String middle = key.substring(start.length(), key.length() - end.length());
            return middle.matches("\\d{1,15}") ? OptionalLong.of(Long.parseLong(middle)) : OptionalLong.empty();
        }
    }

    public static NumberPattern parse(String text) {
        MatchResult counter = COUNTER.matcher(text)
                .results()
                .reduce((first, second) ->
                        second.group().length() >= first.group().length() ? second : first)
                .orElseThrow(() -> new Refusal(Messages.get("register.badPattern", text)));
        return new NumberPattern(
                text.substring(0, counter.start()), counter.group().length(), text.substring(counter.end()));
    }

    /** The first number of a year, to show what the pattern gives. */
    public String example(int year, String code) {
        return series(year, code).number(1);
    }

    /** Says what the pattern gives, if it has a counter inside a word, a year that is no year, or a code that is missing. */
    public Optional<Words> doubt(int year, String code) {
        String text = before + "#" + after;
        boolean odd = (digits == 1 && text.matches(".*(\\p{L}#|#\\p{L}).*"))
                || text.matches(".*(yy|AAAA|aaaa|nn|(?<!\\d)0+1(?!\\d)).*")
                || (text.contains("CODE") && code.isEmpty());
        return odd ? Optional.of(Messages.get("register.oddPattern", example(year, code))) : Optional.empty();
    }

    Series series(int year, String code) {
        return new Series(fill(before, year, code), digits, fill(after, year, code));
    }

    private static String fill(String text, int year, String code) {
        return text.replace("YYYY", String.valueOf(year))
                .replace("YY", String.format(Locale.ROOT, "%02d", year % 100))
                .replace("CODE", code);
    }
}
