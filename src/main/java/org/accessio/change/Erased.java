package org.accessio.change;

import java.util.List;
import java.util.regex.Pattern;
import org.accessio.schema.Entry;
import org.accessio.schema.Text;
import org.accessio.schema.Value;

/** Keeps erased words from coming back with a copy of a record that was taken before the erasure. */
public final class Erased {
    /** What stands where the words were. */
    public static final String MARK = "[erased]";

    private Erased() {}

    /** Whether words were erased from any of these values. */
    public static boolean from(List<? extends Value> values) {
        return values.stream().anyMatch(value -> switch (value) {
            case Text text -> text.text().contains(MARK);
            case Entry entry -> entry.keys().stream().anyMatch(key -> from(entry.all(key)));
        });
    }

    /** Whether a copy can be what stood there before the erasure. The words themselves are kept nowhere. */
    static boolean couldHaveBeen(List<Value> erased, List<Value> copy) {
        if (erased.size() == 1
                && copy.size() == 1
                && erased.getFirst() instanceof Text now
                && copy.getFirst() instanceof Text then) {
            return fits(now.text().split(Pattern.quote(MARK), -1), then.text());
        }
        return true;
    }

    private static boolean fits(String[] pieces, String text) {
        int at = 0;
        for (String piece : pieces) {
            at = text.indexOf(piece, at);
            if (at < 0) {
                return false;
            }
            at += piece.length();
        }
        return text.startsWith(pieces[0]) && text.endsWith(pieces[pieces.length - 1]);
    }
}
