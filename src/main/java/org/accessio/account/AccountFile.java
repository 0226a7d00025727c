package org.accessio.account;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accessio.store.SyncedFiles;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;

/** The file of accounts. It is replaced whole, so a crash leaves either the old list or the new one. */
final class AccountFile {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;

    record Content(int format, List<Account> users) {
        Content {
            users = List.copyOf(users);
        }
    }

    AccountFile(Path file) {
        this.file = file.toAbsolutePath();
    }

    List<Account> read() {
        if (Files.notExists(file)) {
            return List.of();
        }
        try {
            Content content = JSON.readValue(Files.readAllBytes(file), Content.class);
            if (content == null || content.format() != FORMAT) {
                throw new Refusal(Messages.get("account.fileDamaged", file));
            }
            return content.users();
        } catch (JacksonException e) {
            throw new Refusal(Messages.get("account.fileDamaged", file), e);
        } catch (IOException e) {
            throw new Refusal(Messages.get("account.fileUnreadable", file), e);
        }
    }

    void write(List<Account> accounts) {
        try {
            Files.createDirectories(file.getParent());
            SyncedFiles.write(
                    file, JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(new Content(FORMAT, accounts)));
        } catch (IOException e) {
            throw new Refusal(Messages.get("account.fileUnwritable", file), e);
        }
    }
}
