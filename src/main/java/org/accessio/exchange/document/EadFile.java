package org.accessio.exchange.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.accessio.exchange.incoming.Finding;
import org.accessio.exchange.incoming.Incoming;
import org.accessio.exchange.incoming.Origin;
import org.accessio.exchange.incoming.RecordSource;
import org.accessio.exchange.layout.Fields;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** A finding aid in EAD 2002 or EAD3, or a harvest of several. The top level of each is a resource. */
final class EadFile implements RecordSource {
    private final XmlFile file;
    private final Fields layout;
    private Set<String> missingEntities = Set.of();
    private boolean hasComponents;

    EadFile(XmlFile file, Fields layout) {
        this.file = file;
        this.layout = layout;
    }

    @Override
    public Words format() {
        return layout.title();
    }

    @Override
    public void read(Consumer<Incoming> records) {
        AtomicLong position = new AtomicLong();
        missingEntities = file.each("ead", Set.of("dsc"), ead -> {
            if (ead.first("archdesc").isEmpty()) {
                throw new Refusal(Messages.get("document.noArchdesc"));
            }
            hasComponents |=
                    ead.all("dsc").stream().anyMatch(it -> !it.content().isEmpty());
            records.accept(
                    layout.record(RecordType.RESOURCE, EadFields.of(ead), Origin.record(position.incrementAndGet())));
        });
    }

    @Override
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(XmlFile.about(missingEntities));
        if (hasComponents) {
            findings.add(Finding.warning("dsc", "", Messages.get("document.componentsLeft")));
        }
        return findings;
    }
}
