package org.accessio.web.record;

import java.util.List;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Text;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.accessio.web.Access;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** Links and unlinks accessions and resources from the page of either. The link is always kept on the accession. */
final class LinkRoutes implements Routes {
    private static final List<RecordType> FED = List.of(RecordType.RESOURCE, RecordType.COMPONENT);

    private final Register register;

    LinkRoutes(Register register) {
        this.register = register;
    }

    @Override
    public void addTo(Router router) {
        for (RecordType type : List.of(RecordType.ACCESSION, RecordType.RESOURCE, RecordType.COMPONENT)) {
            router.post(RecordPaths.route(type) + "/link", Access.ARCHIVIST, visit -> change(type, visit, true));
            router.post(RecordPaths.route(type) + "/unlink", Access.ARCHIVIST, visit -> change(type, visit, false));
        }
    }

    private void change(RecordType type, Visit visit, boolean linked) {
        StoredRecord here = register.get(RecordPaths.id(type, visit));
        boolean onAccession = type == RecordType.ACCESSION;
        try {
            RecordId id = register.resolve(
                    onAccession ? FED : List.of(RecordType.ACCESSION), TypedLink.in(visit::form, "other"));
            StoredRecord other = register.get(id);
            link(
                    onAccession ? here : other,
                    onAccession ? other : here,
                    linked,
                    visit.user().name());
            visit.flash(Messages.get(linked ? "record.linkedNote" : "record.unlinkedNote", other.heading()));
        } catch (Refusal refusal) {
            visit.warn(refusal.words());
        }
        visit.redirect(RecordPaths.page(here.id()));
    }

    private void link(StoredRecord accession, StoredRecord resource, boolean linked, String author) {
        Words note = Messages.get(linked ? "record.linkedNote" : "record.unlinkedNote", resource.heading());
        Text link = new Text(resource.iri());
        register.change(
                author,
                batch -> batch.amend(accession.id(), note.english(), content -> {
                    if (linked) {
                        return content.is(Keys.RESOURCE, resource.iri()) ? content : content.plus(Keys.RESOURCE, link);
                    }
                    return content.with(
                            Keys.RESOURCE,
                            content.all(Keys.RESOURCE).stream()
                                    .filter(it -> !it.equals(link))
                                    .toList());
                }));
    }
}
