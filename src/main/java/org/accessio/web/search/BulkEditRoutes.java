package org.accessio.web.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.app.Archive;
import org.accessio.bulk.BulkEdit;
import org.accessio.bulk.BulkEdit.Action;
import org.accessio.bulk.BulkEdit.Step;
import org.accessio.changeset.ChangePreview;
import org.accessio.exchange.layout.Target;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.Addresses;
import org.accessio.web.FieldError;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.change.ChangeRoutes;
import org.accessio.web.change.Previews;

/** One edit to the ticked records or to a whole list. Its preview and its run go on apart from the request, so that they can show progress. */
final class BulkEditRoutes implements Routes {
    private static final String PATH = "/staff/edit";
    private static final String AGAIN = "again";
    private static final int STEPS = 3;
    private static final int PATIENCE_SECONDS = 3;

    private final Archive archive;
    private final Cache<String, Job> jobs = Caffeine.newBuilder()
            .expireAfterAccess(Duration.ofMinutes(30))
            .maximumSize(20)
            .build();
    private final AtomicBoolean stopping = new AtomicBoolean();

    /** The list and the form that an edit came from, and what was typed there. */
    private record Origin(String list, String form, Map<String, List<String>> typed) {}

    /** A preview, or the run that follows it. */
    private record Job(
            String user,
            BulkEdit edit,
            Origin origin,
            boolean stores,
            AtomicInteger done,
            CompletableFuture<BulkEdit.Outcome> outcome) {}

    BulkEditRoutes(Archive archive) {
        this.archive = archive;
    }

    @Override
    public void addTo(Router router) {
        router.get(PATH, Access.ARCHIVIST, visit -> form(visit, List.of()));
        router.post(PATH, Access.ARCHIVIST, this::preview).redisplay(visit -> form(visit, List.of()));
        router.get(PATH + "/{id}", Access.ARCHIVIST, this::show);
        router.post(PATH + "/{id}", Access.ARCHIVIST, this::confirm);
        router.whenStopping(() -> stopping.set(true));
    }

    private List<RecordId> records(Visit visit) {
        List<RecordId> ticked = visit.context().queryParams("record").stream()
                .flatMap(it -> RecordId.ofPath(it).stream())
                .toList();
        Selection selection = SearchRoutes.selection(visit);
        List<RecordId> ids = ticked.isEmpty() && !selection.types().isEmpty()
                ? archive.search().as(Audience.STAFF).ids(selection)
                : ticked;
        if (ids.stream().map(RecordId::type).distinct().count() != 1) {
            throw new Refusal(Messages.get("edit.chooseRecords"));
        }
        return ids;
    }

    private void form(Visit visit, List<FieldError> errors) {
        List<RecordId> ids = records(visit);
        visit.render(
                "search/edit.jte",
                Map.of(
                        "count",
                        ids.size(),
                        "errors",
                        errors,
                        "back",
                        back(visit, ids),
                        "action",
                        PATH + "?" + Addresses.query(visit.context().queryParamMap()),
                        "targets",
                        Target.editable(
                                archive.register().schema(), ids.getFirst().type()),
                        "typed",
                        typed(visit),
                        "steps",
                        STEPS));
    }

    /** What was just posted, or else what was typed for the preview that the user has come back from. */
    private Function<String, String> typed(Visit visit) {
        Job earlier = jobs.getIfPresent(visit.query(AGAIN));
        return earlier == null
                        || visit.page().isAnswer()
                        || !earlier.user().equals(visit.user().name())
                ? visit::form
                : name -> String.join("", earlier.origin().typed().getOrDefault(name, List.of()));
    }

    private static String back(Visit visit, List<RecordId> ids) {
        return ListAddress.showing(
                        SearchRoutes.selection(visit).of(ids.getFirst().type()))
                .link();
    }

