package org.accessio.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.register.Register;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.schema.Schema;
import org.accessio.text.Bundled;

/** What the demo keeps in its folder, beside the store: a field of the archive's own, and two attachments. */
public final class DemoExtras {
    private DemoExtras() {}

    /** Adds them to the first accession of {@link DemoRegister}, if it is still there. */
    public static void add(Register register, Path folder) throws IOException {
        Files.writeString(folder.resolve(Schema.LOCAL_FILE), Bundled.text("demo/local.ttl"));
        register.upkeep().reloadShapes();
        AttachmentFiles files = new AttachmentFiles(folder);
        Entry deed = attachment(files, "deed-of-gift.txt");
        Entry boxList = attachment(files, "box-list.txt").with(Keys.ATTACHMENT_PUBLIC, "true");
        register.change(
                "demo",
                batch -> register.numbers()
                        .find(RecordType.ACCESSION, "2019-001")
                        .forEach(id -> batch.amend(
                                id,
                                "Deed and box list attached",
                                it -> it.plus(Keys.ATTACHMENT, deed)
                                        .plus(Keys.ATTACHMENT, boxList)
                                        .with("freezerBatch", "2019-A"))));
    }

    private static Entry attachment(AttachmentFiles files, String name) {
        byte[] content = Bundled.text("demo/" + name).getBytes(UTF_8);
        return Entry.of(
                Keys.FILE_NAME,
                name,
                Keys.MEDIA_TYPE,
                "text/plain",
                Keys.SHA256,
                files.store(new ByteArrayInputStream(content)),
                Keys.BYTE_SIZE,
                String.valueOf(content.length));
    }
}
