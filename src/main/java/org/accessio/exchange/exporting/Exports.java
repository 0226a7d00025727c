package org.accessio.exchange.exporting;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.accessio.register.Audience;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.search.Order;
import org.accessio.search.Search;
import org.accessio.search.Selection;
import org.accessio.text.Language;
import org.accessio.text.Messages;
import org.accessio.text.Words;
import org.eclipse.rdf4j.rio.RDFFormat;

/** Writes the register, or a list drawn from it, to a stream. */
public final class Exports {
    private final Register register;
    private final Search search;

    public Exports(Register register, Search search) {
        this.register = register;
        this.search = search;
    }

    /**
     * Writes what an audience may see of the selected records, as they all were at one moment, and leaves the stream
     * open. Saves go on meanwhile. The public's export is read from the public graph alone.
     */
    public Exported write(
            ExportFormat format, Audience audience, Selection selection, Language language, OutputStream out) {
        Optional<List<RecordId>> listed = selection.isNarrowed() || selection.order() != Order.RELEVANCE
                ? Optional.of(search.as(audience).ids(selection))
                : Optional.empty();
        return register.read(() -> {
            Snapshot snapshot = new Snapshot(register, audience, selection.types(), listed);
            try {
                OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
                Exported exported = write(format, snapshot, language, buffered);
                buffered.flush();
                snapshot.confirm();
                return exported;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** For another system's table, the elements that it has no column for, as sentences. Otherwise none. */
    public List<Words> limits(ExportFormat format) {
        return format.family() == ExportFormat.Family.OTHER
                ? Mapping.named(format.key()).limits(register.schema())
                : List.of();
    }

    private static Exported write(ExportFormat format, Snapshot snapshot, Language language, OutputStream out)
            throws IOException {
        switch (format) {
            case CSV -> new TableExport(snapshot).csv(out);
            case XLSX -> new TableExport(snapshot).workbook(language, out);
            case JSON -> JsonExport.write(snapshot, out);
            case TURTLE -> RdfExport.write(snapshot, RDFFormat.TURTLE, out);
            case JSON_LD -> RdfExport.write(snapshot, RDFFormat.JSONLD, out);
            case RDF_XML -> RdfExport.write(snapshot, RDFFormat.RDFXML, out);
            case N_TRIPLES -> RdfExport.write(snapshot, RDFFormat.NTRIPLES, out);
            case TRIG -> RdfExport.write(snapshot, RDFFormat.TRIG, out);
            case ATOM, ATOM_DEACCESSIONS, ARCHIVESSPACE, NCTR -> {
                return new MappedExport(Mapping.named(format.key()), snapshot).write(out);
            }
        }
        return new Exported(
                snapshot.types().stream()
                        .mapToLong(type -> snapshot.ids(type).size())
                        .sum(),
                snapshot.hasAttachments() ? List.of(Messages.get("export.noFiles")) : List.of());
    }
}
