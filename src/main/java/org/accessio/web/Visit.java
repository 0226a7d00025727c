package org.accessio.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.accessio.account.Role;
import org.accessio.account.SecurityLog;
import org.accessio.account.User;
import org.accessio.register.Audience;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.jspecify.annotations.Nullable;

/** One request and its answer: who is asking, in which language, and the usual ways to reply. */
public final class Visit {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Context context;
    private final Site site;
    private final Browser browser;
    private @Nullable User user;

    Visit(Context context, Site site) {
        this.context = context;
        this.site = site;
        this.browser = new Browser(context, site.isSecure());
    }

    /** Javalin's own view, for uploads, headers, streams and whatever else this class lacks. */
    public Context context() {
        return context;
    }

    /** The user of a closed route. An open route asks {@link #signedIn}. */
    public User user() {
        return signedIn().orElseThrow(() -> new HttpRefusal(401, Messages.get("web.signInNeeded")));
    }

    public Optional<User> signedIn() {
        return Optional.ofNullable(user);
    }

    public boolean is(Role least) {
        return user != null && user.is(least);
    }

    /** Which parts of a record the visitor may see. */
    public Audience audience() {
        if (user == null) {
            return Audience.PUBLIC;
        }
        return is(Role.ARCHIVIST) ? Audience.STAFF : Audience.READER;
    }

    public Language language() {
        return browser.language();
    }

    public Page page() {
        return new Page(this);
    }

    /** The visitor's network address, looking through trusted proxies. */
    public String client() {
        return site.listening()
                .client(
                        context.req().getRemoteAddr(),
                        Collections.list(context.req().getHeaders("X-Forwarded-For")));
    }

    /** Who is asking, for limits: staff by name and others by address. One IPv6 subscriber has a whole /64. */
    public String asker() {
        return signedIn().map(it -> "user " + it.name()).orElseGet(() -> Addresses.network(client()));
    }

    /** Adds to the security log in the name of the user. */
    public Visit log(SecurityLog.Event event, String subject) {
        site.accounts().log().add(user().name(), client(), event, subject);
        return this;
    }

    /** A parameter of the route's path. */
    public String path(String name) {
        return context.pathParam(name);
    }

    /** A parameter of the query string, stripped; empty when it is absent. */
    public String query(String name) {
        return Objects.requireNonNullElse(context.queryParam(name), "").strip();
    }

    /** A field of the posted form, as typed; empty when it is absent. */
    public String form(String name) {
        return Objects.requireNonNullElse(context.formParam(name), "");
    }

    /** The {@code page} parameter, counted from 1. Anything but a positive number is refused. */
    public int pageNumber() {
        String typed = query("page");
        if (!typed.matches("(0*[1-9][0-9]{0,6})?")) {
            throw new HttpRefusal(400, Messages.get("web.badPage"));
        }
        return typed.isEmpty() ? 1 : Integer.parseInt(typed);
    }

    public Visit status(int status) {
        context.status(status);
        return this;
    }

    /** Answers with a template such as {@code report/list.jte}, which also receives the parameter {@code page}. */
    public void render(String template, Map<String, ?> parameters) {
        Map<String, Object> all = new HashMap<>(parameters);
        all.put("page", page());
        String html = site.render(template, all);
        context.contentType("text/html; charset=utf-8").result(html);
    }

    /** Sends the browser on to a path of this server, with 303. */
    public void redirect(String path) {
        context.redirect(path, HttpStatus.SEE_OTHER);
    }

    /** Confirms something at the top of the next page. */
    public Visit flash(Words words) {
        return flash(words, Words.NONE, "");
    }

    /** Confirms something at the top of the next page, with a link to a path of this server. */
    public Visit flash(Words words, Words linkText, String path) {
        site.leave(formToken(), new Flash(new Notice(words, false), linkText, path));
        return this;
    }

    /** Warns of something at the top of the next page. */
    public Visit warn(Words words) {
        site.leave(formToken(), new Flash(new Notice(words, true), Words.NONE, ""));
        return this;
    }

    /** Answers with a record, a list, a map or a Jackson tree, as JSON. */
    public void json(Object value) {
        send("application/json", value);
    }

    /** Answers with {@code application/problem+json}, adding members such as {@code errors}. */
    public void problem(int status, Words detail, Map<String, ?> members) {
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("type", "about:blank");
        problem.put("title", HttpStatus.forStatus(status).getMessage());
        problem.put("status", status);
        problem.put("detail", detail.in(language()));
        problem.putAll(members);
        status(status).send("application/problem+json", problem);
    }

    /** Marks the answer as a file to save. Give its content to the returned context, as a result or a stream. */
    public Context download(String fileName, String contentType) {
        return context.contentType(contentType).header("Content-Disposition", Addresses.attachment(fileName));
    }

    /** Makes this browser the holder of a session that has just been started, ending any that it held. */
    public void beginSession(String secret) {
        browser.session().ifPresent(site.accounts().sessions()::end);
        browser.keepSession(secret);
        user = site.accounts().sessions().userOf(secret).orElse(null);
    }

    public void endSession() {
        browser.session().ifPresent(site.accounts().sessions()::end);
        browser.forget();
        user = null;
    }

    /** Whether the request was identified by an API token and not by a browser's session. */
    public boolean hasToken() {
        return bearerToken().isPresent();
    }

    /** Other schemes are left alone: a proxy may put a password of its own in front of the register. */
    Optional<String> bearerToken() {
        String scheme = "Bearer ";
        return Optional.ofNullable(context.header("Authorization"))
                .filter(header -> header.regionMatches(true, 0, scheme, 0, scheme.length()))
                .map(header -> header.substring(scheme.length()).strip());
    }

    void recognise(User known) {
        user = known;
    }

    String formToken() {
        return browser.formToken(signedIn().map(User::name).orElse(""));
    }

    Browser browser() {
        return browser;
    }

    Site site() {
        return site;
    }

    private void send(String contentType, Object value) {
        try {
            context.contentType(contentType).result(JSON.writeValueAsBytes(value));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
