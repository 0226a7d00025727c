package org.accessio.web;

import java.net.InetAddress;
import java.util.List;

/**
 * Where the server listens.
 *
 * @param port 0 takes any free port
 * @param trustedProxies the proxies whose {@code X-Forwarded-For} header is believed
 */
public record Listening(String host, int port, List<InetAddress> trustedProxies) {
    public Listening {
        trustedProxies = List.copyOf(trustedProxies);
    }

    public static Listening onLoopback(int port) {
        return new Listening("127.0.0.1", port, List.of());
    }

    /** The visitor's address: the nearest one in the chain of forwarding that is not a trusted proxy. */
    String client(String peer, List<String> forwardedFor) {
        String client = peer.replace("[", "").replace("]", "");
        for (String earlier :
                List.of(String.join(",", forwardedFor).split(",", -1)).reversed()) {
            if (!isTrusted(client) || earlier.isBlank()) {
                break;
            }
            client = earlier.strip();
        }
        return client;
    }

    private boolean isTrusted(String address) {
        return trustedProxies.stream().anyMatch(proxy -> proxy.getHostAddress().equals(address));
    }
}
