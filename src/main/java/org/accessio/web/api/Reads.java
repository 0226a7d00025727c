package org.accessio.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.RecordType;
import org.accessio.search.Results;
import org.accessio.search.Search;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Visit;

/** Answers requests for a record or a list, with as much of each record as the asker's role may see. */
final class Reads {
    static final int USUAL_PAGE = 50;
    static final int LARGEST_PAGE = 500;

    private final Register register;
    private final Search search;

    /** One page of a list, as JSON. */
    record Listing(int total, int page, int pageSize, List<ObjectNode> items) {}

    Reads(Register register, Search search) {
        this.register = register;
        this.search = search;
    }

    void one(RecordId id, Visit visit) {
        register.read(() -> Representation.of(register.get(id), register, visit.audience()))
                .send(visit);
    }

    void list(RecordType type, Visit visit) {
        Parameters.allow(visit, Parameters.OF_LISTS);
        Selection selection = Selection.parse(visit.context().queryParamMap()).of(type);
        int page = visit.pageNumber();
        int size = pageSize(visit.query(Parameters.PAGE_SIZE));
        Results found = search.as(visit.audience()).find(selection, page, size);
        List<ObjectNode> items = register.read(() -> found.hits().stream()
                .flatMap(hit -> register.find(hit.id()).stream())
                .map(it -> Representation.of(it, register, visit.audience()).json())
                .toList());
        visit.json(new Listing(found.total(), page, size, items));
    }

    private static int pageSize(String typed) {
        if (typed.isEmpty()) {
            return USUAL_PAGE;
        }
        if (!typed.matches("[1-9][0-9]{0,5}") || Integer.parseInt(typed) > LARGEST_PAGE) {
            throw new HttpRefusal(400, Messages.get("api.badPageSize", LARGEST_PAGE));
        }
        return Integer.parseInt(typed);
    }
}
