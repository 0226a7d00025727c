package org.accessio.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A server's answer. */
public final class Reply {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final TestClient client;
    private final HttpResponse<byte[]> response;

    Reply(TestClient client, HttpResponse<byte[]> response) {
        this.client = client;
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    /** The header's first value; empty when it is absent. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public List<String> headers(String name) {
        return response.headers().allValues(name);
    }

    public byte[] bytes() {
        return response.body();
    }

    public String body() {
        return new String(response.body(), UTF_8);
    }

    public Document html() {
        return Jsoup.parse(body(), response.uri().toString());
    }

    /** What a person reads in the page's main part. */
    public String text() {
        return html().select("main").text();
    }

    public JsonNode json() {
        try {
            return JSON.readTree(response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(toString(), e);
        }
    }

    /** Follows this redirect, failing when the answer is something else. */
    public Reply follow() {
        if (status() / 100 != 3) {
            throw new AssertionError("Expected a redirect, but got " + this);
        }
        return client.get(response.uri().resolve(header("Location")).toString());
    }

    @Override
    public String toString() {
        return status() + " for " + response.uri() + ": "
                + (header("Content-Type").contains("html") ? text() : body());
    }
}
