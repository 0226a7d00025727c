package org.accessio.web;

import io.javalin.http.Context;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.accessio.account.Role;
import org.accessio.account.User;
import org.accessio.register.Audience;
import org.accessio.register.RegisterSettings;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** What every template is given: the reader's language and role, and ways to write words, dates and links. */
public final class Page {
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm");

    private final Visit visit;
    private final Language language;

    Page(Visit visit) {
        this.visit = visit;
        this.language = visit.language();
    }

    public Language language() {
        return language;
    }

    public Language otherLanguage() {
        return language == Language.ENGLISH ? Language.FRENCH : Language.ENGLISH;
    }

    public Optional<User> user() {
        return visit.signedIn();
    }

    public boolean is(Role least) {
        return visit.is(least);
    }

    public Audience audience() {
        return visit.audience();
    }

    /** The name of the archive, or of the product until one is set. */
    public String archiveName() {
        String name = visit.site().archive().settings().get(RegisterSettings.REPOSITORY);
        return name.isEmpty() ? "Accessio" : name;
    }

    /** Whether the reader may change records. */
    public boolean mayEdit() {
        return is(Role.ARCHIVIST);
    }

    /** Whether a path leads to a route that admits the reader, so that a link to it is worth showing. */
    public boolean mayOpen(String path) {
        return visit.site().router().mayOpen(path, user());
    }

    /** The value of the field {@code _csrf}, or of the header {@code X-CSRF-Token}. */
    public String csrf() {
        return visit.formToken();
    }

    public String t(String key, Object... arguments) {
        return t(Messages.get(key, arguments));
    }

    public String t(Words words) {
        return words.in(language);
    }

    public String count(String key, long count, Object... rest) {
        return t(Messages.count(key, count, rest));
    }

    public String number(long number) {
        return number(BigDecimal.valueOf(number));
    }

    public String number(BigDecimal number) {
        NumberFormat format = NumberFormat.getInstance(language.locale());
        format.setMaximumFractionDigits(Math.max(0, number.scale()));
        return format.format(number);
    }

    /** A day as 2024-03-01, which is the Canadian standard in both languages and lines up in a table. */
    public String date(LocalDate date) {
        return date.toString();
    }

    public String date(Instant instant) {
        return date(LocalDate.ofInstant(instant, zone()));
    }

    public String dateTime(Instant instant) {
        return MINUTE.format(instant.atZone(zone()));
    }

    public String path() {
        return context().path();
    }

    /** A parameter of this page's address; empty when it is absent. */
    public String query(String name) {
        return visit.query(name);
    }

    /** A link to this page with one parameter changed, or removed when the value is empty. */
    public String with(String name, String value) {
        Map<String, List<String>> parameters = new LinkedHashMap<>(context().queryParamMap());
        parameters.remove("lang");
        parameters.remove(name);
        if (!value.isEmpty()) {
            parameters.put(name, List.of(value));
        }
        return "?" + Addresses.query(parameters);
    }

    /** A link to this page in the other language. The answer to a form has no address, so its link leads back. */
    public String inOtherLanguage() {
        String tag = otherLanguage().tag();
        if (context().statusCode() == 404) {
            return "?lang=" + tag;
        }
        if (!isAnswer()) {
            return with("lang", tag);
        }
        String back = Addresses.ofReferrer(Objects.requireNonNullElse(context().header("Referer"), ""))
                .map(address -> address.replaceFirst("\\?.*", ""))
                .filter(this::mayOpen)
                .orElse(user().isPresent() ? "/staff" : "/");
        return back + "?lang=" + tag;
    }

    /** Whether this page is the answer to a form, which a browser cannot simply ask for again. */
    public boolean isAnswer() {
        return context().method().name().equals("POST");
    }

    /** The address of a stylesheet or script: a file of {@code static/}, or a path such as {@code /webjars/...}. */
    public String asset(String name) {
        return name.startsWith("/") ? name : "/static/" + name;
    }

    /** The sections of the staff pages that the reader may open. */
    public List<Section> sections() {
        return Section.STAFF.stream().filter(section -> mayOpen(section.path())).toList();
    }

    /** Whether this page belongs to the section. */
    public boolean isIn(Section section) {
        return context().statusCode() != 404 && section.holds(path());
    }

    /** The notices left for the reader. Asking removes them. */
    public List<Notice> takeNotices() {
        return takeFlashes().stream().map(Flash::notice).toList();
    }

    /** As {@link #takeNotices}, with their links. */
    public List<Flash> takeFlashes() {
        return visit.browser().hasFormKey() ? visit.site().collect(csrf()) : List.of();
    }

    private ZoneId zone() {
        return visit.site().archive().clock().getZone();
    }

    private Context context() {
        return visit.context();
    }
}