    private void preview(Visit visit) {
        List<RecordId> ids = records(visit);
        List<Step> steps = IntStream.range(0, STEPS)
                .filter(it -> !visit.form("key-" + it).isEmpty())
                .boxed()
                .flatMap(at -> Stream.of(Action.values())
                        .filter(it -> it.name().equals(visit.form("action-" + at)))
                        .map(it -> new Step(
                                it,
                                visit.form("key-" + at),
                                visit.form((it == Action.COPY ? "from-" : "value-") + at))))
                .toList();
        String id = UUID.randomUUID().toString();
        String user = visit.user().name();
        try {
            BulkEdit edit = new BulkEdit(archive.register(), ids.getFirst().type(), ids, steps);
            Map<String, List<String>> query =
                    new LinkedHashMap<>(visit.context().queryParamMap());
            query.put(AGAIN, List.of(id));
            Origin origin = new Origin(
                    back(visit, ids),
                    PATH + "?" + Addresses.query(query),
                    visit.context().formParamMap());
            jobs.put(id, start(user, edit, origin, false, progress -> edit.preview(user, progress)));
            visit.redirect(PATH + "/" + id);
        } catch (Refusal refusal) {
            form(visit.status(422), List.of(new FieldError("key-0", refusal.words())));
        }
    }

    private void confirm(Visit visit) {
        Job seen = job(visit);
        boolean leaveOut = !visit.form("leaveOut").isEmpty();
        String fingerprint = visit.form("fingerprint");
        if (fingerprint.isEmpty()) {
            throw HttpRefusal.notFound();
        }
        // A second click finds the run under way.
        jobs.asMap()
                .computeIfPresent(
                        visit.path("id"),
                        (id, job) -> job.stores()
                                ? job
                                : start(
                                        seen.user(),
                                        seen.edit(),
                                        seen.origin(),
                                        true,
                                        progress -> seen.edit().apply(seen.user(), leaveOut, fingerprint, progress)));
        visit.redirect(PATH + "/" + visit.path("id"));
    }

    private Job start(
            String user, BulkEdit edit, Origin origin, boolean stores, Function<IntConsumer, BulkEdit.Outcome> work) {
        AtomicInteger done = new AtomicInteger();
        return new Job(
                user,
                edit,
                origin,
                stores,
                done,
                CompletableFuture.supplyAsync(
                        () -> work.apply(count -> {
                            done.set(count);
                            if (stopping.get()) {
                                throw new CancellationException();
                            }
                        }),
                        task -> Thread.ofPlatform().name("bulk edit").start(task)));
    }

    private void show(Visit visit) {
        Job job = job(visit);
        boolean finished = job.outcome()
                .handle((outcome, failure) -> true)
                .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
        if (!finished) {
            visit.context().header("Refresh", "1");
            visit.render(
                    "web/waiting.jte",
                    Map.of(
                            "title",
                            Messages.get("edit.title"),
                            "progress",
                            Messages.get(
                                    "edit.progress",
                                    job.done().get(),
                                    job.edit().size())));
        } else if (job.outcome().isCompletedExceptionally()
                && job.outcome().exceptionNow() instanceof ChangePreview.Outdated outdated) {
            jobs.put(
                    visit.path("id"),
                    start(
                            job.user(),
                            job.edit(),
                            job.origin(),
                            false,
                            progress -> job.edit().preview(job.user(), progress)));
            visit.warn(outdated.words()).redirect(PATH + "/" + visit.path("id"));
        } else if (job.outcome().isCompletedExceptionally()
                && job.outcome().exceptionNow() instanceof RuntimeException failure) {
            throw failure;
        } else {
            show(visit, job, job.outcome().join());
        }
    }

    private void show(Visit visit, Job job, BulkEdit.Outcome outcome) {
        if (outcome.stored().isPresent()) {
            ChangeRoutes.offerUndo(
                            visit,
                            Messages.count("edit.done", outcome.updated()),
                            outcome.stored().get())
                    .redirect(job.origin().list());
            return;
        }
        jobs.put(visit.path("id"), new Job(job.user(), job.edit(), job.origin(), false, job.done(), job.outcome()));
        Previews.show(
                visit,
                outcome.preview(),
                "search/editPreview.jte",
                Map.of(
                        "outcome",
                        outcome,
                        "back",
                        job.origin().list(),
                        "again",
                        job.origin().form()));
    }

    private Job job(Visit visit) {
        return Optional.ofNullable(jobs.getIfPresent(visit.path("id")))
                .filter(it -> it.user().equals(visit.user().name()))
                .orElseThrow(() -> new HttpRefusal(404, Messages.get("edit.expired")));
    }
}
