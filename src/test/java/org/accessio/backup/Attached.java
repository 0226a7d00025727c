package org.accessio.backup;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.accessio.attachment.AttachmentFiles;
import org.accessio.register.RecordId;
import org.accessio.register.Register;
import org.accessio.schema.Entry;

/** Attaches a file to a record, as an upload does. */
public final class Attached {
    private Attached() {}

    /** Gives the file's checksum. */
    public static String to(RecordId id, byte[] content, Register register, Path folder) {
        String sha256 = new AttachmentFiles(folder).store(new ByteArrayInputStream(content));
        Entry attachment = Entry.of(
                "fileName",
                "deed.txt",
                "mediaType",
                "text/plain",
                "sha256",
                sha256,
                "byteSize",
                String.valueOf(content.length));
        register.change("tester", batch -> batch.amend(id, "Attached", it -> it.plus("attachment", attachment)));
        return sha256;
    }
}
