package org.accessio.exchange.layout;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.schema.Keys;

/** Terms are published, so "Gift of Jane Doe" and "Returned to Mr Roy" must not become terms as they stand. */
final class NamingTerms {
    private static final Map<String, Pattern> WITH_A_NAME = Map.of(
            Keys.ACQUISITION_METHOD,
            Pattern.compile(
                    "(?iu:(gift|donation|purchase|bequest|deposit|transfer|loan|don|achat|legs|dépôt|versement|prêt)"
                            + "(?:e?d|red)? (?:of |from |by |de |du |d['’]|par |à )(?:the |la )?(?:estate of |famille )?)\\p{Lu}.*",
                    Pattern.DOTALL),
            Keys.DISPOSITION,
            Pattern.compile(
                    "(?iu:(returned|sold|given|rendu|restitué|vendu|remis)e?s? (?:to|à|au|aux) ).*\\p{Lu}.*",
                    Pattern.DOTALL));

    private NamingTerms() {}

    /** The term alone, if the text goes on to name someone. */
    static Optional<String> without(String key, String text) {
        return Optional.ofNullable(WITH_A_NAME.get(key))
                .map(pattern -> pattern.matcher(text))
                .filter(Matcher::matches)
                .map(match -> match.group(1).replaceFirst("(?iu)^(rendu|restitué)$", "Returned"));
    }
}
