package org.accessio.web.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.StoredRecord;
import org.accessio.report.Overview;

/** An overview with the records that it names, as one audience may see them, and its charts. */
public record Home(Overview overview, Map<RecordId, StoredRecord> views, List<YearChart> charts) {
    static Home of(Overview overview, Register register, Audience audience) {
        Map<RecordId, StoredRecord> views = register.read(() -> Stream.concat(
                        overview.recent().stream(),
                        overview.workLists().stream().flatMap(it -> it.newest().stream()))
                .distinct()
                .flatMap(it -> register.find(it).stream())
                .collect(Collectors.toMap(StoredRecord::id, it -> audience.view(it, register.schema()))));
        return new Home(
                overview,
                views,
                YearChart.of(overview.years(), register.settings().get(RegisterSettings.UNITS)));
    }

    /** Those of the records that have not been deleted since the overview was made. */
    public List<StoredRecord> records(List<RecordId> ids) {
        return ids.stream().flatMap(it -> Stream.ofNullable(views.get(it))).toList();
    }
}
