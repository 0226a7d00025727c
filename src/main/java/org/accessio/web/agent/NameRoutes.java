package org.accessio.web.agent;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.agent.NameGroups;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.Pagination;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.change.ChangeRoutes;

/** From the names of sources to agents, one group at a time. */
final class NameRoutes implements Routes {
    private static final String PATH = "/staff/names";
    private static final int PAGE_SIZE = 25;

    private final Register register;

    NameRoutes(Register register) {
        this.register = register;
    }

    @Override
    public void addTo(Router router) {
        router.get(PATH, Access.ARCHIVIST, this::show);
        router.post(PATH, Access.ARCHIVIST, this::link);
    }

    private void show(Visit visit) {
        List<NameGroups.Group> groups = new NameGroups(register).all();
        Pagination pagination = new Pagination(visit.pageNumber(), PAGE_SIZE, groups.size());
        visit.render(
                "agent/names.jte",
                Map.of("groups", pagination.of(groups), "pagination", pagination, "register", register));
    }

    private void link(Visit visit) {
        RecordId agent = RecordId.of(RecordType.AGENT, visit.form("agent"))
                .map(it -> register.get(it).id())
                .orElse(RecordId.fresh(RecordType.AGENT));
        Set<String> spellings = visit.context().formParams("spelling").stream()
                .map(it -> it.replace("\r\n", "\n"))
                .collect(Collectors.toSet());
        try {
            ChangeSet done = new ChangeSets(register)
                    .apply(
                            visit.user().name(),
                            new NameGroups(register).linking(agent, visit.form("name"), spellings),
                            "");
            ChangeRoutes.offerUndo(
                    visit,
                    Messages.count(
                            "agent.names.done",
                            done.updated(),
                            register.get(agent).heading()),
                    done);
        } catch (Refusal refusal) {
            visit.warn(refusal.words());
        }
        visit.redirect(PATH + "?page=" + visit.pageNumber());
    }
}
