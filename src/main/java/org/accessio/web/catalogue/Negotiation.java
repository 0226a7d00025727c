package org.accessio.web.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.accessio.text.Messages;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Visit;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.graph.Graph;
import org.eclipse.jetty.http.DateGenerator;
import org.eclipse.jetty.http.HttpDateTime;

/**
 * The answer to a request for something that has several formats. The format is settled before anything is looked up,
 * so that no refusal tells a private record from an absent one.
 *
 * @param name the last segment of the address, without its suffix
 */
record Negotiation(Visit visit, String name, Format format) {
    private static final int TAG_LENGTH = 24;

    /** By the suffix of the address, or else by {@code Accept}. */
    static Negotiation to(Visit visit) {
        String path = visit.context().path().replaceFirst("/$", "");
        String segment = path.substring(path.lastIndexOf('/') + 1);
        int dot = segment.indexOf('.');
        if (dot >= 0) {
            Format format = Format.ofSuffix(segment.substring(dot + 1)).orElseThrow(HttpRefusal::notFound);
            return new Negotiation(visit, segment.substring(0, dot), format);
        }
        String accept = Objects.requireNonNullElse(visit.context().header("Accept"), "");
        Format format = Format.accepted(accept, visit.hasToken() ? Format.TURTLE : Format.HTML)
                .orElseThrow(Negotiation::notAcceptable);
        return new Negotiation(visit, segment, format);
    }

    boolean isHtml() {
        return format == Format.HTML;
    }

    void render(String template, Map<String, ?> parameters) {
        visit.render(template, parameters);
        send(visit, format.contentType(), Objects.requireNonNull(visit.context().result()));
    }

    void send(Graph graph) {
        send(RdfText.of(graph, format));
    }

    void send(String text) {
        send(visit, format.contentType(), text);
    }

    /** Says when what is asked for last changed, for {@link #send} to answer a conditional request by. */
    static void lastChanged(Visit visit, Instant at) {
        visit.context().header("Last-Modified", DateGenerator.formatDate(at));
    }

    /** Sets the tag, and tells whether the client has this very answer. */
    static boolean isHeld(Context context, String digest) {
        String tag = "\"" + digest + "\"";
        // Weak, because the same answer may or may not be compressed.
        context.header("ETag", "W/" + tag);
        String tags = context.header("If-None-Match");
        if (tags != null) {
            return Arrays.stream(tags.split(",", -1))
                    .map(it -> it.strip().replaceFirst("^W/", ""))
                    .anyMatch(it -> it.equals(tag) || it.equals("*"));
        }
        String since = context.header("If-Modified-Since");
        String changed = context.res().getHeader("Last-Modified");
        return since != null
                && changed != null
                && HttpDateTime.parseToEpoch(since) >= HttpDateTime.parseToEpoch(changed);
    }

    /** The tag is made from the answer itself, so a change to a private field does not show in it. */
    static void send(Visit visit, String contentType, String text) {
        Context context = visit.context();
        byte[] content = text.getBytes(UTF_8);
        boolean held = isHeld(
                context.contentType(contentType), DigestUtils.sha256Hex(content).substring(0, TAG_LENGTH));
        context.status(held ? 304 : 200).result(held ? new byte[0] : content);
    }

    private static HttpRefusal notAcceptable() {
        String types = Arrays.stream(Format.values()).map(Format::mediaType).collect(Collectors.joining(", "));
        return new HttpRefusal(406, Messages.get("catalogue.notAcceptable", types));
    }
}
