package org.accessio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import org.accessio.account.Accounts;
import org.accessio.account.Role;
import org.accessio.account.User;
import org.accessio.app.Archive;
import org.accessio.testing.TestCommand;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserCommandTest {
    @TempDir
    static Path directory;

    @AutoClose
    static Archive archive;

    private final Accounts accounts = archive.accounts();
    private final TestCommand accessio = TestCommand.in(directory).inside(archive);

    @BeforeAll
    static void open() {
        archive = Archive.open(directory.resolve("data"), Clock.systemUTC());
    }

    @Test
    void thePasswordIsTheFirstLineOfStandardInputWithItsSpaces() {
        accessio.withInput(" dépôt légal \r\nmore\n")
                .run("user", "add", "clerk", "--role", "archivist", "--password-stdin")
                .succeeded();

        assertThat(accounts.signIn("clerk", " dépôt légal ", "here")).isPresent();
    }

    @Test
    void anEmptyPasswordAddsNobody() {
        assertThat(accessio.run("user", "add", "blank", "--role", "reader", "--password-stdin")
                        .code())
                .isEqualTo(1);
        assertThat(accounts.find("blank")).isEmpty();
    }

    @Test
    void anAdministratorWhoIsLockedOutRecovers() {
        accounts.add("head", Role.ADMIN, "long forgotten");
        for (int i = 0; i < 5; i++) {
            accounts.signIn("head", "guess", "here");
        }

        assertThat(accessio.run("user", "password", "head").code()).isEqualTo(2);
        accessio.withInput("remembered now")
                .run("user", "password", "head", "--password-stdin")
                .succeeded();

        assertThat(accounts.signIn("head", "remembered now", "here")).isPresent();
    }

    @Test
    void theListShowsChangesOfRoleAndState() {
        accessio.run("user", "add", "student", "--role", "reader").succeeded();
        accessio.run("user", "role", "student", "archivist").succeeded();
        accessio.run("user", "disable", "student").succeeded();
        assertThat(accessio.run("user", "list").succeeded()).containsPattern("student +archivist +Disabled");

        accessio.run("user", "enable", "student").succeeded();
        assertThat(accounts.get("student").enabled()).isTrue();
    }

    @Test
    void tokenCreatePrintsOnlyTheTokenWhichWorksUntilRevoked() {
        accounts.add("harvester", Role.READER);

        String token = accessio.run("token", "create", "harvester").succeeded().strip();
        assertThat(accounts.tokens().userOf(token).map(User::name)).contains("harvester");

        String listed = accessio.run("token", "list").succeeded();
        assertThat(listed).contains("harvester").doesNotContain(token);
        accessio.run("token", "revoke", listed.substring(0, listed.indexOf(' ')))
                .succeeded();
        assertThat(accounts.tokens().userOf(token)).isEmpty();
    }
}
