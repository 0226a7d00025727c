package org.accessio.web.agent;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.accessio.agent.Agents;
import org.accessio.app.Archive;
import org.accessio.changeset.ChangePreview;
import org.accessio.changeset.ChangeSet;
import org.accessio.changeset.ChangeSets;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.FieldError;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.change.ChangeRoutes;
import org.accessio.web.change.Previews;
import org.accessio.web.record.RecordPaths;
import org.accessio.web.record.TypedLink;

/** Linking sources to an agent, and merging duplicates. */
public final class AgentRoutes implements Routes {
    private static final int MOST_OFFERED = 500;

    private final Archive archive;
    private final Register register;
    private final Agents agents;

    public AgentRoutes(Archive archive) {
        this.archive = archive;
        this.register = archive.register();
        this.agents = new Agents(register);
    }

    @Override
    public void addTo(Router router) {
        String route = RecordPaths.route(RecordType.AGENT);
        router.get(route + "/sources", Access.ARCHIVIST, this::sources);
        router.post(route + "/sources", Access.ARCHIVIST, this::linkSources);
        router.get(route + "/merge", Access.ARCHIVIST, this::previewMerge);
        router.post(route + "/merge", Access.ARCHIVIST, this::merge);
        new NameRoutes(register).addTo(router);
        new ErasureRoutes(archive).addTo(router);
    }

    private void sources(Visit visit) {
        StoredRecord agent = agent(visit);
        List<StoredRecord> found = agents.unlinkedSources(agent);
        visit.render(
                "agent/sources.jte",
                Map.of(
                        "agent",
                        agent,
                        "records",
                        found.stream().limit(MOST_OFFERED).toList()));
    }

    private void linkSources(Visit visit) {
        StoredRecord agent = agent(visit);
        Set<RecordId> chosen = RecordPaths.ticked(visit);
        ChangeSet done = new ChangeSets(register).apply(visit.user().name(), agents.linking(agent, chosen), "");
        ChangeRoutes.offerUndo(visit, Messages.count("agent.linked", chosen.size()), done)
                .redirect(RecordPaths.page(agent.id()));
    }

    private void mergeForm(Visit visit, List<FieldError> errors) {
        visit.render(
                "agent/merge.jte",
                Map.of("agent", agent(visit), "typed", visit.form("other") + visit.query("other"), "errors", errors));
    }

    private void previewMerge(Visit visit) {
        StoredRecord duplicate = agent(visit);
        if (visit.query("other").isEmpty()) {
            mergeForm(visit, List.of());
            return;
        }
        try {
            StoredRecord kept =
                    register.get(register.resolve(List.of(RecordType.AGENT), TypedLink.in(visit::query, "other")));
            ChangePreview preview = new ChangeSets(register)
                    .preview(
                            visit.user().name(),
                            agents.merging(duplicate.id(), kept.id()).work());
            Previews.show(visit, preview, "agent/mergePreview.jte", Map.of("agent", duplicate, "kept", kept));
        } catch (Refusal refusal) {
            mergeForm(visit.status(422), List.of(new FieldError("other", refusal.words())));
        }
    }

    private void merge(Visit visit) {
        StoredRecord duplicate = agent(visit);
        try {
            RecordId kept = register.resolve(List.of(RecordType.AGENT), TypedLink.in(visit::form, "other"));
            ChangeSet done = new ChangeSets(register)
                    .apply(visit.user().name(), agents.merging(duplicate.id(), kept), visit.form("fingerprint"));
            ChangeRoutes.offerUndo(visit, Messages.get("agent.merged", duplicate.heading()), done)
                    .redirect(RecordPaths.page(kept));
        } catch (ChangePreview.Outdated outdated) {
            visit.warn(outdated.words())
                    .redirect(visit.context().path() + "?other=" + Addresses.encode(visit.form("other")));
        } catch (Refusal refusal) {
            mergeForm(visit.status(422), List.of(new FieldError("other", refusal.words())));
        }
    }

    private StoredRecord agent(Visit visit) {
        return register.get(RecordPaths.id(RecordType.AGENT, visit));
    }
}
