package org.accessio.exchange.own;

import java.util.ArrayList;
import java.util.List;

/**
 * Several texts in one cell. Backslashes are special only just before a separator: there each pair stands for one, and
 * an odd one makes the separator part of the text. So a path such as {@code \\server\share} needs no escaping.
 */
final class Slots {
    static final Slots ENTRIES = new Slots('|');
    static final Slots VALUES = new Slots(';');

    private final char separator;

    private Slots(char separator) {
        this.separator = separator;
    }

    String join(List<String> texts) {
        StringBuilder cell = new StringBuilder();
        for (int slot = 0; slot < texts.size(); slot++) {
            String text = texts.get(slot);
            int backslashes = 0;
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c == separator) {
                    cell.repeat('\\', backslashes + 1);
                }
                cell.append(c);
                backslashes = c == '\\' ? backslashes + 1 : 0;
            }
            if (slot < texts.size() - 1) {
                cell.repeat('\\', backslashes).append(separator);
            }
        }
        return cell.toString();
    }

    List<String> split(String cell) {
        List<String> texts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int backslashes = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c == separator) {
                text.setLength(text.length() - (backslashes + 1) / 2);
            }
            if (c == separator && backslashes % 2 == 0) {
                texts.add(text.toString());
                text.setLength(0);
            } else {
                text.append(c);
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        texts.add(text.toString());
        return texts;
    }
}
