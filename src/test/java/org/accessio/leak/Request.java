package org.accessio.leak;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.exchange.exporting.ExportFormat;
import org.accessio.register.BaseUrl;
import org.accessio.register.RecordId;
import org.accessio.schema.RecordType;
import org.accessio.web.Addresses;
import org.accessio.web.Route;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Something to ask a server, and the ways of finding what can be asked. */
record Request(String method, String address, String accept) {
    private static final String HTML = "text/html";
    private static final String JSON = "application/json";
    private static final List<String> OTHER_TYPES =
            List.of("text/turtle", "application/ld+json", "application/rdf+xml", "application/n-triples", "image/png");
    private static final List<String> GUESSED = List.of("record", "resource", "removedFrom", "agent", "text");
    private static final Pattern PARAMETER = Pattern.compile("[{<](\\w+)[}>]");

    static Request get(String address) {
        return new Request("GET", address, HTML);
    }

    /**
     * A route with each planted name in its parameters, in each format, and with questions about the markers.
     *
     * @param admitted if not, the gate answers before any record is looked up, and two addresses are enough
     */
    static Stream<Request> of(Route route, boolean admitted, PlantedRegister planted) {
        List<String> paths = filled(route.path(), planted);
        Stream<Request> plain = paths.stream()
                .limit(admitted ? paths.size() : 2)
                .map(path -> new Request(route.method(), path, route.isApi() ? JSON : HTML));
        if (!admitted || !route.method().equals("GET")) {
            return plain;
        }
        Stream<Request> negotiated = paths.stream()
                .filter(path -> route.isCors() && !path.contains("."))
                .flatMap(path -> OTHER_TYPES.stream().map(accept -> new Request("GET", path, accept)));
        Stream<Request> questions = paths.stream()
                .filter(path -> path.equals(route.path()) && !path.contains("."))
                .flatMap(path -> questions(path, planted).map(query -> get(path + "?" + query)));
        return Stream.of(plain, negotiated, questions).flatMap(it -> it);
    }

    /** Searches, and guesses that are right or nearly so: a refusal must neither confirm nor correct them. */
    private static Stream<String> questions(String path, PlantedRegister planted) {
        String number = planted.markers().at("confidential identifier.identifierValue");
        String place = planted.markers().lastAt("storageLocation.value");
        Stream<String> searches =
                Stream.of(Markers.PREFIX, number, "987654", "shown").map(it -> "q=" + it);
        Stream<String> guesses = Stream.of(number, number.replaceFirst("q$", "z"))
                .map(guess -> GUESSED.stream().map(it -> it + "=" + guess).collect(Collectors.joining("&")));
        Stream<String> records = planted.ids().stream()
                .filter(it -> path.contains("report") && it.type() == RecordType.ACCESSION)
                .map(it -> "record=" + Addresses.encode(BaseUrl.DEFAULT.iri(it)));
        Stream<String> filters = Stream.of(
                "verb=ListRecords&metadataPrefix=oai_dc",
                "verb=ListIdentifiers&metadataPrefix=oai_dc&from=2025-01-01",
                "verb=ListSets",
                "query="
                        + Addresses.encode("SELECT * { (?s ?n ?text) <http://jena.apache.org/text#query> '"
                                + Markers.PREFIX + " OR shown OR 987654' }"),
                "verb=Identify",
                "source=" + number,
                "q=" + Markers.PREFIX.replaceFirst(".$", "x"),
                "q=" + number.replaceFirst("q$", "z"),
                "within=" + Addresses.encode(place),
                "at=" + Addresses.encode(place),
                "covers=1999",
                "missing=generalNote",
                "receivedTo=1999",
                "year=1999",
                "visibility=private",
                "sort=-changed",
                "page=x");
        return Stream.of(searches, guesses, records, filters).flatMap(it -> it);
    }

    /** The whole register in every format of export. */
    static Stream<Request> exports(boolean publicOnly) {
        return Stream.of(ExportFormat.values())
                .map(it -> get("/staff/export/download?format=" + it.key() + (publicOnly ? "&public=true" : "")));
    }

    /** Where a page leads: its links, and its GET forms with each choice made in turn. */
    static Stream<Request> offeredBy(Document page) {
        Stream<String> links =
                page.select("a[href], link[rel=alternate]").stream().map(it -> it.absUrl("href"));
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
            return ofType.stream()
                    .flatMap(
                            it -> before.chars().filter(letter -> letter == '/').count() > 2
                                    ? Stream.of(it)
                                    : Stream.of(it, it + ".ead.xml"));
        } else if (parameter.equals("type")) {
            return Stream.of(RecordType.values()).map(RecordType::path);
        }
        Stream<String> named = before.endsWith("/terms/") ? planted.localTerms() : planted.attachmentsUnder(before);
        return Stream.concat(named, Stream.of("open", "hidden", before.equals("/repositories/") ? "main" : "1"));
    }

    String path() {
        return address.replaceFirst("\\?.*", "");
    }

    @Override
    public String toString() {
        return method + " " + address + " as " + accept;
    }
}
