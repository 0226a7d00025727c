package org.accessio.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * Makes a secret once for each showing of a form, so that a double click or a reload shows the same one again. The form
 * has a field {@code _seen}, which differs once the secret is made, such as the length of the list on its page.
 */
public final class Once {
    private final Cache<String, String> made = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofHours(12))
            .maximumSize(1_000)
            .build();

    /** The secret that this very post made before, if it still holds, and otherwise a new one. */
    public String of(Visit visit, Supplier<String> make, Predicate<String> holds) {
        if (visit.form("_seen").isEmpty()) {
            return make.get();
        }
        String post = DigestUtils.sha256Hex(
                visit.user().name() + " " + new TreeMap<>(visit.context().formParamMap()));
        return made.asMap().compute(post, (unused, known) -> known != null && holds.test(known) ? known : make.get());
    }
}
