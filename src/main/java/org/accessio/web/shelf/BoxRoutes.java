package org.accessio.web.shelf;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.change.Spot;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;
import org.accessio.web.record.RecordPaths;

/** The containers of one accession, for those who may describe them and see no more than a reader. */
final class BoxRoutes implements Routes {
    private static final List<String> PARTS = List.of(Keys.CONTAINER_LABEL, Keys.BARCODE, Keys.CONTAINER_LOCATION);
    private static final int BLANK_ROWS = 3;

    private final Register register;

    BoxRoutes(Register register) {
        this.register = register;
    }

    @Override
    public void addTo(Router router) {
        String path = RecordPaths.route(RecordType.ACCESSION);
        router.get(path + "/boxes", Access.ASSISTANT, visit -> {
            List<Entry> boxes = Stream.concat(
                            view(visit).content().entries(Keys.CONTAINER).stream(),
                            Stream.generate(() -> Entry.EMPTY).limit(BLANK_ROWS))
                    .toList();
            show(visit, boxes, boxes, List.of());
        });
        router.post(path + "/boxes", Access.ASSISTANT, this::save)
                .redisplay(visit -> show(visit, posted(visit, "was-"), posted(visit, ""), List.of()));
        router.get(
                path + "/move-boxes",
                Access.ARCHIVIST,
                visit -> visit.render("shelf/follow.jte", Map.of("record", view(visit))));
    }

    private StoredRecord view(Visit visit) {
        return visit.audience().view(register.get(RecordPaths.id(RecordType.ACCESSION, visit)), register.schema());
    }

    private void show(Visit visit, List<Entry> was, List<Entry> typed, List<FieldError> errors) {
        visit.render(
                "shelf/boxes.jte",
                Map.of(
                        "record",
                        view(visit),
                        "was",
                        was,
                        "typed",
                        typed,
                        "errors",
                        errors,
                        "parts",
                        PARTS.stream()
                                .map(it -> register.schema()
                                        .element(RecordType.ACCESSION, Keys.CONTAINER)
                                        .orElseThrow()
                                        .child(it)
                                        .orElseThrow())
                                .toList()));
    }

    private static List<Entry> posted(Visit visit, String prefix) {
        List<String> ids = visit.context().formParams("box");
        return IntStream.range(0, ids.size())
                .mapToObj(at -> {
                    Entry.Builder box = Entry.builder();
                    PARTS.forEach(part -> Optional.of(
                                    visit.form(prefix + part + "-" + at).strip())
                            .filter(it -> !it.isEmpty())
                            .ifPresent(it -> box.add(part, it)));
                    return box.build().withId(ids.get(at));
                })
                .toList();
    }

    private void save(Visit visit) {
        List<Entry> was = posted(visit, "was-");
        List<Entry> typed = posted(visit, "");
        try {
            register.change(visit.user().name(), batch -> {
                StoredRecord seen = view(visit);
                batch.amend(seen.id(), "", stored -> {
                    Entry content = stored;
                    for (int at = 0; at < typed.size(); at++) {
                        content = edited(content, seen.content(), was.get(at), typed.get(at));
                    }
                    return content;
                });
            });
            visit.flash(Messages.get("shelf.boxesSaved"))
                    .redirect(RecordPaths.page(view(visit).id()));
        } catch (Refusal refusal) {
            show(visit.status(422), was, typed, List.of(new FieldError("", refusal.words())));
        }
    }

    /** Only the values that were edited are set, and only if they are still as they were shown. */
    private static Entry edited(Entry content, Entry seen, Entry was, Entry typed) {
        if (typed.equals(was)) {
            return content;
        }
        if (typed.id().isEmpty()) {
            return typed.has(Keys.BARCODE) && seen.entries(Keys.CONTAINER).contains(typed)
                    ? content
                    : content.plus(Keys.CONTAINER, typed);
        }
        if (typed.isEmpty()) {
            throw new Refusal(Messages.get("shelf.noRemoving"));
        }
        Entry box = new Spot(Keys.CONTAINER, typed.id(), "")
                .entryIn(seen)
                .orElseThrow(() -> new Refusal(Messages.get("shelf.changedMeanwhile")));
        List<String> edited =
                PARTS.stream().filter(it -> !typed.all(it).equals(was.all(it))).toList();
        if (edited.stream()
                .anyMatch(it -> !box.all(it).equals(was.all(it)) && !box.all(it).equals(typed.all(it)))) {
            throw new Refusal(Messages.get("shelf.changedMeanwhile"));
        }
        return content.mapEntries(
                Keys.CONTAINER,
                it -> it.id().equals(typed.id())
                        ? edited.stream()
                                .reduce(
                                        it,
                                        (entry, part) -> entry.with(part, typed.all(part)),
                                        (first, second) -> second)
                        : it);
    }
}
