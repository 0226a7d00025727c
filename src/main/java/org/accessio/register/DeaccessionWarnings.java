package org.accessio.register;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.accessio.holding.Meaning;
import org.accessio.holding.Title;
import org.accessio.schema.Keys;
import org.accessio.text.Messages;
import org.accessio.text.Words;

/** Why removing material from a record may have tax consequences, which staff must acknowledge. */
public final class DeaccessionWarnings {
    private static final int CERTIFIED_YEARS = 10;

    private DeaccessionWarnings() {}

    /** The warnings for an accession, or for every accession that feeds a resource or its components. */
    public static List<Words> of(Register register, RecordId removedFrom, LocalDate day) {
        return register.read(() -> {
            List<Words> warnings = new ArrayList<>();
            for (RecordId id : register.accessionsIn(removedFrom)) {
                register.find(id).ifPresent(accession -> warn(accession, day, register.terms(), warnings));
            }
            return warnings;
        });
    }

    private static void warn(StoredRecord accession, LocalDate day, Terms terms, List<Words> warnings) {
        if (accession.content().flag(Keys.TAX_RECEIPT_ISSUED)
                || terms.on(accession.content(), Keys.ACQUISITION_METHOD, Meaning.GIVES_TAX_RECEIPT)) {
            warnings.add(Messages.get("register.warning.taxReceipt", accession.heading()));
        }
        Optional<LocalDate> certified =
                accession.content().text(Keys.CERTIFICATION_DATE).map(LocalDate::parse);
        if (certified.isPresent()) {
            if (!day.isAfter(certified.get().plusYears(CERTIFIED_YEARS))) {
                warnings.add(Messages.get("register.warning.certified", accession.heading(), certified.get()));
            }
        } else if (accession.content().flag(Keys.CERTIFIED_CULTURAL_PROPERTY)) {
            warnings.add(Messages.get("register.warning.certifiedUndated", accession.heading()));
        }
    }

    /** A warning for each of those accessions that may still be somebody else's. It needs no acknowledging. */
    public static List<Words> ofOwnership(Register register, RecordId removedFrom) {
        return register.read(() -> register.accessionsIn(removedFrom).stream()
                .flatMap(it -> register.find(it).stream())
                .filter(it -> Title.of(it.content(), register.terms()) == Title.WITH_ANOTHER)
                .map(it -> Messages.get(
                        "holding.mayNotOwn",
                        it.heading(),
                        register.terms()
                                .label(it.content()
                                        .text(Keys.ACQUISITION_METHOD)
                                        .orElse(""))))
                .toList());
    }
}
