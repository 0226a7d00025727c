package org.accessio.exchange.validating;

import java.util.stream.Stream;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * A broken rule, or a doubt that breaks none.
 *
 * @param record which record, in words
 * @param path the element's path, or a file's own heading
 * @param element its number in CAAIS, or empty
 */
public record Fault(boolean broken, Words record, String path, String element, String value, Words message) {
    /** One line, in which no text from a record can steer a terminal. */
    public String line(Language language) {
        Words quoted = value.isEmpty() ? Words.NONE : Messages.get("validate.quoted", value);
        Words where = Words.join(
                ", ",
                Stream.of(record, Words.same((element + " " + path).strip()), quoted)
                        .filter(it -> !it.isEmpty())
                        .toList());
        return Messages.get(broken ? "validate.broken" : "validate.warning", where, message)
                .in(language)
                .replaceAll("\\p{Cc}+", " ");
    }
}
