package org.accessio.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.List;
import java.util.OptionalInt;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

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

    /** Where a browser on this machine finds the server, without a final slash. */
    public String address() {
        String name = host.matches("0\\.0\\.0\\.0|\\[?::]?") ? "localhost" : host;
        return "http://" + (name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name) + ":" + port;
    }

    /** Refuses, in one sentence, an address that cannot be listened on. Port 0 comes back as a port that is free. */
    public Listening checkFree() {
        try {
            InetAddress address = InetAddress.getByName(host);
            return at(tryPort(address, port)
                    .orElseThrow(() -> new Refusal(
                            tryPort(address, 0).isPresent()
                                    ? Messages.get("web.portBusy", port, host)
                                    : Messages.get("web.badHost", host))));
        } catch (UnknownHostException e) {
            throw new Refusal(Messages.get("web.badHost", host), e);
        }
    }

    /** Whether only this machine can reach the server. */
    public boolean isLoopback() throws UnknownHostException {
        return InetAddress.getByName(host).isLoopbackAddress();
    }

    Listening at(int otherPort) {
        return new Listening(host, otherPort, trustedProxies);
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

    private static OptionalInt tryPort(InetAddress address, int port) {
        try (ServerSocket trial = new ServerSocket(port, 1, address)) {
            return OptionalInt.of(trial.getLocalPort());
        } catch (IOException e) {
            return OptionalInt.empty();
        }
    }

    private boolean isTrusted(String address) {
        return trustedProxies.stream().anyMatch(proxy -> proxy.getHostAddress().equals(address));
    }
}
