package org.accessio.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.accessio.app.Archive;
import org.accessio.text.Messages;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A listening HTTP server for one archive. */
public final class WebServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);

    /** How long requests in progress may take to finish once the server is told to stop. */
    private static final Duration DRAIN = Duration.ofSeconds(30);

    /** Room for a SPARQL query in an address. */
    private static final int HEADER_BYTES = 32 * 1024;

    private final Javalin javalin;
    private final Router router;
    private final Listening listening;

    private WebServer(Javalin javalin, Router router, Listening listening) {
        this.javalin = javalin;
        this.router = router;
        this.listening = listening;
    }

    /** Starts answering requests. Background jobs wait for {@link #startJobs}. */
    public static WebServer start(Archive archive, Listening listening, List<Routes> features) {
        Router router = new Router();
        new Assets().addTo(router);
        router.get("/health", Access.OPEN, visit -> visit.json(Map.of("status", "ok")));
        features.forEach(feature -> feature.addTo(router));
        Gate gate = new Gate(new Site(archive, listening, router));
        try {
            Javalin javalin = Javalin.create(config -> {
                configure(config);
                install(config.routes, router.routes(), gate);
            });
            return new WebServer(javalin.start(listening.host(), listening.port()), router, listening);
        } catch (RuntimeException e) {
            router.jobs().stop();
            listening.checkFree();
            throw e;
        }
    }

    public void startJobs() {
        router.jobs().start();
    }

    public int port() {
        return javalin.port();
    }

    public String address() {
        return listening.at(port()).address();
    }

    public List<Route> routes() {
        return router.routes();
    }

    /** Lets requests and jobs in progress finish, then stops. */
    @Override
    public void close() {
        // A save may be waiting behind a compaction, which must give up first.
        router.jobs().signal();
        try {
            javalin.stop();
        } catch (JavalinException e) {
            LOG.warn("Not every request was answered before the server stopped: {}", e.toString());
        } finally {
            router.jobs().stop();
        }
    }

    private static void configure(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        // BodyLimit holds each route to a limit of its own.
        config.http.maxRequestSize = Integer.MAX_VALUE - 1L;
        config.jetty.modifyHttpConfiguration(http -> {
            http.setRequestHeaderSize(HEADER_BYTES);
            http.setResponseHeaderSize(HEADER_BYTES);
        });
        config.jetty.modifyServletContextHandler(handler -> handler.setMaxFormContentSize(Integer.MAX_VALUE));
        config.jetty.modifyServer(server -> {
            server.setHandler(new Drain(BodyLimit.handler()));
            server.setStopTimeout(DRAIN.toMillis());
        });
    }

    private static void install(RoutesConfig javalin, List<Route> routes, Gate gate) {
        for (Route route : routes) {
            javalin.addHttpHandler(
                    HandlerType.findOrCreate(route.method()), route.path(), context -> gate.pass(context, route));
            if (route.method().equals("GET")) {
                // Left to itself, Javalin answers every HEAD with 200 and asks nobody.
                javalin.head(route.path(), context -> gate.pass(context, route));
            }
        }
        routes.stream()
                .filter(Route::isCors)
                .map(Route::path)
                .distinct()
                .forEach(path -> javalin.options(path, Headers::answerPreflight));
        javalin.exception(HttpResponseException.class, (unmatched, context) -> {
            if (unmatched.getStatus() == 405) {
                context.header("Allow", String.join(", ", unmatched.getDetails().values()));
                gate.turnAway(context, new HttpRefusal(405, Messages.get("web.wrongMethod")));
            } else {
                gate.turnAway(context, HttpRefusal.notFound());
            }
        });
    }
}
