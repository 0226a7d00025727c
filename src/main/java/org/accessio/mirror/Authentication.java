package org.accessio.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** Answers a store's challenge, by Digest (RFC 7616) where it is offered and otherwise by Basic. */
final class Authentication {
    private static final Pattern PARAMETER =
            Pattern.compile("(\\w+)\\s*=\\s*(?:\"((?:[^\"\\\\]|\\\\.)*+)\"|([^\\s,]+))");
    private static final SecureRandom RANDOM = new SecureRandom();

    private final MirrorTarget.Credentials credentials;
    private Map<String, String> digest = Map.of();
    private boolean basic;
    private int uses;

    Authentication(MirrorTarget.Credentials credentials) {
        this.credentials = credentials;
    }

    /** Takes up the {@code WWW-Authenticate} headers of a 401. Until then nothing secret is sent. */
    void challenged(List<String> challenges) {
        digest = challenges.stream()
                .filter(it -> it.regionMatches(true, 0, "Digest ", 0, 7))
                .map(Authentication::parameters)
                .filter(it -> it.getOrDefault("algorithm", "MD5").matches("(?i)(MD5|SHA-256)(-sess)?"))
                .findFirst()
                .orElse(Map.of());
        basic = digest.isEmpty() && challenges.stream().anyMatch(it -> it.regionMatches(true, 0, "Basic", 0, 5));
        uses = 0;
    }

    /** Whether requests carry the secret. */
    boolean isSent() {
        return credentials.user().isEmpty() || basic || !digest.isEmpty();
    }

    /** The {@code Authorization} header for the next POST. */
    Optional<String> header(URI address) {
        if (credentials.user().isEmpty()) {
            return Optional.of("Bearer " + credentials.password());
        } else if (basic) {
            String pair = credentials.user() + ":" + credentials.password();
            return Optional.of("Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8)));
        }
        return digest.isEmpty() ? Optional.empty() : Optional.of(digestHeader(address));
    }

    private String digestHeader(URI address) {
        String path = (address.getRawPath().isEmpty() ? "/" : address.getRawPath())
                + (address.getRawQuery() == null ? "" : "?" + address.getRawQuery());
        String realm = digest.getOrDefault("realm", "");
        String nonce = digest.getOrDefault("nonce", "");
        String algorithm = digest.getOrDefault("algorithm", "MD5");
        String ownNonce = HexFormat.of().toHexDigits(RANDOM.nextLong());
        String count = HexFormat.of().toHexDigits(++uses);
        String secret = hash(algorithm, credentials.user(), realm, credentials.password());
        if (algorithm.toLowerCase(Locale.ROOT).endsWith("-sess")) {
            secret = hash(algorithm, secret, nonce, ownNonce);
        }
        String request = hash(algorithm, "POST", path);
        var header = new StringJoiner(", ", "Digest ", "")
                .add(quoted("username", credentials.user()))
                .add(quoted("realm", realm))
                .add(quoted("nonce", nonce))
                .add(quoted("uri", path))
                .add("algorithm=" + algorithm);
        if (digest.containsKey("qop")) {
            header.add("qop=auth").add("nc=" + count).add(quoted("cnonce", ownNonce));
            header.add(quoted("response", hash(algorithm, secret, nonce, count, ownNonce, "auth", request)));
        } else {
            header.add(quoted("response", hash(algorithm, secret, nonce, request)));
        }
        Optional.ofNullable(digest.get("opaque")).ifPresent(opaque -> header.add(quoted("opaque", opaque)));
        return header.toString();
    }

    private static Map<String, String> parameters(String challenge) {
        Map<String, String> parameters = new HashMap<>();
        PARAMETER
                .matcher(challenge)
                .results()
                .forEach(it -> parameters.putIfAbsent(
                        it.group(1).toLowerCase(Locale.ROOT),
                        it.group(2) == null ? it.group(3) : it.group(2).replaceAll("\\\\(.)", "$1")));
        return parameters;
    }

    private static String quoted(String name, String value) {
        return name + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }

    private static String hash(String algorithm, String... parts) {
        byte[] text = String.join(":", parts).getBytes(UTF_8);
        return algorithm.regionMatches(true, 0, "MD5", 0, 3) ? DigestUtils.md5Hex(text) : DigestUtils.sha256Hex(text);
    }
}
