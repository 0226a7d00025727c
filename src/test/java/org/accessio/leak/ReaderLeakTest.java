package org.accessio.leak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.accessio.account.Role;
import org.accessio.register.Audience;
import org.accessio.schema.Element;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.web.server.Features;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The public's leak test again, for an account with the reader role. */
class ReaderLeakTest {
    @AutoClose
    static final Twins TWINS = new Twins(Audience.READER, Features::of);

    @Test
    void noRouteTellsAReaderWhatIsForArchivists() {
        Twins.Findings findings = TWINS.search(
                server -> server.as(Role.READER),
                Stream.concat(TWINS.requests(route -> route.method().equals("GET")), Request.exports(false)));
        assertThat(findings.leaks()).isEmpty();
        assertThat(findings.seen()).contains("shown open accessions storageLocation.value");
        assertThat(findings.asked())
                .contains(Request.get("/staff/accessions/open"), Request.get("/staff/search?q=hushed"));
    }

    @Test
    void norAnAssistant() {
        Twins.Findings findings = TWINS.search(
                server -> server.as(Role.ASSISTANT),
                TWINS.requests(route ->
                        route.method().equals("GET") && route.path().matches(".*(boxes|move|shel|edit|export).*")));

        assertThat(findings.leaks()).isEmpty();
        assertThat(findings.asked())
                .contains(Request.get("/staff/accessions/open/boxes"), Request.get("/staff/shelves"));
    }

    @Test
    void theSameSearchFindsTheSecretsWhenAnArchivistAsks() {
        Request record = new Request("GET", "/accessions/open", "text/turtle");
        assertThat(TWINS.search(server -> server.withToken(Role.ARCHIVIST), Stream.of(record))
                        .leaks())
                .singleElement()
                .asString()
                .contains("source.sourceContactInformation", "appraisal.appraisalValue", "attachment.fileName")
                .contains("confidential generalNote.value", "withheld source.sourceName", "author");
    }

    @Test
    void theShapesKeepContactsAppraisalsAttachmentsAndHistoryFromReaders() {
        assertThat(staffOnly(Schema.shipped().elements(RecordType.ACCESSION)))
                .contains(Keys.SOURCE_CONTACT_INFORMATION, "appraisal", Keys.ATTACHMENT, Keys.CREATION_OR_REVISION);
    }

    private static Stream<String> staffOnly(List<Element> elements) {
        return elements.stream()
                .flatMap(it -> it.exposure().staffOnly() ? Stream.of(it.key()) : staffOnly(it.children()));
    }
}
