package org.accessio.reminder;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.accessio.store.Setting;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** Where reminders go, and through which mail server. */
public final class ReminderSettings {
    /** Someone who is reminded of one repository's accessions, by its code, or of all when the code is empty. */
    public record Recipient(String repository, String address) {}

    public static final Setting<Optional<URI>> SERVER =
            Setting.of("mail-server", "", "reminder.setting.server", ReminderSettings::server);
    public static final Setting<String> USER = Setting.text("mail-user", "", "reminder.setting.user");
    public static final Setting<String> PASSWORD = Setting.secret("mail-password", "reminder.setting.password");
    public static final Setting<String> FROM =
            Setting.of("mail-from", "", "reminder.setting.from", text -> text.isEmpty() ? text : address(text));
    public static final Setting<List<Recipient>> TO =
            Setting.of("remind", "", "reminder.setting.to", ReminderSettings::recipients);
    public static final Setting<Language> LANGUAGE = Setting.choice(
            "mail-language",
            List.of("en", "fr"),
            "reminder.setting.language",
            text -> Language.ofTag(text).orElseThrow());

    public static final List<Setting<?>> ALL = List.of(TO, SERVER, USER, PASSWORD, FROM, LANGUAGE);

    private ReminderSettings() {}

    private static Optional<URI> server(String text) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        try {
            URI uri = new URI(text.contains("://") ? text : "smtp://" + text);
            if (List.of("smtp", "smtps").contains(uri.getScheme())
                    && uri.getHost() != null
                    && uri.getUserInfo() == null) {
                return Optional.of(uri);
            }
        } catch (URISyntaxException e) {
            throw new Refusal(Messages.get("reminder.badServer"), e);
        }
        throw new Refusal(Messages.get("reminder.badServer"));
    }

    private static List<Recipient> recipients(String text) {
        return Arrays.stream(text.split("[,;\\r\\n]", -1))
                .filter(it -> !it.isBlank())
                .map(it -> new Recipient(
                        it.substring(0, Math.max(0, it.indexOf('='))).strip(),
                        address(it.substring(it.indexOf('=') + 1).strip())))
                .toList();
    }

    private static String address(String text) {
        try {
            InternetAddress address = new InternetAddress(text, true);
            address.validate();
            return address.getAddress();
        } catch (AddressException e) {
            throw new Refusal(Messages.get("reminder.badAddress", text), e);
        }
    }
}
