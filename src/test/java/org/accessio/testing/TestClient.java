package org.accessio.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.accessio.web.Addresses;
import org.jsoup.nodes.FormElement;

/**
 * One visitor. It keeps cookies and does not follow redirects. Headers and fields are given as name, value, name,
 * value. An address is a path or a full IRI; either way the request goes to the test's own server.
 */
public final class TestClient {
    private static final Map<String, HttpClient> CONNECTIONS = new ConcurrentHashMap<>();
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String BOUNDARY = "----boundary-of-a-test";

    private final String server;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private final Map<String, String> usualHeaders = new LinkedHashMap<>();

    public TestClient(String server) {
        this.server = server;
    }

    /** Closes the idle connections to a server, for which it would wait a second when it stops. */
    static void hangUp(String server) {
        Optional.ofNullable(CONNECTIONS.remove(server)).ifPresent(HttpClient::shutdown);
    }

    private HttpClient http() {
        return CONNECTIONS.computeIfAbsent(
                server,
                unused -> HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .proxy(HttpClient.Builder.NO_PROXY)
                        .build());
    }

    public TestClient withHeader(String name, String value) {
        usualHeaders.put(name, value);
        return this;
    }

    public TestClient withCookie(String name, String value) {
        cookies.put(name, value);
        return this;
    }

    public TestClient inFrench() {
        return withHeader("Accept-Language", "fr-CA");
    }

    public Reply get(String address, String... headers) {
        return send("GET", address, BodyPublishers.noBody(), headers);
    }

    /** Posts a form, adding the token that the server's own forms carry. */
    public Reply post(String address, String... fields) {
        return send("POST", address, FORM, Addresses.query(withToken(fields)));
    }

    /** Sends a form of the page as a browser would: the fields as shown, but for those given, and no button. */
    public Reply submit(Reply page, String formSelector, String... changes) {
        FormElement form = page.html().expectForm(formSelector);
        Map<String, List<String>> fields = new LinkedHashMap<>();
        form.select("[type=submit], button").remove();
        form.formData()
                .forEach(field -> fields.computeIfAbsent(field.key(), name -> new ArrayList<>())
                        .add(field.value()));
        fields.putAll(pairs(changes));
        String action = form.hasAttr("action") ? form.absUrl("action") : form.baseUri();
        return form.attr("method").equals("get")
                ? get(action.replaceFirst("\\?.*", "") + "?" + Addresses.query(fields))
                : send("POST", action, FORM, Addresses.query(fields));
    }

    public Reply upload(String address, String field, String fileName, byte[] content, String... fields) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        String start = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"";
        withToken(fields)
                .forEach((name, values) -> values.forEach(
                        value -> body.writeBytes((start + name + "\"\r\n\r\n" + value + "\r\n").getBytes(UTF_8))));
        body.writeBytes((start + field + "\"; filename=\"" + fileName + "\"\r\n\r\n").getBytes(UTF_8));
        body.writeBytes(content);
        body.writeBytes(("\r\n--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        String type = "multipart/form-data; boundary=" + BOUNDARY;
        return send("POST", address, BodyPublishers.ofByteArray(body.toByteArray()), "Content-Type", type);
    }

    public Reply json(String method, String address, String json, String... headers) {
        return send(method, address, "application/json", json, headers);
    }

    public Reply send(String method, String address, String contentType, String body, String... headers) {
        List<String> all = new ArrayList<>(List.of("Content-Type", contentType));
        all.addAll(List.of(headers));
        return send(method, address, BodyPublishers.ofString(body), all.toArray(String[]::new));
    }

    public Reply send(String method, String address, BodyPublisher body, String... headers) {
        URI uri =
                URI.create(server + address.replaceFirst("^https?://[^/]*", "").replaceFirst("#.*", ""));
        HttpRequest.Builder request =
                HttpRequest.newBuilder(uri).method(method, body).timeout(Duration.ofMinutes(2));
        usualHeaders.forEach(request::setHeader);
        pairs(headers).forEach((name, values) -> request.setHeader(name, values.getLast()));
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
        try {
            HttpResponse<byte[]> response = exchange(request.build());
            response.headers().allValues("Set-Cookie").forEach(this::keep);
            return new Reply(this, response);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** As a browser does, it asks again if the server had closed the kept-alive connection. */
    private HttpResponse<byte[]> exchange(HttpRequest request) throws IOException, InterruptedException {
        try {
            return http().send(request, HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            if (!String.valueOf(e.getMessage()).contains("received no bytes")) {
                throw e;
            }
            return http().send(request, HttpResponse.BodyHandlers.ofByteArray());
        }
    }

    /** The form token that the server gives this visitor now. */
    public String csrf() {
        Reply page = get("/staff/account", "Accept", "text/html");
        return (page.status() == 200 ? page : get("/sign-in"))
                .html()
                .expectFirst("[name=_csrf]")
                .val();
    }

    private Map<String, List<String>> withToken(String[] fields) {
        Map<String, List<String>> all = pairs(fields);
        all.computeIfAbsent("_csrf", name -> List.of(csrf()));
        return all;
    }

    private void keep(String setCookie) {
        String[] cookie = setCookie.replaceFirst(";.*", "").split("=", 2);
        cookies.put(cookie[0], cookie[1]);
    }

    private static Map<String, List<String>> pairs(String[] namesAndValues) {
        Map<String, List<String>> pairs = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            pairs.computeIfAbsent(namesAndValues[i], name -> new ArrayList<>()).add(namesAndValues[i + 1]);
        }
        return pairs;
    }
}
