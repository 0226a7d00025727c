package org.accessio.account;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accessio.store.Setting;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** The provider of single sign-on, and the roles that its groups give. */
public final class ProviderSettings {
    public static final Setting<String> ISSUER =
            Setting.of("oidc-issuer", "", "signin.setting.issuer", ProviderSettings::issuer);
    static final Setting<String> CLIENT = Setting.text("oidc-client-id", "", "signin.setting.client");
    static final Setting<String> SECRET = Setting.secret("oidc-client-secret", "signin.setting.secret");
    static final Setting<String> SCOPES = Setting.text("oidc-scopes", "openid profile email", "signin.setting.scopes");
    static final Setting<String> CLAIM = Setting.text("oidc-groups-claim", "groups", "signin.setting.claim");
    static final Setting<Map<String, Role>> ROLES =
            Setting.of("oidc-roles", "", "signin.setting.roles", ProviderSettings::roles);

    public static final List<Setting<?>> ALL = List.of(ISSUER, CLIENT, SECRET, SCOPES, CLAIM, ROLES);

    private ProviderSettings() {}

    /** Secrets cross no network in the clear. */
    static boolean isSafe(String address) {
        return address.matches("(https://[\\w.-]+|http://(localhost|127\\.0\\.0\\.1))(:\\d{1,5})?(/[!-~]*)?");
    }

    private static String issuer(String text) {
        if (!text.isEmpty() && (!isSafe(text) || !text.matches("[\\w:/.~%-]+"))) {
            throw new Refusal(Messages.get("signin.provider.badIssuer", text));
        }
        return text;
    }

    /** A group's own name may hold commas and equals signs, as a directory's do. */
    private static Map<String, Role> roles(String text) {
        Map<String, Role> roles = new HashMap<>();
        for (String pair : text.split(";", -1)) {
            int sign = pair.lastIndexOf('=');
            if (sign > 0) {
                roles.put(pair.substring(0, sign).strip(), Role.named(pair.substring(sign + 1)));
            } else if (!pair.isBlank()) {
                throw new Refusal(Messages.get("signin.provider.badRoles", pair.strip()));
            }
        }
        return roles;
    }
}
