package org.accessio.leak;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.accessio.app.Archive;
import org.accessio.register.Audience;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.web.Access;
import org.accessio.web.Route;
import org.accessio.web.Routes;

/**
 * Two servers that differ only in their secrets. An answer leaks if it holds a marker, or if it differs between them at
 * all, which also catches what no marker fits in: a count, a flag, a total, or the existence of a record.
 */
final class Twins implements AutoCloseable {
    private static final Clock CLOCK = Clock.fixed(Instant.parse("2025-06-01T12:00:00Z"), ZoneOffset.UTC);
    private static final int MOST_REQUESTS = 5000;
    private static final int LONGEST_DIFFERENCE = 200;

    final TestServer secretive;
    final PlantedRegister planted;
    private final TestServer bare;
    private final Set<Access> admitted;

    /**
     * The outcome of a search.
     *
     * @param seen the text of all the answers
     */
    record Findings(List<String> leaks, Set<Request> asked, String seen) {}

    Twins(Audience audience, Function<Archive, List<Routes>> features) {
        admitted = audience == Audience.PUBLIC
                ? Set.of(Access.OPEN)
                : Set.of(Access.OPEN, Access.READER, Access.EXPORTER, Access.ASSISTANT);
        secretive = TestServer.start(CLOCK, features);
        bare = TestServer.start(CLOCK, features);
        planted = new PlantedRegister(secretive, audience, true);
        new PlantedRegister(bare, audience, false);
    }

    Stream<Request> requests(Predicate<Route> wanted) {
        return secretive.routes().stream()
                .filter(wanted)
                .flatMap(route -> Request.of(route, admitted.contains(route.access()), planted));
    }

    /** Makes the requests on both servers, and then whichever others the pages offer. */
    Findings search(Function<TestServer, TestClient> visitor, Stream<Request> first) {
        TestClient here = visitor.apply(secretive);
        TestClient there = visitor.apply(bare);
        Deque<Request> waiting = new ArrayDeque<>(first.distinct().toList());
        Set<Request> asked = new HashSet<>(waiting);
        // One finding for each path keeps a failure readable.
        Map<String, String> leaks = new LinkedHashMap<>();
        StringBuilder seen = new StringBuilder();
        while (!waiting.isEmpty()) {
            Request request = waiting.remove();
            Reply reply = ask(here, request);
            String text = text(reply);
            seen.append(text);
            leak(request, reply, text, there).ifPresent(it -> leaks.putIfAbsent(request.path(), request + " " + it));
            if (reply.status() == 200 && reply.header("Content-Type").startsWith("text/html")) {
                Request.offeredBy(reply.html()).filter(asked::add).forEach(waiting::add);
            }
            if (asked.size() > MOST_REQUESTS) {
                throw new AssertionError("The links do not end, as in " + waiting.getLast());
            }
        }
        return new Findings(List.copyOf(leaks.values()), asked, seen.toString());
    }

    private Optional<String> leak(Request request, Reply reply, String text, TestClient twin) {
        List<String> places = new ArrayList<>(planted.markers().in(text));
        // An answer may repeat the question.
        places.removeAll(planted.markers().in(request.address()));
        if (!places.isEmpty()) {
            return Optional.of("shows " + places);
        } else if (reply.status() >= 500) {
            return Optional.of("fails, so it could not be searched");
        }
        return difference(text, text(ask(twin, request))).map(it -> "gives away " + it);
    }

    @Override
    public void close() {
        try (bare) {
            secretive.close();
        }
    }

    private static Reply ask(TestClient client, Request request) {
        return request.method().equals("GET")
                ? client.get(request.address(), "Accept", request.accept())
                : client.send(
                        request.method(), request.address(), "application/json", "{}", "Accept", request.accept());
    }

    /** An answer without what differs between any two servers: ports, form tokens and the times in workbooks. */
    private static String text(Reply reply) {
        String headers = reply.header("Location") + " " + reply.header("Content-Disposition") + " "
                + reply.header("Last-Modified") + " " + reply.header("ETag");
        return (reply.status() + " " + headers + "\n" + Contents.of(reply.bytes()))
                .replaceAll("127\\.0\\.0\\.1:\\d+", "server")
                .replaceAll("name=\"_csrf\" value=\"[^\"]*\"", "")
                // Harvesters must be told which addresses were once public.
                .replaceAll("(?s)(<record>)?<header status=\"deleted\">.*?</header>\n(</record>\n)?", "")
                .replaceAll("<dcterms:created.*?</dcterms:created>", "");
    }

    /** Lines may come in another order, as a store's triples do. */
    private static Optional<String> difference(String text, String twin) {
        List<String> own = text.lines().sorted().toList();
        List<String> other = twin.lines().sorted().toList();
        if (own.equals(other)) {
            return Optional.empty();
        }
        return Optional.of(firstNotIn(own, other) + " for " + firstNotIn(other, own));
    }

    private static String firstNotIn(List<String> lines, List<String> others) {
        List<String> extra = new ArrayList<>(lines);
        others.forEach(extra::remove);
        String line = extra.stream()
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .findFirst()
                .orElse("");
        return "[" + line.substring(0, Math.min(line.length(), LONGEST_DIFFERENCE)) + "]";
    }
}
