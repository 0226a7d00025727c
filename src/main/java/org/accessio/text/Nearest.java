package org.accessio.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;

/** Finds what someone probably meant, for "did you mean" messages. */
public final class Nearest {
    private static final JaroWinklerSimilarity SIMILARITY = new JaroWinklerSimilarity();
    private static final int LONGEST_COMPARED = 100;

    private Nearest() {}

    /** The most alike of the candidates, however unlike; empty only when there are none. */
    public static Optional<String> to(String typed, Collection<String> candidates) {
        String key = Folding.key(typed.substring(0, Math.min(typed.length(), LONGEST_COMPARED)));
        return candidates.stream().max(Comparator.comparingDouble(it -> likeness(key, Folding.key(it))));
    }

    /** A name that holds the typed word, as "accessionTitle" holds "title", beats one that merely starts alike. */
    private static double likeness(String typed, String candidate) {
        double similarity = SIMILARITY.apply(typed, candidate);
        boolean contains = typed.length() > 3 && candidate.contains(typed);
        return contains ? Math.max(similarity, 0.9 + similarity / 20) : similarity;
    }
}
