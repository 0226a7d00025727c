package org.accessio.web.form;

import java.util.List;
import java.util.stream.Stream;
import org.accessio.holding.Extent;
import org.accessio.holding.Holdings;
import org.accessio.holding.Offer;
import org.accessio.holding.Removal;
import org.accessio.register.Audience;
import org.accessio.register.Readings;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.KnownTerms;

/** What the form for a new record starts with. For an accession, that is the standard's short form (Appendix B). */
final class Starters {
    private static final Entry DONOR = Entry.of(Keys.SOURCE_ROLE, KnownTerms.DONOR);
    private static final Entry LEGAL_TRANSFER = Entry.of(Keys.EVENT_TYPE, KnownTerms.LEGAL_TRANSFER);
    private static final Entry COPYRIGHT = Entry.of(Keys.RIGHTS_TYPE, KnownTerms.COPYRIGHT);
    private static final Entry ACCESS = Entry.of(Keys.RIGHTS_TYPE, KnownTerms.ACCESS);
    private static final Entry ESTIMATE = Entry.of(Keys.EXTENT_TYPE, KnownTerms.EXTENT_ESTIMATED);
    private static final List<Entry> OPTIONAL = List.of(DONOR, ESTIMATE, LEGAL_TRANSFER, COPYRIGHT, ACCESS);

    private Starters() {}

    static Entry accession(Register register, String number) {
        return Entry.builder()
                .add(Keys.REPOSITORY, register.settings().get(RegisterSettings.REPOSITORY))
                .add(
                        Keys.IDENTIFIER,
                        Entry.of(Keys.IDENTIFIER_TYPE, KnownTerms.ACCESSION_NUMBER, Keys.IDENTIFIER_VALUE, number))
                .add(Keys.SOURCE, Entry.of(Keys.SOURCE_ROLE, KnownTerms.CREATOR))
                .add(Keys.SOURCE, DONOR)
                .add(Keys.EXTENT, Entry.of(Keys.EXTENT_TYPE, KnownTerms.EXTENT_RECEIVED))
                .add(Keys.RIGHTS, COPYRIGHT)
                .add(Keys.RIGHTS, ACCESS)
                .add(Keys.EVENT, Entry.of(Keys.EVENT_TYPE, KnownTerms.PHYSICAL_TRANSFER))
                .add(Keys.EVENT, LEGAL_TRANSFER)
                .build();
    }

    /** Its keys are the elements that the form shows. */
    static Entry offer(Register register) {
        Entry offer = Entry.of(
                        Keys.ACCESSION_TITLE,
                        "",
                        Keys.ACQUISITION_METHOD,
                        "",
                        Keys.STATUS,
                        KnownTerms.OFFERED,
                        Keys.PRELIMINARY_SCOPE_AND_CONTENT,
                        "")
                .plus(Keys.SOURCE, DONOR)
                .plus(Keys.EXTENT, ESTIMATE)
                .plus(
                        Keys.EVENT,
                        Entry.of(
                                Keys.EVENT_TYPE,
                                KnownTerms.OFFER_RECEIVED,
                                Keys.EVENT_DATE,
                                register.today().toString()));
        return register.settings().get(RegisterSettings.REPOSITORIES).all().isEmpty()
                ? offer
                : offer.with(Keys.REPOSITORY, register.settings().get(RegisterSettings.REPOSITORY));
    }

    /** An offer on the day that it arrives. The estimate is kept, and is offered as the extent received. */
    static Entry arrived(StoredRecord offer, Register register) {
        Entry content =
                Offer.deliveredOn(offer.content(), register.today().toString()).without(Keys.STATUS);
        List<Entry> estimates = having(content, Keys.EXTENT, Keys.EXTENT_TYPE, KnownTerms.EXTENT_ESTIMATED);
        if (estimates.isEmpty() || !Extent.texts(offer).stream().allMatch(Readings::statesUnknown)) {
            return content;
        }
        return content.with(
                Keys.EXTENT,
                Stream.concat(
                                estimates.stream()
                                        .map(it -> it.with(Keys.EXTENT_TYPE, KnownTerms.EXTENT_RECEIVED)
                                                .withId("")),
                                content.entries(Keys.EXTENT).stream()
                                        .filter(it -> !Extent.entries(offer).contains(it)))
                        .toList());
    }

    /** The content with the optional entries that were offered and left as they were made blank. */
    static Entry withoutUnused(Entry content) {
        Entry used = content;
        for (String key : List.of(Keys.SOURCE, Keys.EXTENT, Keys.RIGHTS, Keys.EVENT)) {
            used = used.mapEntries(key, entry -> OPTIONAL.contains(entry) ? Entry.EMPTY : entry);
        }
        return used;
    }

    /** Entries are copied whole, so that what is confidential in the accession stays so. */
    static Entry resourceFrom(StoredRecord accession, Register register) {
        Entry from = accession.withAnonymity().content();
        Entry resource = Entry.EMPTY.with(Keys.TITLE, from.all(Keys.ACCESSION_TITLE));
        for (String key : List.of(
                Keys.REPOSITORY,
                Keys.DATE_OF_MATERIAL,
                Keys.PRELIMINARY_SCOPE_AND_CONTENT,
                Keys.LANGUAGE_OF_MATERIAL,
                Keys.RIGHTS)) {
            resource = resource.with(key, from.all(key));
        }
        return resource.with(Keys.SOURCE, having(from, Keys.SOURCE, Keys.SOURCE_ROLE, KnownTerms.CREATOR))
                .with(Keys.EXTENT, remaining(accession, register));
    }

    /** The extents as they were written, unless some of the material has gone since. */
    private static List<Entry> remaining(StoredRecord accession, Register register) {
        Holdings<StoredRecord> holdings = register.holdings(accession, Audience.STAFF);
        if (holdings.remaining().totals().equals(holdings.received().totals())) {
            return Extent.entries(accession);
        }
        boolean hidden = Stream.concat(
                        Stream.of(accession), holdings.removals().stream().map(Removal::deaccession))
                .flatMap(it -> it.content().entries(Keys.EXTENT).stream())
                .anyMatch(it -> it.flag(Keys.CONFIDENTIAL));
        return holdings.remaining().totals().measures().stream()
                .map(it -> Entry.of(
                        Keys.EXTENT_TYPE,
                        KnownTerms.EXTENT_RECEIVED,
                        Keys.QUANTITY_AND_UNIT_OF_MEASURE,
                        it.describe(register.settings().get(RegisterSettings.UNITS))
                                .english()))
                .map(it -> hidden ? it.with(Keys.CONFIDENTIAL, "true") : it)
                .toList();
    }

    static Entry deaccession(String removedFrom, Register register) {
        return Entry.of(
                        Keys.REMOVED_FROM,
                        removedFrom,
                        Keys.DATE,
                        register.today().toString())
                .plus(Keys.EXTENT, Entry.EMPTY);
    }

    private static List<Entry> having(Entry content, String key, String typeKey, String term) {
        return content.entries(key).stream().filter(it -> it.is(typeKey, term)).toList();
    }
}
