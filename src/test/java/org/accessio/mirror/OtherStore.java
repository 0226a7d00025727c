package org.accessio.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import io.javalin.http.Context;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.fuseki.server.DataAccessPoint;
import org.apache.jena.fuseki.server.DataAccessPointRegistry;
import org.apache.jena.fuseki.server.DataService;
import org.apache.jena.fuseki.server.Dispatcher;
import org.apache.jena.fuseki.server.Operation;
import org.apache.jena.fuseki.server.OperationRegistry;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.vocabulary.OWL;

/** A stock Fuseki on loopback with a dataset of its own, which a test can put behind a password or make fail. */
final class OtherStore implements AutoCloseable {
    final DatasetGraph data = DatasetGraphFactory.createTxnMem();
    final List<String> updates = new CopyOnWriteArrayList<>();

    /** Decides from its number whether an update fails. */
    volatile IntPredicate failing = update -> false;

    /** {@code Basic}, {@code Digest}, {@code Bearer}, or empty to let anyone in. */
    volatile String scheme = "";

    private final DataAccessPointRegistry datasets = new DataAccessPointRegistry();
    private final Javalin server;

    OtherStore() {
        DataService service = DataService.newBuilder(data)
                .addEndpoint(Operation.Query, "query")
                .addEndpoint(Operation.Update, "update")
                .build();
        service.setEndpointProcessors(OperationRegistry.get());
        service.goActive();
        datasets.register(new DataAccessPoint("/union", service));
        server = Javalin.create(config -> config.routes.post("/union/*", this::handle))
                .start("127.0.0.1", 0);
    }

    URI update() {
        return URI.create("http://127.0.0.1:" + server.port() + "/union/update");
    }

    /** The statements of one graph, apart from the mirror's version. */
    Set<Triple> copy(String graph) {
        return data.calculateRead(() -> data.getGraph(NodeFactory.createURI(graph))
                .find()
                .filterDrop(it -> it.getPredicate().equals(OWL.versionInfo.asNode()))
                .toSet());
    }

    private void handle(Context exchange) {
        HttpServletRequest request = exchange.req();
        String update = request.getParameter("update");
        if (!isAuthorized(String.valueOf(request.getHeader("Authorization")), request.getRequestURI())) {
            if (scheme.equals("Bearer")) {
                exchange.status(403).result("Updates need an access token");
                return;
            }
            exchange.status(401).header("WWW-Authenticate", scheme + " realm=\"union\", nonce=\"n1\", qop=\"auth\"");
            return;
        }
        if (update != null) {
            updates.add(update);
            if (failing.test(updates.size())) {
                exchange.status(503);
                return;
            }
        }
        ServletContext context = request.getServletContext();
        OperationRegistry.set(context, OperationRegistry.get());
        DataAccessPointRegistry.set(context, datasets);
        Dispatcher.dispatch(request, exchange.res());
    }

    private boolean isAuthorized(String header, String path) {
        return switch (scheme) {
            case "Basic" ->
                header.equals("Basic " + Base64.getEncoder().encodeToString("feeder:sésame".getBytes(UTF_8)));
            case "Bearer" -> header.equals("Bearer open-sesame");
            case "Digest" ->
                field(header, "response")
                        .equals(DigestUtils.md5Hex(String.join(
                                ":",
                                DigestUtils.md5Hex("feeder:union:sésame"),
                                "n1",
                                field(header, "nc"),
                                field(header, "cnonce"),
                                "auth",
                                DigestUtils.md5Hex("POST:" + path))));
            default -> true;
        };
    }

    private static String field(String header, String name) {
        Matcher field = Pattern.compile(" " + name + "=\"?(\\w+)").matcher(header);
        return field.find() ? field.group(1) : "";
    }

    @Override
    public void close() {
        server.stop();
    }
}
