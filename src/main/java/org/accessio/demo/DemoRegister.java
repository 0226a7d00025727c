package org.accessio.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.accessio.catalogue.CatalogueSettings;
import org.accessio.register.Batch;
import org.accessio.register.RecordId;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.Saving;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.accessio.schema.Text;
import org.accessio.schema.Value;
import org.accessio.text.Bundled;

/**
 * Fills a register with invented records. Each file of {@code demo/} holds one type's records in their JSON form, by
 * name; a link is written {@code @name} and points to an earlier record.
 */
public final class DemoRegister {
    private static final String AUTHOR = "demo";
    private static final String WAITING = "1987-6a";
    private static final String HOME = "Port Merrow Archives (invented)";
    private static final String REPOSITORIES = "PMA=" + HOME
            + "; SHAB=Société d'histoire de l'Anse-aux-Brumes (invented)=PYYYY-NN"
            + "; NHC=Northern Heritage Centre (invented)=HYYYY-NN";

    private final Batch batch;
    private final LocalDate today;
    private final Map<String, StoredRecord> byName = new HashMap<>();

    private DemoRegister(Batch batch, LocalDate today) {
        this.batch = batch;
        this.today = today;
    }

    /** Adds the records in one transaction. A register that already holds any record is left as it is. */
    public static void fill(Register register) {
        if (RecordType.TARGETS_FIRST.stream()
                .anyMatch(type -> !register.ids(type).isEmpty())) {
            return;
        }
        register.settings().set(RegisterSettings.REPOSITORY, HOME);
        register.settings().set(RegisterSettings.REPOSITORIES, REPOSITORIES);
        register.settings().set(CatalogueSettings.LICENCE, "https://creativecommons.org/publicdomain/zero/1.0/");
        register.settings().set(CatalogueSettings.CONTACT, "archives@example.org");
        register.upkeep().followSettings();
        register.batch(AUTHOR, batch -> new DemoRegister(batch, register.today()).load());
    }

    private int load() {
        for (RecordType type : RecordType.TARGETS_FIRST) {
            JsonNode records = RecordJson.parse(Bundled.text("demo/" + type.path() + ".json"));
            for (Map.Entry<String, JsonNode> named : records.properties()) {
                Entry content = linked(RecordJson.read(named.getValue()));
                if (named.getKey().equals(WAITING)) {
                    content = content.plus(Keys.CREATION_OR_REVISION, enteredTwoYearsAgo());
                }
                byName.put(named.getKey(), batch.create(type, content, Saving.PLAIN));
            }
        }
        leaveHistory();
        return byName.size();
    }

    /** A revision and a withdrawn deaccession, so that the history pages have something to show. */
    private void leaveHistory() {
        RecordId pilots = named("2019-001").id();
        batch.amend(
                pilots,
                "Photographs moved to the cold room",
                content -> content.plus(Keys.STORAGE_LOCATION, new Text("Cold room, shelf 4")));
        StoredRecord mistaken = batch.create(
                RecordType.DEACCESSION,
                Entry.of(
                        Keys.REMOVED_FROM, named("2019-001").iri(),
                        Keys.DESCRIPTION, "Blank licence forms (invented record)",
                        Keys.DATE, "2020-01-15"),
                Saving.PLAIN);
        batch.delete(mistaken.id(), mistaken.version(), "Entered by mistake: the forms were kept.");
    }

    /** Gives the home page an anniversary reminder, whenever the demo is tried. */
    private Entry enteredTwoYearsAgo() {
        return Entry.of(
                Keys.CREATION_OR_REVISION_TYPE,
                KnownTerms.RECORD_CREATED,
                Keys.CREATION_OR_REVISION_DATE,
                today.minusYears(2).toString(),
                Keys.CREATION_OR_REVISION_AGENT,
                "intake desk");
    }

    private Entry linked(Entry content) {
        Entry.Builder linked = Entry.builder();
        content.keys().forEach(key -> content.all(key).forEach(value -> linked.add(key, linked(value))));
        return linked.build();
    }

    private Value linked(Value value) {
        return switch (value) {
            case Entry entry -> linked(entry);
            case Text(String text) ->
                text.startsWith("@") ? new Text(named(text.substring(1)).iri()) : value;
        };
    }

    private StoredRecord named(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }
}
