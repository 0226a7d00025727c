package org.accessio.web.reminder;

import java.util.List;
import org.accessio.app.Archive;
import org.accessio.register.Audience;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.reminder.Digests;
import org.accessio.reminder.RecentAnniversaries;
import org.accessio.reminder.Reminders.Anniversary;

/** What {@code reminder/card.jte} and the reminders page show. Keep one for as long as the server runs. */
public final class ReminderCard {
    private final Register register;
    private final Digests digests;
    private final RecentAnniversaries recent;

    /** An anniversary with its accession. */
    public record Row(Anniversary anniversary, StoredRecord accession) {}

    public ReminderCard(Archive archive) {
        this.register = archive.register();
        this.digests = new Digests(register, archive.folder());
        this.recent = new RecentAnniversaries(register);
    }

    public boolean isMailed() {
        return digests.isWorking();
    }

    public int count() {
        return recent.list().size();
    }

    public List<Row> rows(Audience audience, long skip, int most) {
        return recent.list().stream()
                .skip(skip)
                .limit(most)
                .flatMap(it ->
                        register
                                .find(it.accession())
                                .map(found -> new Row(it, audience.view(found, register.schema())))
                                .stream())
                .toList();
    }
}
