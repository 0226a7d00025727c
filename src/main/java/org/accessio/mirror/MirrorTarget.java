package org.accessio.mirror;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/**
 * Where a copy is kept.
 *
 * @param update the store's SPARQL Update address
 * @param query its query address, when that is not one of the usual ones beside the first
 * @param graph the IRI of the named graph that holds the copy
 */
public record MirrorTarget(URI update, Optional<URI> query, String graph, Optional<Credentials> credentials) {

    /** A user of the other store. With no user, the password is a bearer token. */
    public record Credentials(String user, String password) {
        @Override
        public String toString() {
            return user;
        }
    }

    public MirrorTarget {
        graph = graphName(graph);
    }

    /** Reads the address of a store, which must not hold a password: it is shown, logged and backed up. */
    public static URI address(String text) {
        try {
            URI address = new URI(text.strip());
            if (String.valueOf(address.getRawAuthority()).contains("@")) {
                throw new Refusal(Messages.get("mirror.address.secret"));
            }
            if (address.getHost() == null
                    || address.getPort() > 65_535
                    || !String.valueOf(address.getScheme()).matches("https?")) {
                throw new Refusal(Messages.get("mirror.address"));
            }
            return address;
        } catch (URISyntaxException e) {
            throw new Refusal(Messages.get("mirror.address"));
        }
    }

    /** Checks the name of a graph. */
    public static String graphName(String text) {
        try {
            if (new URI(text).isAbsolute() && !text.startsWith("urn:x-arq:")) {
                return text;
            }
        } catch (URISyntaxException e) {
            throw new Refusal(Messages.get("mirror.graph", text), e);
        }
        throw new Refusal(Messages.get("mirror.graph", text));
    }

    /** The update address without its parameters, which some stores use for keys. */
    public String shown() {
        return update.getScheme() + "://" + update.getRawAuthority() + update.getRawPath();
    }

    /** Where queries may be answered, likeliest first. */
    List<URI> queryAddresses() {
        if (query.isPresent()) {
            return List.of(query.get());
        }
        String parent = shown().replaceFirst("/(update|statements)/?$", "");
        return Stream.of(update, URI.create(parent + "/query"), URI.create(parent + "/sparql"), URI.create(parent))
                .limit(parent.equals(shown()) ? 1 : 4)
                .toList();
    }
}
