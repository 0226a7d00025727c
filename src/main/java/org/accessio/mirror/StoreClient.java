package org.accessio.mirror;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Shortened;
import org.accessio.text.Words;

/** The SPARQL Protocol, spoken to one store. Every update that a mirror sends can safely be sent twice. */
final class StoreClient implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final Set<Integer> WORTH_RETRYING = Set.of(408, 429, 500, 502, 503, 504);
    private static final int LONGEST_REPLY = 1 << 20;

    // Redirects are not followed, so that the password goes only where the administrator said.
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(15))
            .build();
    private final MirrorTarget target;
    private final Optional<Authentication> authentication;
    private final List<Duration> pauses;
    private final CountDownLatch closed = new CountDownLatch(1);
    private List<URI> queryAddresses;

    private record Reply(int status, String body, List<String> challenges) {
        boolean isGood() {
            return status / 100 == 2;
        }
    }

    /** Tries again after each of the pauses before it gives up. */
    StoreClient(MirrorTarget target, List<Duration> pauses) {
        this.target = target;
        this.authentication = target.credentials().map(Authentication::new);
        this.pauses = pauses;
        this.queryAddresses = target.queryAddresses();
    }

    void update(String update) {
        Reply reply = post(target.update(), "update", update);
        if (!reply.isGood()) {
            throw refusal(reply);
        }
    }

    /** The values of the first variable of a SELECT. */
    List<String> select(String query) {
        for (URI address : queryAddresses) {
            Reply reply = post(address, "query", query);
            if (reply.status() == 401 || reply.status() == 403 || WORTH_RETRYING.contains(reply.status())) {
                throw refusal(reply);
            }
            Optional<List<String>> values = reply.isGood() ? values(reply.body()) : Optional.empty();
            if (values.isPresent()) {
                queryAddresses = List.of(address);
                return values.get();
            }
        }
        throw new Refusal(Messages.get("mirror.no-query", target.shown()));
    }

    private static Optional<List<String>> values(String json) {
        try {
            JsonNode answer = new ObjectMapper().readTree(json);
            String variable = answer.at("/head/vars/0").asText();
            return Optional.of(answer.at("/results/bindings"))
                    .filter(JsonNode::isArray)
                    .map(rows -> rows.valueStream()
                            .map(row -> row.path(variable).path("value").asText())
                            .toList());
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    private Reply post(URI address, String parameter, String text) {
        // A form is the one encoding that every store takes.
        String form = parameter + "=" + URLEncoder.encode(text, UTF_8);
        try {
            for (Iterator<Duration> pause = pauses.iterator(); ; ) {
                try {
                    Reply reply = authenticated(address, form);
                    if (!WORTH_RETRYING.contains(reply.status()) || !pause.hasNext()) {
                        return reply;
                    }
                } catch (IOException e) {
                    if (!pause.hasNext()) {
                        throw new Refusal(Messages.get("mirror.unreachable", target.shown()), e);
                    }
                }
                if (closed.await(pause.next().toMillis(), TimeUnit.MILLISECONDS)) {
                    throw new Refusal(Messages.get("mirror.stopped"));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(Messages.get("mirror.stopped"), e);
        }
    }

    private Reply authenticated(URI address, String form) throws IOException, InterruptedException {
        Reply reply = send(address, form);
        if (reply.status() == 401 && authentication.isPresent()) {
            authentication.get().challenged(reply.challenges());
            return send(address, form);
        }
        return reply;
    }

    private Reply send(URI address, String form) throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .header("Accept", "application/sparql-results+json, */*;q=0.1")
                .POST(HttpRequest.BodyPublishers.ofString(form));
        authentication.flatMap(it -> it.header(address)).ifPresent(it -> request.header("Authorization", it));
        var body = new ByteArrayOutputStream();
        var exchange = http.sendAsync(
                request.build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(
                        part -> part.filter(it -> body.size() < LONGEST_REPLY).ifPresent(body::writeBytes)));
        try {
            // The client's own timeout ends with the headers, and would wait for ever on a body that stalls.
            HttpResponse<Void> response = exchange.get(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS);
            return new Reply(
                    response.statusCode(),
                    body.toString(UTF_8),
                    response.headers().allValues("WWW-Authenticate"));
        } catch (ExecutionException | TimeoutException e) {
            exchange.cancel(true);
            throw new IOException(e);
        }
    }

    private Refusal refusal(Reply reply) {
        String said = Shortened.to(
                200,
                reply.body()
                        .replaceAll("<[^>]{0,200}>", " ")
                        .replaceAll("[\\p{Cc}\\s]+", " ")
                        .strip());
        // A store may quote what it was sent.
        String reason = target.credentials()
                .map(MirrorTarget.Credentials::password)
                .filter(it -> !it.isEmpty())
                .map(it -> said.replace(it, "…"))
                .orElse(said);
        if (reply.status() == 401 || reply.status() == 403) {
            boolean sent = authentication.filter(Authentication::isSent).isPresent();
            Words advice = Messages.get(
                    !sent
                            ? "mirror.sign-in"
                            : target.credentials().orElseThrow().user().isEmpty()
                                    ? "mirror.tokenDenied"
                                    : "mirror.denied",
                    target.shown());
            return new Refusal(Words.join(
                    " ",
                    sent
                            ? List.of(advice, Messages.get("mirror.says", reason))
                            : List.of(advice, Messages.get("mirror.orToken"), Messages.get("mirror.says", reason))));
        }
        return new Refusal(Messages.get("mirror.refused", target.shown(), reply.status(), reason));
    }

    /** Also ends, from another thread, a request or a pause in progress. */
    @Override
    public void close() {
        closed.countDown();
        http.shutdownNow();
    }
}
