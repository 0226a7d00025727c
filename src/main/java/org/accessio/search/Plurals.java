package org.accessio.search;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.en.EnglishMinimalStemFilter;
import org.apache.lucene.analysis.fr.FrenchMinimalStemFilter;

/** The singular of an English or French word, by Lucene's lightest stemmers. Heavier ones would run names together. */
public final class Plurals {
    private static final Analyzer ENGLISH = stemming(EnglishMinimalStemFilter::new);
    private static final Analyzer FRENCH = stemming(FrenchMinimalStemFilter::new);
    private static final Pattern HISSING = Pattern.compile("(.*(?:x|ch|sh|ss))es|(.*(?:eau|eu|ou))x");

    private Plurals() {}

    /** Empty for a word that is no plural. */
    public static Optional<String> singular(String word) {
        if (word.length() < 4 || !(word.endsWith("s") || word.endsWith("x"))) {
            return Optional.empty();
        }
        Matcher ending = HISSING.matcher(word);
        return Optional.of(
                        ending.matches()
                                ? ending.replaceFirst("$1$2")
                                : (word.endsWith("aux") ? FRENCH : ENGLISH)
                                        .normalize("", word)
                                        .utf8ToString())
                .filter(it -> !it.equals(word));
    }

    private static Analyzer stemming(UnaryOperator<TokenStream> filter) {
        return new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                return new TokenStreamComponents(new KeywordTokenizer());
            }

            @Override
            protected TokenStream normalize(String field, TokenStream in) {
                return filter.apply(in);
            }
        };
    }
}
