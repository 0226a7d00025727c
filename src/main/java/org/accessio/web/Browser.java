package org.accessio.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.accessio.account.Secrets;
import org.accessio.text.Language;

/**
 * What the visitor's browser keeps for us: the session, the language, and a random key from which form tokens are
 * made. The key outlives the session, so a form sent after its session ended can still be proved to be ours.
 */
final class Browser {
    private static final String SESSION = "accessio-session";
    private static final String FORM_KEY = "accessio-form";
    private static final String LANGUAGE = "accessio-language";
    private static final String FOR_A_YEAR = "; Max-Age=31536000";

    private final Context context;
    private final boolean secure;
    private final Map<String, String> justSet = new HashMap<>();

    Browser(Context context, boolean secure) {
        this.context = context;
        this.secure = secure;
    }

    Optional<String> session() {
        return cookie(SESSION);
    }

    void keepSession(String secret) {
        set(SESSION, secret, "");
    }

    /** Ends the session here. A form that is still open asks for its author's password, and so keeps what was typed. */
    void forget() {
        set(SESSION, "", "; Max-Age=0");
    }

    boolean hasFormKey() {
        return cookie(FORM_KEY).isPresent();
    }

    /** The token for a form shown in this browser to this user, whose name is empty when nobody is signed in. */
    String formToken(String user) {
        if (!hasFormKey()) {
            set(FORM_KEY, Secrets.create(), "");
        }
        String name = Base64.getUrlEncoder().withoutPadding().encodeToString(user.getBytes(UTF_8));
        return name + "." + Secrets.digest(cookie(FORM_KEY).orElseThrow() + "." + name);
    }

    /** The user to whom a form was shown, when its token was made for this browser. */
    Optional<String> authorOf(String token) {
        int dot = token.indexOf('.');
        if (dot < 0 || !hasFormKey()) {
            return Optional.empty();
        }
        try {
            String user = new String(Base64.getUrlDecoder().decode(token.substring(0, dot)), UTF_8);
            return Secrets.same(token, formToken(user)) ? Optional.of(user) : Optional.empty();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    void keepLanguage(Language language) {
        set(LANGUAGE, language.tag(), FOR_A_YEAR);
    }

    Language language() {
        return cookie(LANGUAGE).flatMap(Language::ofTag).or(this::accepted).orElse(Language.ENGLISH);
    }

    private Optional<Language> accepted() {
        try {
            return Locale.LanguageRange.parse(Objects.requireNonNullElse(context.header("Accept-Language"), "en"))
                    .stream()
                    .filter(range -> range.getWeight() > 0)
                    .flatMap(range -> Language.ofTag(range.getRange()).stream())
                    .findFirst();
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Optional.empty();
        }
    }

    private Optional<String> cookie(String name) {
        return Optional.ofNullable(justSet.get(name))
                .or(() -> Optional.ofNullable(context.cookie(fullName(name))))
                .filter(value -> !value.isEmpty());
    }

    private void set(String name, String value, String lifetime) {
        justSet.put(name, value);
        String flags = "; Path=/; HttpOnly; SameSite=Lax" + (secure ? "; Secure" : "");
        context.addHeader("Set-Cookie", fullName(name) + "=" + value + flags + lifetime);
    }

    /** The prefix keeps the other sites of a university's domain from planting a cookie of the same name. */
    private String fullName(String name) {
        return secure ? "__Host-" + name : name;
    }
}
