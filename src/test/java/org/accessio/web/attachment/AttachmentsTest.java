package org.accessio.web.attachment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.accessio.testing.Samples.accession;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.accessio.account.Role;
import org.accessio.register.Register;
import org.accessio.register.StoredRecord;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttachmentsTest {
    @AutoClose
    static final TestServer SERVER = TestServer.start();

    private static final byte[] DEED = "An invented deed of gift".getBytes(UTF_8);

    private final Register register = SERVER.archive().register();
    private final TestClient staff = SERVER.as(Role.ARCHIVIST);

    @Test
    void aFileIsStoredOnceByItsChecksumAndComesBackUnderItsName() {
        StoredRecord record = save("A-1");
        attach(record, "deed.txt", DEED);
        String path = attach(record, "C:\\Scans\\deed.txt", DEED);

        Reply file = staff.get("/staff" + path);

        assertThat(register.get(record.id()).content().entries(Keys.ATTACHMENT)).hasSize(1);
        assertThat(file.bytes()).isEqualTo(DEED);
        assertThat(file.header("Content-Disposition")).startsWith("attachment").contains("deed.txt");
    }

    @Test
    void thePublicGetsAFileOnlyWhileBothItAndItsRecordArePublic() {
        StoredRecord record = save("A-2");
        String path = attach(record, "deed.txt", DEED);

        staff.post("/staff" + path, "do", "publish");
        assertThat(SERVER.anonymous().get(path).status()).isEqualTo(404);
        register.change("ann", it -> it.amend(record.id(), "", all -> all.with(Keys.PUBLIC, "true")));
        assertThat(SERVER.anonymous().get(path).bytes()).isEqualTo(DEED);
        staff.post("/staff" + path, "do", "hide");
        assertThat(SERVER.anonymous().get(path).status()).isEqualTo(404);
        assertThat(SERVER.as(Role.READER).get("/staff" + path).status()).isEqualTo(403);
    }

    @ParameterizedTest
    @ValueSource(strings = {"page.html", "drawing.svg", "disguised.png"})
    void aFileThatCouldRunIsOnlyEverSaved(String name) {
        byte[] active = "<svg xmlns='http://www.w3.org/2000/svg'><script>alert(1)</script></svg>".getBytes(UTF_8);

        Reply file = staff.get("/staff" + attach(save(name), name, active));

        assertThat(file.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(file.header("Content-Disposition")).startsWith("attachment");
        assertThat(file.header("Content-Security-Policy")).contains("sandbox");
        assertThat(file.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @Test
    void aPhotographIsShown() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), "png", png);

        Reply file = staff.get("/staff" + attach(save("A-3"), "crate.png", png.toByteArray()));

        assertThat(file.header("Content-Type")).isEqualTo("image/png");
        assertThat(file.header("Content-Disposition")).startsWith("inline");
    }

    @Test
    void anEmptyFileIsRefusedAndARemovedOneReturnsWithTheEarlierVersion() {
        StoredRecord record = save("A-4");
        String all = "/staff/" + record.id().path() + "/attachments";
        assertThat(staff.upload(all, "file", "empty.pdf", new byte[0]).status()).isEqualTo(422);
        String path = "/staff" + attach(record, "deed.txt", DEED);

        staff.post(path, "do", "remove");
        assertThat(staff.get(path).status()).isEqualTo(404);
        register.change(
                "ann",
                it -> it.restore(register.history().earlierVersions(record.id()).getLast(), ""));

        assertThat(staff.get(path).bytes()).isEqualTo(DEED);
    }

    private StoredRecord save(String number) {
        return register.create("ann", RecordType.ACCESSION, accession(number));
    }

    private String attach(StoredRecord record, String name, byte[] content) {
        String all = "/" + record.id().path() + "/attachments";
        staff.upload("/staff" + all, "file", name, content).follow();
        return all + "/" + DigestUtils.sha256Hex(content);
    }

    @Test
    void theSameFileUnderANewNameKeepsThatNameAndItsNote() {
        StoredRecord record = save("A-9");
        attach(record, "scan.txt", DEED);

        staff.upload("/staff/" + record.id().path() + "/attachments", "file", "deed.txt", DEED, "note", "Signed copy")
                .follow();

        assertThat(register.get(record.id()).content().entries(Keys.ATTACHMENT).toString())
                .contains("deed.txt", "Signed copy");
    }
}
