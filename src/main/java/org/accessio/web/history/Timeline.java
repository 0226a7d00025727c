package org.accessio.web.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accessio.register.History;
import org.accessio.register.NoSuchRecord;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.text.Language;
import org.accessio.web.Pagination;
import org.accessio.web.record.Change;

/** One page of a record's versions, latest first, each with what it changed. */
public record Timeline(
        StoredRecord latest, Optional<History.Deletion> deletion, List<Step> steps, Pagination pagination) {
    private static final int PAGE_SIZE = 25;

    /** One save. */
    public record Step(StoredRecord version, String note, List<Change> changes) {}

    static Timeline of(Register register, RecordId id, int page, Language language) {
        List<StoredRecord> versions = new ArrayList<>(register.history().earlierVersions(id));
        register.find(id).ifPresent(versions::add);
        if (versions.isEmpty()) {
            throw new NoSuchRecord();
        }
        StoredRecord latest = versions.getLast();
        List<Step> steps = new ArrayList<>();
        long skipped = (page - 1L) * PAGE_SIZE;
        for (int i = (int) Math.max(-1, versions.size() - 1 - skipped); i >= 0 && steps.size() < PAGE_SIZE; i--) {
            StoredRecord version = versions.get(i);
            StoredRecord before = i == 0 ? version.withContent(Entry.EMPTY) : versions.get(i - 1);
            steps.add(new Step(version, noteOf(version, latest), Change.between(before, version, register, language)));
        }
        return new Timeline(
                latest, register.history().deletion(id), steps, new Pagination(page, PAGE_SIZE, versions.size()));
    }

    /** Each save after the first ends the 7.2 entries with its own, so they can be counted back from the latest. */
    private static String noteOf(StoredRecord version, StoredRecord latest) {
        List<Entry> trail = latest.content().entries(Keys.CREATION_OR_REVISION);
        long index = trail.size() - 1 - (latest.version() - version.version());
        return version.version() > 1
                        && index >= 0
                        && trail.get((int) index).is(Keys.CREATION_OR_REVISION_AGENT, version.savedBy())
                ? trail.get((int) index).text(Keys.CREATION_OR_REVISION_NOTE).orElse("")
                : "";
    }
}
