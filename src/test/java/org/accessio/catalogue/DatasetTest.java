package org.accessio.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Samples;
import org.accessio.testing.TestRegister;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatasetTest {
    @AutoClose
    static final TestRegister TEST = new TestRegister();

    private static final Register REGISTER = TEST.get();
    private static final Catalogue CATALOGUE = new Catalogue(REGISTER);

    @BeforeAll
    static void fill() {
        for (int i = 1; i <= 5; i++) {
            REGISTER.create(
                    "test", RecordType.ACCESSION, Samples.accession("D-" + i).with(Keys.PUBLIC, "true"));
        }
    }

    @Test
    void theDumpGoesOutAsItIsReadAndLeavesOutARecordWithdrawnMeanwhile() throws IOException {
        List<RecordId> ids = CATALOGUE.ids();
        Download download = new Download(() ->
                REGISTER.batch("test", it -> it.amend(ids.getLast(), "", record -> record.without(Keys.PUBLIC))));

        new Dump(CATALOGUE, 2).writeTo(download);

        assertThat(download.text())
                .contains(ids.getFirst().path(), ids.get(2).path())
                .doesNotContain(ids.getLast().path());
        assertThat(CATALOGUE.ids()).isEqualTo(ids.subList(0, ids.size() - 1));
    }

    @Test
    void aDumpThatFailsHalfwayCannotBeUnpackedAsAWholeOne() {
        Download download = new Download(() -> {
            throw new IllegalStateException("The store has closed");
        });

        assertThatThrownBy(() -> new Dump(CATALOGUE, 2).writeTo(download)).hasMessage("The store has closed");

        assertThat(download.size()).isGreaterThan(200);
        assertThatThrownBy(download::text).isInstanceOf(EOFException.class);
    }

    @Test
    void aSitemapThatIsTooLongBecomesAnIndexOfPages() {
        int addresses = CATALOGUE.ids().size() + 3;
        Sitemap sitemap = new Sitemap(CATALOGUE, addresses - 1);
        assertThat(sitemap.whole()).contains("<sitemapindex", "?page=2").doesNotContain("?page=3");
        assertThat(sitemap.page(2).orElseThrow()).containsOnlyOnce("<url>");
        assertThat(sitemap.page(3)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "https://creativecommons.org/publicdomain/zero/1.0/, CC0 1.0",
        "http://creativecommons.org/licenses/by-nc-sa/4.0/deed.fr, CC BY-NC-SA 4.0",
        "https://creativecommons.org/licenses/by/2.5/ca/, https://creativecommons.org/licenses/by/2.5/ca/",
        "https://example.org/licenses/by/4.0/, https://example.org/licenses/by/4.0/"
    })
    void aLicenceGoesByItsShortNameOnlyWhenThatIsCertain(String address, String name) {
        assertThat(new Licence(address).name()).isEqualTo(name);
    }

    /** A client at which something happens once the first records have arrived. */
    private static final class Download extends ByteArrayOutputStream {
        private Runnable meanwhile;

        Download(Runnable meanwhile) {
            this.meanwhile = meanwhile;
        }

        @Override
        public void flush() {
            Runnable once = meanwhile;
            meanwhile = () -> {};
            once.run();
        }

        String text() throws IOException {
            try (var unpacked = new GZIPInputStream(new ByteArrayInputStream(toByteArray()))) {
                return new String(unpacked.readAllBytes(), UTF_8);
            }
        }
    }
}
