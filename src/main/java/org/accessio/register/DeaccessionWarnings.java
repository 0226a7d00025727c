package org.accessio.register;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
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
            for (RecordId id : accessions(register, removedFrom)) {
                register.find(id).ifPresent(accession -> warn(accession, day, warnings));
            }
            return warnings;
        });
    }

    private static void warn(StoredRecord accession, LocalDate day, List<Words> warnings) {
        if (accession.content().flag(Keys.TAX_RECEIPT_ISSUED)) {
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

    private static Set<RecordId> accessions(Register register, RecordId removedFrom) {
        Set<RecordId> accessions = new LinkedHashSet<>();
        Deque<RecordId> waiting = new ArrayDeque<>(List.of(removedFrom));
        while (!waiting.isEmpty()) {
            RecordId id = waiting.remove();
            if (id.type() == RecordType.ACCESSION) {
                accessions.add(id);
            } else if (id.type() == RecordType.RESOURCE || id.type() == RecordType.COMPONENT) {
                waiting.addAll(register.referrers(id));
            }
        }
        return accessions;
    }
}
