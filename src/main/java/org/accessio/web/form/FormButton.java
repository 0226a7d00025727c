package org.accessio.web.form;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.schema.Element;
import org.accessio.schema.Entry;
import org.accessio.schema.Kind;
import org.accessio.schema.Problem;
import org.accessio.schema.Text;
import org.accessio.schema.Value;

/** The buttons that change a form without saving it, and so work without JavaScript: Add, Remove and Unknown. */
final class FormButton {
    private static final Pattern PRESSED =
            Pattern.compile("(add|remove|unknown):([\\w-]+)(?:\\[(\\d{1,5})])?(?:\\.([\\w-]+))?");

    /** The form's content afterwards, and the path of the control to put the cursor in. */
    record Outcome(Entry content, String focus) {}

    private FormButton() {}

    static Outcome press(String button, Entry content, List<Element> elements, String unknown) {
        Matcher pressed = PRESSED.matcher(button);
        Element element =
                pressed.matches() ? Element.find(elements, pressed.group(2)).orElse(null) : null;
        if (element == null) {
            return new Outcome(content, "");
        }
        String key = element.key();
        List<Value> values = new ArrayList<>(content.all(key));
        int index = pressed.group(3) == null ? -1 : Integer.parseInt(pressed.group(3));
        String path = button.substring(button.indexOf(':') + 1);
        if (pressed.group(1).equals("add")) {
            Value blank = element.kind() == Kind.ENTRY ? Entry.EMPTY : new Text("");
            return new Outcome(content.plus(key, blank), Problem.path(key, values.size()));
        } else if (index < 0 || index >= values.size()) {
            return new Outcome(
                    pressed.group(1).equals("unknown") && index < 0 ? content.with(key, unknown) : content, path);
        } else if (pressed.group(1).equals("remove")) {
            values.remove(index);
            return new Outcome(content.with(key, values), "add:" + key);
        } else if (values.get(index) instanceof Entry entry && pressed.group(4) != null) {
            values.set(index, entry.with(pressed.group(4), unknown));
        }
        return new Outcome(content.with(key, values), path);
    }
}
