package org.accessio.catalogue;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.accessio.register.Audience;
import org.accessio.register.Publication;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.Kind;
import org.accessio.schema.RecordType;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** What the public would get of a record if it were public. This reads the private register, so it is for staff. */
public final class Preview {
    private final Register register;
    private final Catalogue catalogue;

    public Preview(Register register) {
        this.register = register;
        this.catalogue = new Catalogue(register);
    }

    public PublicRecord of(RecordId id) {
        return register.read(() -> catalogue.find(id).orElseGet(() -> ifPublished(register.get(id))));
    }

    private PublicRecord ifPublished(StoredRecord stored) {
        Publication publication = register.publication();
        StoredRecord record = stored.withContent(stored.content().with(Keys.PUBLIC, "true"));
        Set<Triple> own = publication.previewTriples(record);
        List<Triple> links = register.referrers(record.id()).stream()
                .map(register::get)
                .filter(this::wouldBePublic)
                .flatMap(referrer -> publishedLinks(referrer, record.iri()))
                .toList();
        List<Triple> terms =
                publication.sharedTriples(Set.copyOf(catalogue.sharedNodes(own).toList()));
        return catalogue.assemble(
                publication.preview(record),
                Stream.concat(own.stream(), terms.stream()).toList(),
                links);
    }

    /** A deaccession that is marked public is waiting only for the record it was removed from. */
    private boolean wouldBePublic(StoredRecord referrer) {
        return referrer.type() == RecordType.DEACCESSION
                ? referrer.content().flag(Keys.PUBLIC)
                : register.publication().isPublic(referrer.id());
    }

    private Stream<Triple> publishedLinks(StoredRecord referrer, String target) {
        return register.schema().elements(referrer.type()).stream()
                .filter(it -> it.kind() == Kind.LINK && Audience.PUBLIC.sees(it))
                .filter(it -> referrer.content().is(it.key(), target))
                .map(it -> Triple.create(
                        NodeFactory.createURI(referrer.iri()), it.property(), NodeFactory.createURI(target)));
    }
}
