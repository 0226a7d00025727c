package org.accessio.leak;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.register.BaseUrl;
import org.accessio.register.RecordId;
import org.accessio.schema.RecordType;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.Route;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Something to ask a server, and the ways of finding what can be asked. */
record Request(String method, String address, String accept) {
    private static final String HTML = "text/html";
    private static final String JSON = "application/json";
    private static final List<String> RDF =
            List.of("text/turtle", "application/ld+json", "application/rdf+xml", "application/n-triples");
    private static final Pattern PARAMETER = Pattern.compile("[{<](\\w+)[}>]");

    static Request get(String address) {
        return new Request("GET", address, HTML);
    }

    /** A route with each planted name in its parameters, in each format, and with searches for the markers. */
    static Stream<Request> of(Route route, PlantedRegister planted) {
        List<Request> requests = new ArrayList<>();
        for (String path : filled(route.path(), planted)) {
            requests.add(new Request(route.method(), path, route.isApi() ? JSON : HTML));
            if (!route.method().equals("GET")) {
                continue;
            }
            if (route.access() == Access.OPEN && route.isCors() && !path.contains(".")) {
                RDF.forEach(accept -> requests.add(new Request("GET", path, accept)));
            }
            if (path.equals(route.path())) {
                requests.add(get(path + "?q=" + Markers.PREFIX));
                requests.add(get(path + "?q=987654"));
                planted.ids().stream()
                        .filter(it -> path.contains("report") && it.type() == RecordType.ACCESSION)
                        .forEach(it -> requests.add(get(path + "?record=" + Addresses.encode(BaseUrl.DEFAULT.iri(it)))));
            }
        }
        return requests.stream();
    }

    /** Where a page leads: its links, and its GET forms with each choice made in turn. */
    static Stream<Request> offeredBy(Document page) {
        Stream<String> links = page.select("a[href], link[rel=alternate]").stream().map(it -> it.absUrl("href"));
        Stream<String> forms = page.select("form:not([method=post])").stream().flatMap(Request::choices);
        return Stream.concat(links, forms)
                .filter(it -> it.matches("http://(127\\.0\\.0\\.1|localhost):\\d+/.*"))
                .map(it -> it.replaceFirst("^http://[^/]*", "").replaceFirst("#.*", ""))
                // Narrowing by several things at once multiplies the pages and shows nothing new.
                .filter(it -> !it.contains("lang=") && it.split("&", -1).length <= (it.contains("format=") ? 3 : 1))
                .map(Request::get);
    }

    private static Stream<String> choices(Element form) {
        String action = form.hasAttr("action") ? form.absUrl("action") : form.baseUri();
        return form.select("select[name] option, input[type=radio], button[name]").stream()
                .map(choice -> action.replaceFirst("\\?.*", "")
                        + "?"
                        + (choice.is("option") ? choice.closest("select") : choice).attr("name")
                        + "="
                        + Addresses.encode(choice.val()));
    }

    private static List<String> filled(String path, PlantedRegister planted) {
        Matcher parameter = PARAMETER.matcher(path);
        if (!parameter.find()) {
            return List.of(path);
        }
        String before = path.substring(0, parameter.start());
        return candidates(before, parameter.group(1), planted)
                .flatMap(it -> filled(before + it + path.substring(parameter.end()), planted).stream())
                .toList();
    }

    private static Stream<String> candidates(String before, String parameter, PlantedRegister planted) {
        List<String> ofType = planted.ids().stream()
                .filter(it -> before.endsWith("/" + it.type().path() + "/"))
                .map(RecordId::id)
                .toList();
        if (!ofType.isEmpty()) {
            return ofType.stream();
        } else if (parameter.equals("type")) {
            return Stream.of(RecordType.values()).map(RecordType::path);
        }
        boolean named = before.contains("/terms/") || before.contains("/attachments/");
        return Stream.concat(Stream.of("open", "hidden", "1"), named ? planted.otherNames().stream() : Stream.empty());
    }

    @Override
    public String toString() {
        return method + " " + address + " as " + accept;
    }
}
