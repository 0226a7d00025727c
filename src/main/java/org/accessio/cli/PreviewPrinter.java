package org.accessio.cli;

import java.util.regex.Pattern;
import org.accessio.changeset.ChangePreview;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Prints a preview, a line for each value. */
final class PreviewPrinter {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}+");

    private PreviewPrinter() {}

    static void print(ChangePreview preview, Invocation invocation) {
        for (ChangePreview.Line line : preview.lines()) {
            Words reach = line.reach().label();
            Words text = Messages.get("change.line", line.heading(), line.field(), line.before(), line.after());
            invocation
                    .out()
                    .println(oneLine(reach.isEmpty() ? text : Messages.get("change.marked", reach, text), invocation));
        }
        if (preview.unlisted() > 0) {
            invocation.print(Messages.count("change.unlisted", preview.unlisted()));
        }
    }

    /** A value must not be able to break a line or steer the terminal. */
    static String oneLine(Words words, Invocation invocation) {
        return CONTROL.matcher(words.in(invocation.language())).replaceAll(" ");
    }
}
