package org.accessio.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts people's text into addresses and headers so that it stays text. */
public final class Addresses {
    private Addresses() {}

    /** Text as one segment of a path, or one value of a query string. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20").replace("*", "%2A");
    }

    /** A query string, without its question mark. */
    public static String query(Map<String, List<String>> parameters) {
        return parameters.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream().map(value -> encode(entry.getKey()) + "=" + encode(value)))
                .collect(Collectors.joining("&"));
    }

    /** The address, when it is a path on this server and so safe to redirect to. */
    public static Optional<String> local(String address) {
        return Optional.of(address).filter(it -> it.matches("/(?!/)[!-~&&[^\\\\]]{0,4000}"));
    }

    /** The path and query of a {@code Referer} header. */
    static Optional<String> ofReferrer(String referrer) {
        try {
            URI uri = new URI(referrer);
            return local(uri.getRawPath() + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery()));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** A {@code Content-Disposition} with the exact name, and a plain one for old clients (RFC 6266). */
    static String attachment(String fileName) {
        String exact = fileName.replaceAll("[\\p{Cc}\\p{Cf}/\\\\]", "_");
        String plain = Normalizer.normalize(exact, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9 ._-]", "_");
        String header = "attachment; filename=\"" + plain + "\"";
        return plain.equals(exact) ? header : header + "; filename*=UTF-8''" + encode(exact);
    }

    static String network(String address) {
        if (!address.matches("\\[?[\\p{XDigit}.]*:[\\p{XDigit}:.]*]?")) {
            return address;
        }
        try {
            // In brackets it is only ever parsed, never looked up.
            byte[] bytes = InetAddress.getByName(address.startsWith("[") ? address : "[" + address + "]")
                    .getAddress();
            return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 8));
        } catch (UnknownHostException e) {
            return address;
        }
    }
}
