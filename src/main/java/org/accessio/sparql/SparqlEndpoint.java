package org.accessio.sparql;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Clock;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.accessio.sparql.QueryRefusal.Reason;
import org.apache.jena.sparql.core.DatasetGraph;

/**
 * A query-only SPARQL 1.1 Protocol service over one graph. Fuseki reads the request; the query then waits its turn and
 * runs within the limits. Refusals are thrown, for the web layer to word in the reader's language.
 */
public final class SparqlEndpoint {
    /** An answer this small goes into the socket's buffer at once, however slowly the client reads. */
    private static final int SMALL_ANSWER = 64 * 1024;

    private final QueryRunner runner;
    private final Supplier<QueryLimits> limits;
    private final Supplier<String> address;
    private final AnswerCache cache;
    private final RateLimit rate;
    private final Admission admission = new Admission();
    private final AtomicLong bytesBeingSent = new AtomicLong();

    /**
     * Serves the default graph of a dataset.
     *
     * @param commitNumber rises with every change to the dataset, once that change can be read
     * @param limits asked at each request, so that a changed setting needs no restart
     * @param address the endpoint's own URL
     */
    public SparqlEndpoint(
            DatasetGraph dataset,
            LongSupplier commitNumber,
            Supplier<QueryLimits> limits,
            Supplier<String> address,
            Clock clock) {
        this(new QueryRunner(dataset), commitNumber, limits, address, clock);
    }

    public SparqlEndpoint(
            QueryRunner runner,
            LongSupplier commitNumber,
            Supplier<QueryLimits> limits,
            Supplier<String> address,
            Clock clock) {
        this.runner = runner;
        this.limits = limits;
        this.address = address;
        this.cache = new AnswerCache(commitNumber);
        this.rate = new RateLimit(clock);
    }

    /**
     * Answers a GET or a POST. A GET with no query gets the service description.
     *
     * @param client who is asking, for the limits on rate and on places in the queue
     */
    public void serve(HttpServletRequest request, HttpServletResponse response, String client) throws IOException {
        QueryLimits now = limits();
        rate.count(client, now.perMinute());
        ProtocolRequest asked = ProtocolRequest.read(request, response, now, QueryText.graphName(address.get()));
        Answer answer = asked.query()
                .map(query -> answer(query, asked.formats(), client, now))
                .orElseGet(() -> ServiceDescription.of(address.get(), asked.formats(), now));
        if (request.getParameter("download") != null) {
            response.setHeader(
                    "Content-Disposition",
                    "attachment; filename=answer." + answer.format().extension());
        }
        send(answer, response, now);
    }

    /** Answers a query that came some other way, such as from a form, under the same limits. */
    public Answer answer(String query, FormatChoice formats, String client) {
        QueryLimits now = limits();
        rate.count(client, now.perMinute());
        return answer(query, formats, client, now);
    }

    public String address() {
        return address.get();
    }

    /** The limits in force, which a small heap may have lowered. */
    public QueryLimits limits() {
        return limits.get().within(Runtime.getRuntime().maxMemory());
    }

    private Answer answer(String query, FormatChoice formats, String client, QueryLimits now) {
        return cache.get(
                query,
                formats,
                now,
                () -> admission.run(client, now, () -> runner.answer(query, address.get(), formats, now)));
    }

    /** Slow readers hold neither a place nor a transaction, but they do hold memory, so that is bounded too. */
    private void send(Answer answer, HttpServletResponse response, QueryLimits now) throws IOException {
        long held = answer.size() > SMALL_ANSWER ? answer.size() : 0;
        try {
            if (bytesBeingSent.addAndGet(held) > now.resultBytes() * now.concurrency() && held > 0) {
                throw new QueryRefusal(Reason.BUSY, "sparql.busy");
            }
            response.setStatus(HttpServletResponse.SC_OK);
            response.setContentType(answer.format().mediaType() + ";charset=utf-8");
            // With the length declared, a client also notices a connection that breaks midway.
            response.setContentLengthLong(answer.size());

            answer.writeTo(response.getOutputStream());
        } finally {
            bytesBeingSent.addAndGet(-held);
        }
    }
}
