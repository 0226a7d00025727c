package org.accessio.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.accessio.account.Accounts;
import org.accessio.app.Archive;

/** What all the requests to one server share. */
final class Site {
    private static final int MOST_WAITING_NOTICES = 10_000;

    private final Archive archive;
    private final Listening listening;
    private final Router router;
    private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);
    private final Cache<String, List<Flash>> notices = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMinutes(5))
            .maximumSize(MOST_WAITING_NOTICES)
            .build();

    Site(Archive archive, Listening listening, Router router) {
        this.archive = archive;
        this.listening = listening;
        this.router = router;
    }

    Archive archive() {
        return archive;
    }

    Accounts accounts() {
        return archive.accounts();
    }

    Listening listening() {
        return listening;
    }

    Router router() {
        return router;
    }

    /** Whether visitors reach the register over TLS, which a proxy in front of the server provides. */
    boolean isSecure() {
        return archive.register().baseUrl().text().startsWith("https:");
    }

    String render(String template, Map<String, Object> parameters) {
        StringOutput html = new StringOutput();
        templates.render(template, parameters, html);
        return html.toString();
    }

    void leave(String visitor, Flash notice) {
        notices.asMap()
                .merge(
                        visitor,
                        List.of(notice),
                        (earlier, later) ->
                                Stream.concat(earlier.stream(), later.stream()).toList());
    }

    List<Flash> collect(String visitor) {
        return Objects.requireNonNullElse(notices.asMap().remove(visitor), List.of());
    }
}
