package org.accessio.register;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.schema.RecordType;
import org.accessio.schema.Rules;
import org.accessio.text.Words;
import org.apache.jena.graph.Graph;

/** The deaccession policies that the repository has switched on. */
final class Policies {
    private static final Map<String, Rules> BY_NAME = new ConcurrentHashMap<>();

    private Policies() {}

    static List<Problem> check(Register register, Graph around, RecordGraph deaccession) {
        return register.settings().get(RegisterSettings.DEACCESSION_POLICY).stream()
                .flatMap(it -> BY_NAME.computeIfAbsent(it, Rules::policy).check(around, deaccession.places()).stream())
                .toList();
    }

    static List<Words> against(Register register, RecordId from) {
        RecordId id = RecordId.fresh(RecordType.DEACCESSION);
        RecordGraph trial = new RecordGraph(
                new StoredRecord(
                        id,
                        register.baseUrl().iri(id),
                        1,
                        Instant.EPOCH,
                        "",
                        Entry.of(Keys.REMOVED_FROM, register.baseUrl().iri(from)),
                        Readings.NONE),
                register.schema());
        return check(
                        register,
                        Neighbourhood.of(trial, register.store().registerGraph(), register.setup(), List.of()),
                        trial)
                .stream()
                .map(Problem::message)
                .toList();
    }
}
