package org.accessio.web;

import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.accessio.account.TooManyAttempts;
import org.accessio.account.User;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/**
 * A form sent after its session ended. Its values travel in hidden fields of a page that asks its author's password
 * and posts to the same address, so the server keeps nothing and a restart in between loses nothing.
 */
record ExpiredForm(Route route, String author) implements Action {
    private static final String PASSWORD_FIELD = "_password";

    @Override
    public void handle(Visit visit) throws Exception {
        if (visit.context().formParam(PASSWORD_FIELD) == null) {
            ask(visit.status(401), List.of());
            return;
        }
        Optional<String> session;
        try {
            session = visit.site().accounts().signIn(author, visit.form(PASSWORD_FIELD), visit.client());
        } catch (TooManyAttempts e) {
            ask(visit.status(429), wrong(e.words()));
            return;
        }
        if (session.isEmpty()) {
            ask(visit.status(401), wrong(Messages.get("web.expired.wrongPassword")));
            return;
        }
        visit.beginSession(session.get());
        if (!route.access().admits(visit.signedIn())) {
            throw HttpRefusal.forbidden();
        }
        visit.flash(Messages.get("web.expired.back"));
        route.actionAfterSigningInAgain().handle(visit);
    }

    private static List<FieldError> wrong(Words words) {
        return List.of(new FieldError(PASSWORD_FIELD, words));
    }

    private void ask(Visit visit, List<FieldError> errors) {
        List<Map.Entry<String, String>> kept = kept(visit.context());
        visit.render(
                "web/expired.jte",
                Map.of(
                        "author",
                        author,
                        "kept",
                        kept,
                        "errors",
                        errors,
                        "local",
                        visit.site()
                                .accounts()
                                .find(author)
                                .filter(it -> it.origin() != User.Origin.LOCAL)
                                .isEmpty()));
    }

    /** The fields of the posted form, but for passwords. */
    static List<Map.Entry<String, String>> kept(Context context) {
        return context.formParamMap().entrySet().stream()
                .filter(field -> !field.getKey().toLowerCase(Locale.ROOT).contains("password"))
                .flatMap(field -> field.getValue().stream().map(value -> Map.entry(field.getKey(), value)))
                .toList();
    }
}
