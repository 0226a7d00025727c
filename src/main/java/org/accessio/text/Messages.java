package org.accessio.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The product's own sentences. The key {@code area.name} is found in {@code messages/area_en.properties} and {@code
 * messages/area_fr.properties}. Only {@code {0}}, {@code {1}} and so on are special, because {@code MessageFormat}
 * would swallow the apostrophes of French.
 */
public final class Messages {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();

    private Messages() {}

    /** A message with its arguments filled in. An argument that is {@link Words} follows the language. */
    public static Words get(String key, Object... arguments) {
        return new Words(fill(key, Language.ENGLISH, arguments), fill(key, Language.FRENCH, arguments));
    }

    /** The message {@code key.one} or {@code key.other}, with the count as {@code {0}} and the rest after it. */
    public static Words count(String key, long count, Object... rest) {
        Object[] arguments = new Object[rest.length + 1];
        arguments[0] = new Words(grouped(count, Language.ENGLISH), grouped(count, Language.FRENCH));
        System.arraycopy(rest, 0, arguments, 1, rest.length);
        // French treats zero as singular.
        return new Words(
                fill(key + (count == 1 ? ".one" : ".other"), Language.ENGLISH, arguments),
                fill(key + (count <= 1 ? ".one" : ".other"), Language.FRENCH, arguments));
    }

    private static String grouped(long count, Language language) {
        return String.format(language.locale(), "%,d", count);
    }

    private static String fill(String key, Language language, Object[] arguments) {
        String file = "messages/" + key.substring(0, key.indexOf('.')) + "_" + language.tag() + ".properties";
        String template = FILES.computeIfAbsent(file, Messages::load).getProperty(key);
        if (template == null) {
            throw new IllegalArgumentException(file + " has no message " + key);
        }
        if (arguments.length == 0) {
            return template;
        }
        return PLACEHOLDER.matcher(template).replaceAll(match -> {
            Object argument = arguments[Integer.parseInt(match.group(1))];
            return Matcher.quoteReplacement(argument instanceof Words words ? words.in(language) : argument.toString());
        });
    }

    private static Properties load(String file) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(Bundled.text(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }
}
