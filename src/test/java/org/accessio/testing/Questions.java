package org.accessio.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.accessio.web.sparql.QueryDesk;

/** Asks the public endpoint. */
public final class Questions {
    private Questions() {}

    public static Reply ask(TestClient client, String query, String format) {
        String prefixes = QueryDesk.PREFIXES.entrySet().stream()
                .map(it -> "PREFIX %s <%s> ".formatted(it.getKey().replace(":", "") + ":", it.getValue()))
                .collect(Collectors.joining());
        return client.send("POST", "/sparql?format=" + format, "application/sparql-query", prefixes + "\n" + query);
    }
    /** The lines of the answer as CSV, without the headings. */
    public static List<String> rows(TestClient client, String query) {
        Reply reply = ask(client, query, "csv");
        assertThat(reply.status()).as(reply::toString).isEqualTo(200);
        return reply.body().lines().skip(1).toList();
    }
}
