package org.accessio.web.admin;

import org.accessio.store.Setting;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * A setting as its form shows it. Only templates use it outside this package.
 *
 * @param value what was typed, or else what is stored; never a secret
 * @param isSet whether a value is stored
 * @param note what the value leads to, such as the next accession number
 */
public record SettingField(Setting<?> setting, String value, boolean isSet, Words note) {
    public Words label() {
        return Messages.get("setting." + setting.key());
    }

    public Words label(String choice) {
        return Messages.get("setting." + setting.key() + "." + choice);
    }
}
