package org.accessio.catalogue;

import java.util.List;
import java.util.regex.Pattern;
import org.accessio.store.Setting;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** What an archive chooses about its published data. */
public final class CatalogueSettings {
    private static final Pattern WEB_ADDRESS = Pattern.compile("https?://[\\w.-]+(:\\d+)?([/?#][\\w.~/?#&=%:+,-]*)?");

    /** The web address of the licence. It is empty until the archive chooses one: that is not ours to grant. */
    public static final Setting<String> LICENCE =
            Setting.of("licence", "", "catalogue.setting.licence", CatalogueSettings::licence);

    public static final List<Setting<?>> ALL = List.of(LICENCE);

    private CatalogueSettings() {}

    private static String licence(String text) {
        if (!text.isEmpty() && !WEB_ADDRESS.matcher(text).matches()) {
            throw new Refusal(Messages.get("catalogue.badLicence", text));
        }
        return text;
    }
}
