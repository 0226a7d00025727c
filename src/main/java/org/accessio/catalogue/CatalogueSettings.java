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

    /** Where visitors and harvesters can write to. It is shown to everyone. */
    public static final Setting<String> CONTACT =
            Setting.of("contact", "", "catalogue.setting.contact", CatalogueSettings::contact);

    public static final List<Setting<?>> ALL = List.of(LICENCE, CONTACT);

    private CatalogueSettings() {}

    private static String contact(String text) {
        if (!text.matches("([\\w.+'-]+@[\\w-]+(\\.[\\w-]+)+)?")) {
            throw new Refusal(Messages.get("reminder.badAddress", text));
        }
        return text;
    }

    private static String licence(String text) {
        if (!text.isEmpty() && !WEB_ADDRESS.matcher(text).matches()) {
            throw new Refusal(Messages.get("catalogue.badLicence", text));
        }
        return text;
    }
}
