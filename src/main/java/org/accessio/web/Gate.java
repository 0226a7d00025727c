package org.accessio.web;

import io.javalin.http.Context;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.accessio.account.Token;
import org.accessio.account.User;
import org.accessio.store.Store;
import org.accessio.text.Language;
import org.accessio.text.Messages;

/** Stands in front of every route: finds out who is asking, and lets them through or turns them away. */
final class Gate {
    static final String TOKEN_FIELD = "_csrf";

    private final Site site;
    private final Turns strangers = new Turns(4, 48);

    Gate(Site site) {
        this.site = site;
    }

    void pass(Context context, Route route) {
        long started = System.nanoTime();
        Visit visit = new Visit(context, site);
        try {
            Headers.set(visit, route.policy());
            if (route.isCors()) {
                Headers.allowOtherSites(context);
            }
            Token.Scope scope = identify(visit);
            if (scope != Token.Scope.ALL) {
                if (route.scope() != scope) {
                    throw new HttpRefusal(403, Messages.get("web.outOfScope"));
                }
                route.action().handle(visit);
            } else if (visit.signedIn().isEmpty() && route.isCors() && !route.hasOwnLimits()) {
                strangers.take(visit, admit(visit, route));
            } else if (visit.hasToken() || route.isRead()) {
                admit(visit, route).handle(visit);
            } else {
                Store.impatiently(() -> {
                    admit(visit, route).handle(visit);
                    return true;
                });
            }
        } catch (Exception | Error e) {
            new Failure(visit, route.isApi()).explain(e, route);
        }
        site.router().report(route, context.statusCode(), Duration.ofNanos(System.nanoTime() - started));
    }

    /** Answers a request that no route takes. */
    void turnAway(Context context, HttpRefusal refusal) {
        Visit visit = new Visit(context, site);
        Headers.set(visit, ContentPolicy.STRICT);
        HttpRefusal answer = refusal;
        try {
            identify(visit);
        } catch (HttpRefusal badRequest) {
            answer = badRequest;
        }
        new Failure(visit, Route.isUnderApi(context.path())).show(answer.status(), answer.words());
    }

    /** Gives the scope of the visitor's token. One that is limited stands for no user. */
    private Token.Scope identify(Visit visit) {
        readable(() -> {
            Optional.ofNullable(visit.context().req().getCharacterEncoding()).ifPresent(Charset::forName);
            Optional.ofNullable(visit.context().characterEncoding()).ifPresent(Charset::forName);
            Language.ofTag(visit.query("lang")).ifPresent(visit.browser()::keepLanguage);
        });
        Optional<String> token = visit.bearerToken();
        if (token.isEmpty()) {
            visit.browser()
                    .session()
                    .flatMap(site.accounts().sessions()::userOf)
                    .ifPresent(visit::recognise);
            return Token.Scope.ALL;
        }
        Token known = site.accounts()
                .tokens()
                .use(token.get())
                .orElseThrow(() -> new HttpRefusal(401, Messages.get("web.badToken")));
        if (known.scope() == Token.Scope.ALL) {
            visit.recognise(site.accounts().get(known.user()));
        }
        return known.scope();
    }

    /** The route's own action, or the one that asks the visitor to sign in. */
    private Action admit(Visit visit, Route route) {
        Context context = visit.context();
        if (!route.access().admits(visit.signedIn())) {
            if (visit.signedIn().isPresent()) {
                throw HttpRefusal.forbidden();
            }
            if (route.isApi()) {
                throw new HttpRefusal(401, Messages.get("web.tokenNeeded"));
            }
            return signInFirst(visit, route);
        }
        if (route.isInPerson() && visit.hasToken()) {
            throw new HttpRefusal(403, Messages.get("web.inPerson"));
        }
        BodyLimit.of(context).apply(context, route.bodyLimit());
        if (route.isRead()) {
            if (visit.signedIn().isEmpty()) {
                Headers.allowKeeping(context);
            }
        } else if (!visit.hasToken()) {
            String reader = visit.signedIn().map(User::name).orElse("");
            if (author(visit)
                    .filter(author -> route.access() == Access.OPEN || author.equals(reader))
                    .isEmpty()) {
                throw new HttpRefusal(403, Messages.get("web.staleForm"));
            }
        } else if (context.isMultipartFormData()) {
            readable(context::formParamMap);
        }
        return route.action();
    }

    /** A stranger's upload is never read, so a form with a file cannot be given back. */
    private Action signInFirst(Visit visit, Route route) {
        Context context = visit.context();
        if (!route.isRead() && context.isFormUrlencoded()) {
            BodyLimit.of(context).apply(context, Math.min(route.bodyLimit(), Route.USUAL_LIMIT));
            Optional<String> author = author(visit).filter(name -> !name.isEmpty());
            if (author.isPresent()) {
                return new ExpiredForm(route, author.get());
            }
        }
        Optional<String> wanted = route.method().equals("GET")
                ? Addresses.local(context.path() + (context.queryString() == null ? "" : "?" + context.queryString()))
                : Addresses.ofReferrer(Objects.requireNonNullElse(context.header("Referer"), ""));
        String next = wanted.map(path -> "?next=" + Addresses.encode(path)).orElse("");
        return stranger -> stranger.redirect("/sign-in" + next);
    }

    /** The user to whom this server showed the posted form, if it did. */
    private static Optional<String> author(Visit visit) {
        Context context = visit.context();
        String origin = Objects.requireNonNullElse(context.header("Sec-Fetch-Site"), "same-origin");
        if (!origin.equals("same-origin") && !origin.equals("none")) {
            return Optional.empty();
        }
        boolean isForm = context.isFormUrlencoded() || context.isMultipartFormData();
        if (isForm) {
            readable(context::formParamMap);
        }
        String inForm = isForm ? visit.form(TOKEN_FIELD) : "";
        return visit.browser().authorOf(Objects.requireNonNullElse(context.header("X-CSRF-Token"), inForm));
    }

    /** Javalin and Jetty parse lazily and throw many kinds of exception; all of them mean a malformed request. */
    private static void readable(Runnable parsing) {
        try {
            parsing.run();
        } catch (Exception malformed) {
            throw new HttpRefusal(400, Messages.get("web.malformed"));
        }
    }
}
