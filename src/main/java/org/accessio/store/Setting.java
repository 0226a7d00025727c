package org.accessio.store;

import java.util.List;
import java.util.function.Function;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/**
 * Something that a repository can set, declared by the feature that it belongs to.
 *
 * @param fallback the text that holds until it is set
 * @param helpKey the message that explains it
 * @param parser reads the text, or throws a {@link Refusal}
 * @param choices the only texts allowed; empty when there is no such list
 * @param secret whether its value is never shown
 */
public record Setting<T>(
        String key, String fallback, String helpKey, Function<String, T> parser, List<String> choices, boolean secret) {

    public static <T> Setting<T> of(String key, String fallback, String helpKey, Function<String, T> parser) {
        return new Setting<>(key, fallback, helpKey, parser, List.of(), false);
    }

    public static Setting<String> text(String key, String fallback, String helpKey) {
        return of(key, fallback, helpKey, Function.identity());
    }

    public static Setting<String> secret(String key, String helpKey) {
        return new Setting<>(key, "", helpKey, Function.identity(), List.of(), true);
    }

    /** One of some texts, of which the first is the fallback. */
    public static <T> Setting<T> choice(String key, List<String> choices, String helpKey, Function<String, T> parser) {
        Function<String, T> checked = text -> {
            if (!choices.contains(text)) {
                throw new Refusal(Messages.get("store.notAChoice", key, text, String.join(", ", choices)));
            }
            return parser.apply(text);
        };
        return new Setting<>(key, choices.getFirst(), helpKey, checked, choices, false);
    }

    public static Setting<Integer> number(String key, int fallback, int least, int most, String helpKey) {
        return of(key, String.valueOf(fallback), helpKey, text -> {
            if (!text.matches("\\d{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
                throw new Refusal(Messages.get("store.notANumber", key, text, least, most));
            }
            return Integer.valueOf(text);
        });
    }

    public Words help() {
        return Messages.get(helpKey);
    }
}
