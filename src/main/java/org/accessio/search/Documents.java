package org.accessio.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.accessio.register.Audience;
import org.accessio.register.Balance;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;
import org.accessio.schema.RecordType;
import org.apache.lucene.document.Document;
import org.apache.lucene.search.IndexSearcher;

/** Decides what one audience's index says of each record. All content comes through {@link #view}. */
final class Documents {
    /** Raise this whenever a record would be indexed differently, so that existing indexes are built again. */
    private static final int FORMAT = 2;

    private final Register register;
    private final Audience audience;

    Documents(Register register, Audience audience) {
        this.register = register;
        this.audience = audience;
    }

    /** Everything outside the store that documents depend on. */
    String basis() {
        return audience == Audience.PUBLIC
                ? String.valueOf(FORMAT)
                : FORMAT + "\n" + register.settings().text(RegisterSettings.REPOSITORY) + "\n"
                        + register.settings().text(RegisterSettings.REPOSITORIES);
    }

    /** The changed records, and those whose documents draw on them: a deaccession and its record describe each other. */
    Set<RecordId> affectedBy(Set<RecordId> changed, IndexFiles files) throws IOException {
        Set<RecordId> affected = new LinkedHashSet<>(changed);
        IndexSearcher indexed = files.acquire();
        try {
            for (RecordId id : changed) {
                if (id.type() == RecordType.DEACCESSION) {
                    Summary.find(indexed, id).flatMap(Summary::parent).ifPresent(affected::add);
                    view(id).flatMap(this::parent).ifPresent(affected::add);
                } else {
                    affected.addAll(deaccessionsOf(id));
                }
            }
        } finally {
            indexed.getIndexReader().decRef();
        }
        return affected;
    }

    /** Every record that may have a document. */
    List<RecordId> ids() {
        return Arrays.stream(RecordType.values())
                .filter(audience::sees)
                .flatMap(it -> register.ids(it).stream())
                .toList();
    }

    /** Empty if the record is gone, or is not for this audience. */
    Optional<Document> of(RecordId id) {
        return view(id).map(this::document);
    }

    private Optional<StoredRecord> view(RecordId id) {
        if (audience == Audience.PUBLIC) {
            return register.publication().find(id);
        }
        return audience.sees(id.type())
                ? register.find(id).map(it -> audience.view(it, register.schema()))
                : Optional.empty();
    }

    private Document document(StoredRecord record) {
        Optional<StoredRecord> removedFrom =
                record.type() == RecordType.DEACCESSION ? parent(record).flatMap(this::view) : Optional.empty();
        RecordFields fields = new RecordFields(record, register.terms());
        fields.addContent(register.schema().elements(record.type()));
        removedFrom.ifPresent(fields::addWordsOf);
        addRepository(removedFrom.orElse(record), fields);

        Summary summary = new Summary(fields.document());
        summary.describe(record, register.terms());
        parent(record).ifPresent(summary::belongTo);
        if (audience == Audience.PUBLIC) {
            summary.mark(true, Set.of());
        } else {
            boolean isPublic = record.content().flag(Keys.PUBLIC)
                    && removedFrom.stream().allMatch(it -> it.content().flag(Keys.PUBLIC));
            Set<WorkList> lists = workLists(record);
            summary.mark(isPublic, lists);
            if (record.type() != RecordType.AGENT) {
                fields.addFacet(Facet.VISIBILITY, isPublic ? Facet.PUBLIC : Facet.PRIVATE);
            }
            lists.forEach(it -> fields.addFacet(Facet.WORK_LIST, it.key()));
        }
        if (audience == Audience.STAFF) {
            summary.sign(record);
            fields.addLastSave();
        }
        return Verification.sealed(fields.finish());
    }

    /** The settings are not part of the public graph, so the public has only the name that the record gives. */
    private void addRepository(StoredRecord holder, RecordFields fields) {
        if (register.schema().element(holder.type(), Keys.REPOSITORY).isEmpty()) {
            return;
        }
        Optional<String> named = holder.content().text(Keys.REPOSITORY);
        if (audience == Audience.PUBLIC) {
            named.ifPresent(it -> fields.addRepository(it, it));
            return;
        }
        String name = named.orElseGet(() -> register.settings().get(RegisterSettings.REPOSITORY));
        register.settings()
                .get(RegisterSettings.REPOSITORIES)
                .find(name)
                .ifPresentOrElse(
                        it -> fields.addRepository(it.name(), it.code()), () -> fields.addRepository(name, name));
    }

    private Set<WorkList> workLists(StoredRecord record) {
        Set<WorkList> lists = EnumSet.noneOf(WorkList.class);
        Entry content = record.content();
        if (audience == Audience.STAFF && !register.attention(record).isEmpty()) {
            lists.add(WorkList.NEEDS_ATTENTION);
        }
        if (isWhollyDeaccessioned(record.id())) {
            lists.add(WorkList.WHOLLY_DEACCESSIONED);
        } else if (record.type() == RecordType.ACCESSION) {
            if (content.text(Keys.STATUS)
                    .flatMap(register.terms()::get)
                    .filter(it -> it.processed() || it.closed())
                    .isEmpty()) {
                lists.add(WorkList.BACKLOG);
            }
            if (content.entries(Keys.EVENT).stream()
                    .noneMatch(it -> it.is(Keys.EVENT_TYPE, KnownTerms.LEGAL_TRANSFER))) {
                lists.add(WorkList.NO_LEGAL_TRANSFER);
            }
        }
        if (record.type() == RecordType.DEACCESSION
                && !content.flag(Keys.SOURCE_NOTIFIED)
                && !content.has(Keys.SOURCE_NOTIFIED_DATE)) {
            lists.add(WorkList.SOURCE_NOT_NOTIFIED);
        }
        return lists;
    }

    private boolean isWhollyDeaccessioned(RecordId id) {
        return deaccessionsOf(id).stream().flatMap(it -> view(it).stream()).anyMatch(Balance::removesTheWhole);
    }

    private List<RecordId> deaccessionsOf(RecordId id) {
        return id.type() == RecordType.ACCESSION || id.type() == RecordType.RESOURCE
                ? register.referrers(id).stream()
                        .filter(it -> it.type() == RecordType.DEACCESSION)
                        .toList()
                : List.of();
    }

    private Optional<RecordId> parent(StoredRecord record) {
        return record.content()
                .text(Keys.REMOVED_FROM)
                .or(() -> record.content().text(Keys.PART_OF))
                .flatMap(register.baseUrl()::idOf);
    }
}
