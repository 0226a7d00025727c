package org.accessio.web.server;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.account.Links.Purpose;
import org.accessio.account.Role;
import org.accessio.demo.DemoRegister;
import org.accessio.register.BaseUrl;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.web.Addresses;
import org.accessio.web.Route;
import org.accessio.web.account.SignInRoutes;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/**
 * The demo register's pages, found by starting from every route that has no parameters and following links and search
 * forms. A few pages of each kind are read, so that a link that only some records have is still met.
 */
final class DemoSite {
    private static final int READ_OF_EACH_KIND = 12;

    /** Pages that one template draws for every type of record, and parts of forms that are also seen whole. */
    private static final String ALIKE_FOR_ALL_TYPES =
            "^/staff/[a-z-]+(/\\{id}/(delete|history|preview|edit\\?)|/new\\?)$";

    private final TestServer server;
    private final List<Found> found = new ArrayList<>();
    private final Map<String, Integer> queuedByKind = new HashMap<>();
    private final Set<String> queued = new HashSet<>();
    private final Deque<Link> queue = new ArrayDeque<>();

    private record Link(String address, String from) {}

    /** An address, the page that led to it, and the answer. Its kind is its route, with or without a query. */
    record Found(String address, String from, String kind, Reply reply) {
        boolean isPage() {
            return reply.status() == 200 && reply.header("Content-Type").startsWith("text/html");
        }
    }

    private DemoSite(TestServer server) {
        this.server = server;
    }

    static TestServer start() {
        TestServer server = TestServer.start();
        server.archive().register().upkeep().suggestBaseUrl(new BaseUrl(server.url("")));
        DemoRegister.fill(server.archive().register());
        server.token(Role.READER);
        return server;
    }

    /** What a visitor finds. Give no role for a stranger. */
    static List<Found> explore(TestServer server, Optional<Role> role) {
        DemoSite site = new DemoSite(server);
        server.routes().stream()
                .filter(route -> route.method().equals("GET") && !route.path().matches(".*[{<].*"))
                .forEach(route -> site.offer(route.path(), ""));
        site.offer(SignInRoutes.link(server.archive().accounts(), Purpose.SET_PASSWORD, "reader"), "");
        site.walk(role.map(server::as).orElseGet(server::anonymous));
        return site.found;
    }

    /** The longest page of each kind, which is the likeliest to hold a fault. */
    static List<Found> oneOfEachKind(List<Found> all) {
        return List.copyOf(all.stream()
                .filter(Found::isPage)
                .collect(Collectors.toMap(
                        page -> page.kind().replaceFirst(ALIKE_FOR_ALL_TYPES, "$1"),
                        page -> page,
                        (one, other) ->
                                one.reply().bytes().length >= other.reply().bytes().length ? one : other,
                        TreeMap::new))
                .values());
    }

    private void walk(TestClient client) {
        while (!queue.isEmpty()) {
            Link link = queue.removeFirst();
            Reply reply = client.get(link.address(), "Accept", "text/html, */*;q=0.8");
            Found page = new Found(link.address(), link.from(), kind(link.address()), reply);
            found.add(page);
            if (page.isPage()) {
                targets(reply.html()).forEach(target -> offer(target, link.address()));
            }
        }
    }

    private Stream<String> targets(Document page) {
        Stream<String> links = page.select("a[href]").stream().map(link -> link.absUrl("href"));
        Stream<String> searches =
                page.select("form:not([method=post])").forms().stream().map(DemoSite::submitted);
        return Stream.concat(links, searches)
                .filter(address -> address.startsWith(server.url("/")) && !address.matches(".*[?&]lang=.*"))
                .map(address -> address.substring(server.url("").length()).replaceFirst("#.*", ""));
    }

    /** The address that a search form leads to, with the last option of each list chosen. */
    private static String submitted(FormElement form) {
        String action = form.hasAttr("action") ? form.absUrl("action") : form.baseUri();
        return action.replaceFirst("[?#].*", "") + "?"
                + form.formData().stream()
                        .map(field -> {
                            Element last = form.select("select[name=\"" + field.key() + "\"] option")
                                    .last();
                            return Addresses.encode(field.key()) + "="
                                    + Addresses.encode(last == null ? field.value() : last.val());
                        })
                        .collect(Collectors.joining("&"));
    }

    private void offer(String address, String from) {
        if (queued.add(address) && queuedByKind.merge(kind(address), 1, Integer::sum) <= READ_OF_EACH_KIND) {
            queue.add(new Link(address, from));
        }
    }

    private String kind(String address) {
        URI uri = URI.create(address);
        String route = server.routes().stream()
                .filter(it -> it.method().equals("GET"))
                .map(Route::path)
                .filter(path -> uri.getRawPath()
                        .matches(path.replaceAll("\\{[^}]*}", "[^/]+").replaceAll("<[^>]*>", ".+")))
                .findFirst()
                .orElse(uri.getRawPath());
        return uri.getRawQuery() == null ? route : route + "?";
    }
}
