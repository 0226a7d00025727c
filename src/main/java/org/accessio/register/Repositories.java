package org.accessio.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accessio.text.Folding;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.jspecify.annotations.Nullable;

/** The repositories or collections that share this register, each with a code and its own run of numbers. */
public record Repositories(List<Repository> all) {
    /** One of them. Without a pattern of its own it follows the register's. */
    public record Repository(
            String code, String name, @Nullable NumberPattern pattern) {}

    /** Reads {@code CODE=Name} or {@code CODE=Name=PATTERN}, with semicolons or line breaks between them. */
    public static Repositories parse(String text) {
        List<Repository> all = new ArrayList<>();
        for (String part : text.split("[;\\r\\n]", -1)) {
            if (part.isBlank()) {
                continue;
            }
            String[] fields = part.strip().split("\\s*=\\s*", -1);
            if (fields.length < 2
                    || fields.length > 3
                    || !fields[0].matches("[\\p{L}\\d:_ .-]{1,40}")
                    || fields[1].isEmpty()) {
                throw new Refusal(Messages.get("register.badRepository", part.strip()));
            }
            Repositories earlier = new Repositories(all);
            if (earlier.find(fields[0]).or(() -> earlier.find(fields[1])).isPresent()) {
                throw new Refusal(Messages.get("register.repositoryTwice", part.strip()));
            }
            all.add(new Repository(fields[0], fields[1], fields.length == 3 ? NumberPattern.parse(fields[2]) : null));
        }
        return new Repositories(List.copyOf(all));
    }

    public Optional<Repository> find(String codeOrName) {
        String key = Folding.key(codeOrName);
        return all.stream()
                .filter(it -> Folding.key(it.code()).equals(key)
                        || Folding.key(it.name()).equals(key))
                .findFirst();
    }
}
