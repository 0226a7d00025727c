package org.accessio.web.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.accessio.register.History;
import org.accessio.register.NoSuchRecord;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.register.Version;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Language;
import org.accessio.text.StoredNotes;
import org.accessio.text.Words;
import org.accessio.web.Pagination;
import org.accessio.web.record.Change;

/** One page of a record's versions, latest first, each with what it changed. */
public record Timeline(
        StoredRecord latest, Optional<History.Deletion> deletion, List<Step> steps, Pagination pagination) {
    private static final int PAGE_SIZE = 25;

    /** One save. */
    public record Step(StoredRecord version, String note, List<Change> changes) {}

    static Timeline of(Register register, RecordId id, int page, Language language) {
        StoredRecord latest = register.history().latest(id).orElseThrow(NoSuchRecord::new);
        LongFunction<Version> version = number -> number == latest.version()
                ? Version.of(latest)
                : register.history().version(id, number).orElseThrow();
        List<Step> steps = new ArrayList<>();
        for (long number = latest.version() - (page - 1L) * PAGE_SIZE;
                number > 0 && steps.size() < PAGE_SIZE;
                number--) {
            Version saved = version.apply(number);
            StoredRecord before = number == 1
                    ? saved.record().withContent(Entry.EMPTY)
                    : version.apply(number - 1).record();
            steps.add(new Step(
                    saved.record(),
                    noteOf(saved, latest).in(language),
                    Change.between(before, saved.record(), register, language)));
        }
        return new Timeline(
                latest, register.history().deletion(id), steps, new Pagination(page, PAGE_SIZE, latest.version()));
    }

    /** Each save after the first ends the 7.2 entries with its own. */
    private static Words noteOf(Version version, StoredRecord latest) {
        return latest.content().entries(Keys.CREATION_OR_REVISION).stream()
                .skip(version.trail() - 1L)
                .findFirst()
                .filter(unused -> version.number() > 1)
                .flatMap(it -> it.text(Keys.CREATION_OR_REVISION_NOTE))
                .map(StoredNotes::read)
                .orElse(Words.NONE);
    }
}
