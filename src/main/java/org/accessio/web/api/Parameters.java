package org.accessio.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.accessio.search.Facet;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.text.Nearest;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Visit;

/** The query parameters of the API. */
final class Parameters {
    static final String PAGE = "page";
    static final String PAGE_SIZE = "pageSize";
    static final String NUMBER = "number";
    static final String YEAR = "year";
    static final String NEXT = "next";
    static final String NOTE = "note";
    static final String REASON = "reason";

    /** The type is not among them, because the address gives it. */
    static final List<Facet> FILTERS =
            Stream.of(Facet.values()).filter(it -> it != Facet.TYPE).toList();

    static final List<String> OF_LISTS = Stream.concat(
                    Stream.of(Selection.WORDS, Selection.SORT, PAGE, PAGE_SIZE),
                    FILTERS.stream().map(Facet::parameter))
            .toList();

    private Parameters() {}

    /** Refuses any other parameter: a misspelt filter that was passed over would give a wrong total. */
    static void allow(Visit visit, List<String> known) {
        try {
            // Javalin drops a value that it cannot decode, such as "100%".
            String unused =
                    URLDecoder.decode(Objects.requireNonNullElse(visit.context().queryString(), ""), UTF_8);
        } catch (IllegalArgumentException e) {
            throw new HttpRefusal(400, Messages.get("web.malformed"));
        }
        for (String name : visit.context().queryParamMap().keySet()) {
            if (!known.contains(name) && !name.equals("lang") && !name.isEmpty()) {
                throw new HttpRefusal(
                        400,
                        Messages.get(
                                "api.unknownParameter",
                                name,
                                Nearest.to(name, known).orElse("")));
            }
        }
    }
}
