package org.accessio.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.accessio.sparql.QueryRefusal.Reason;
import org.apache.jena.fuseki.Fuseki;
import org.apache.jena.fuseki.server.DataAccessPointRegistry;
import org.apache.jena.fuseki.server.OperationRegistry;
import org.apache.jena.fuseki.servlets.ActionErrorException;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.SPARQL_QueryDataset;
import org.apache.jena.fuseki.system.ActionCategory;
import org.apache.jena.riot.WebContent;
import org.slf4j.helpers.NOPLogger;

/**
 * What a SPARQL Protocol request asks for.
 *
 * @param query empty when it asks for the service description
 */
record ProtocolRequest(Optional<String> query, FormatChoice formats) {
    /** A character takes at most three bytes, and each byte three more when it is percent-encoded. */
    private static final int MOST_BYTES_PER_CHARACTER = 9;

    static ProtocolRequest read(
            HttpServletRequest given, HttpServletResponse response, QueryLimits limits, String graph) {
        // Fuseki refuses HEAD, which is answered as GET is.
        HttpServletRequest request = new HttpServletRequestWrapper(given) {
            @Override
            public String getMethod() {
                return given.getMethod().equals("HEAD") ? "GET" : given.getMethod();
            }
        };
        if (request.getContentLengthLong() > (long) MOST_BYTES_PER_CHARACTER * limits.queryLength() + 1024) {
            throw QueryText.tooLong(limits);
        }
        checkParameters(request, graph);
        if (!request.getMethod().equals("POST") && request.getParameter("query") == null) {
            return new ProtocolRequest(Optional.empty(), formats(request));
        }
        var reader = new QueryReader(limits);
        try {
            HttpAction action = action(request, response);
            reader.validate(action);
            reader.execute(action);
        } catch (ActionErrorException e) {
            throw e.getRC() == Reason.MEDIA_TYPE.status()
                    ? new QueryRefusal(Reason.MEDIA_TYPE, "sparql.request")
                    : new QueryRefusal(Reason.REQUEST, "sparql.request");
        }
        return new ProtocolRequest(Optional.of(reader.query), formats(request));
    }

    private static void checkParameters(HttpServletRequest request, String graph) {
        Map<String, String[]> parameters;
        try {
            parameters = request.getParameterMap();
        } catch (RuntimeException e) {
            // Jetty's way of reporting a form that is broken or too large.
            throw new QueryRefusal(Reason.REQUEST, "sparql.request");
        }
        if (parameters.containsKey("update")
                || String.valueOf(request.getContentType()).startsWith(WebContent.contentTypeSPARQLUpdate)) {
            throw new QueryRefusal(Reason.NOT_ALLOWED, "sparql.update");
        }
        // Some clients always send these, empty.
        if (Stream.of("default-graph-uri", "named-graph-uri")
                .flatMap(name -> Arrays.stream(parameters.getOrDefault(name, new String[0])))
                .anyMatch(value -> !value.isBlank() && !value.equals(graph))) {
            throw new QueryRefusal(Reason.NOT_ALLOWED, "sparql.dataset");
        }
    }

    private static FormatChoice formats(HttpServletRequest request) {
        String named = Optional.ofNullable(request.getParameter("format")).orElse(request.getParameter("output"));
        return named == null || named.isBlank()
                ? FormatChoice.accepting(request.getHeader("Accept"))
                : FormatChoice.named(named).orElse(new FormatChoice(Optional.empty(), Optional.empty()));
    }

    private static HttpAction action(HttpServletRequest request, HttpServletResponse response) {
        ServletContext context = request.getServletContext();
        synchronized (ProtocolRequest.class) {
            // Fuseki expects its registries. They stay empty, so none of its other services can be reached.
            if (context.getAttribute(Fuseki.attrOperationRegistry) == null) {
                OperationRegistry.set(context, OperationRegistry.createEmpty());
                DataAccessPointRegistry.set(context, new DataAccessPointRegistry());
            }
        }
        // Fuseki would log each query, and a query by staff can name a donor.
        return new HttpAction(0, NOPLogger.NOP_LOGGER, ActionCategory.ACTION, request, response);
    }

    /** Fuseki's query service, up to the point where it has found the text of the query. */
    private static final class QueryReader extends SPARQL_QueryDataset {
        private final QueryLimits limits;
        private String query = "";

        QueryReader(QueryLimits limits) {
            this.limits = limits;
        }

        @Override
        protected void executeBody(HttpAction action) {
            // Fuseki would read a body of any length, and unpack a compressed one.
            int most = 3 * limits.queryLength();
            try {
                byte[] body = action.getRequestInputStreamRaw().readNBytes(most + 1);
                if (body.length > most) {
                    throw QueryText.tooLong(limits);
                }
                query = UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
            } catch (IOException e) {
                throw new QueryRefusal(Reason.REQUEST, "sparql.request");
            }
        }

        @Override
        protected void execute(String text, HttpAction action) {
            query = text;
        }
    }
}
