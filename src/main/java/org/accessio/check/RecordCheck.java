package org.accessio.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.accessio.check.Outcome.Subject;
import org.accessio.register.BaseUrl;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.Problem;
import org.accessio.text.Messages;
import org.apache.jena.graph.Triple;

/** Holds the records to the shapes and to each other. Run each check inside a read transaction. */
final class RecordCheck {
    private final Register register;

    RecordCheck(Register register) {
        this.register = register;
    }

    Outcome shapes() {
        List<RecordId> ids = register.ids();
        List<Finding> findings = new ArrayList<>();
        for (RecordId id : ids) {
            try {
                StoredRecord record = register.get(id);
                register.brokenRules(record).forEach(problem -> findings.add(broken(id, problem)));
                if (sharesItsNumber(record)) {
                    findings.add(Finding.fault(id, Messages.get("check.sharedNumber")));
                }
            } catch (RuntimeException unreadable) {
                findings.add(Finding.fault(id, Messages.get("check.unreadable")));
            }
        }
        return new Outcome(Subject.RECORDS, ids.size(), findings);
    }

    Outcome facts() {
        List<RecordId> ids =
                register.ids().stream().filter(it -> it.type().holdsMaterial()).toList();
        List<Finding> findings = new ArrayList<>();
        for (RecordId id : ids) {
            try {
                if (!register.facts().areCurrent(register.get(id))) {
                    findings.add(Finding.fault(id, Messages.get("check.factsDiffer")));
                }
            } catch (RuntimeException unreadable) {
                findings.add(Finding.fault(id, Messages.get("check.unreadable")));
            }
        }
        return new Outcome(Subject.FACTS, ids.size(), findings);
    }

    Outcome links() {
        Set<RecordId> ids = new HashSet<>(register.ids());
        Set<RecordId> remains = new HashSet<>();
        List<Finding> findings = new ArrayList<>();
        BaseUrl base = register.baseUrl();
        long links = 0;
        for (Iterator<Triple> all = register.store().registerGraph().find(); all.hasNext(); ) {
            Triple triple = all.next();
            Optional<RecordId> owner = base.ownerOf(triple.getSubject());
            if (owner.isEmpty()) {
                continue;
            }
            if (!ids.contains(owner.get()) && remains.add(owner.get())) {
                findings.add(Finding.fault(owner.get(), Messages.get("check.remains")));
            }
            Optional<RecordId> target = linkTarget(triple).filter(it -> !it.equals(owner.get()));
            if (target.isPresent()) {
                links++;
                if (!ids.contains(target.get())) {
                    findings.add(Finding.fault(
                            owner.get(),
                            Messages.get("check.dangling", target.get().path())));
                }
            }
        }
        return new Outcome(Subject.LINKS, links, findings);
    }

    private Optional<RecordId> linkTarget(Triple triple) {
        return triple.getObject().isURI()
                ? register.baseUrl().idOf(triple.getObject().getURI())
                : Optional.empty();
    }

    /** A record may be older than a local rule. It then waits in the list of those that need attention. */
    private Finding broken(RecordId id, Problem problem) {
        Finding finding = Finding.fault(id, Messages.get("check.about", problem.path(), problem.message()));
        return register.schema().hasAdditions() ? Finding.note(Messages.get("check.note", finding.words())) : finding;
    }

    private boolean sharesItsNumber(StoredRecord record) {
        String repository = record.content().text(Keys.REPOSITORY).orElse("");
        return record.number()
                .map(number -> register.numbers().find(record.type(), number, repository))
                .filter(holders -> holders.size() > 1 && holders.contains(record.id()))
                .isPresent();
    }
}
