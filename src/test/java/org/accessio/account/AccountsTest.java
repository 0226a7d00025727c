package org.accessio.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import org.accessio.account.Links.Purpose;
import org.accessio.testing.TestClock;
import org.accessio.text.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AccountsTest {
    private static final String PASSWORD = "dépôt légal 1954";
    private static final String HERE = "127.0.0.1";

    private final TestClock clock = TestClock.at("2024-03-01T12:00:00Z");

    @TempDir
    Path folder;

    private Accounts accounts;

    @BeforeEach
    void open() {
        accounts = Accounts.open(folder, clock);
    }

    @Test
    void passwordsAndTokensSurviveARestartAsHashesOnly() throws IOException {
        accounts.add("Clerk", Role.ARCHIVIST, PASSWORD);
        String token = accounts.tokens().create("clerk", "nightly export");

        Accounts reopened = Accounts.open(folder, clock);

        assertThat(reopened.signIn(" CLERK ", "de\u0301po\u0302t le\u0301gal 1954", HERE))
                .isPresent();
        assertThat(reopened.signIn("clerk", "another password", HERE)).isEmpty();
        assertThat(reopened.tokens().userOf(token).orElseThrow())
                .extracting(User::name, User::role)
                .containsExactly("Clerk", Role.ARCHIVIST);
        assertThat(Files.readString(folder.resolve(Accounts.FILE)))
                .contains("$argon2id$")
                .doesNotContain(PASSWORD, token);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void onlyTheOwnerCanReadTheFile() throws IOException {
        accounts.add("clerk", Role.READER);

        assertThat(Files.getPosixFilePermissions(folder.resolve(Accounts.FILE)))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aDamagedFileIsRefusedAndNeverTakenForAnEmptyOne() throws IOException {
        for (String content : new String[] {"", "null", "{}", "{\"format\":1,\"users\":[{}]}", "{\"format\":1,"}) {
            Files.writeString(folder.resolve(Accounts.FILE), content);

            assertThatThrownBy(() -> Accounts.open(folder, clock)).hasMessageContaining("is damaged");
        }
    }

    @Test
    void aUserWithoutAPasswordCannotSignInWithAnEmptyOne() {
        accounts.add("harvester", Role.READER);

        assertThat(accounts.signIn("harvester", "", HERE)).isEmpty();
    }

    @Test
    void badNamesAndShortPasswordsStoreNothing() {
        accounts.add("clerk", Role.READER);

        assertThatThrownBy(() -> accounts.add("CLERK", Role.READER)).hasMessageContaining("already a user");
        assertThatThrownBy(() -> accounts.add("a\nb", Role.READER)).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> accounts.add("other", Role.READER, "short")).hasMessageContaining("at least 8");
        assertThat(accounts.users()).extracting(User::name).containsExactly("clerk");
    }

    @Test
    void aNewPasswordEndsSessionsTokensAndLinks() {
        accounts.add("clerk", Role.READER);
        String session = accounts.sessions().start("clerk");
        String token = accounts.tokens().create("clerk", "");
        String link = accounts.links().create(Purpose.SET_PASSWORD, "clerk");

        accounts.setPassword("Clerk", PASSWORD);

        assertThat(accounts.sessions().userOf(session)).isEmpty();
        assertThat(accounts.tokens().userOf(token)).isEmpty();
        assertThat(accounts.links().userOf(Purpose.SET_PASSWORD, link)).isEmpty();
    }

    @Test
    void enablingAUserAgainDoesNotReviveSessionsOrTokens() {
        accounts.add("clerk", Role.READER);
        String session = accounts.sessions().start("clerk");
        String token = accounts.tokens().create("clerk", "");

        accounts.disable("clerk");
        accounts.enable("clerk");

        assertThat(accounts.sessions().userOf(session)).isEmpty();
        assertThat(accounts.tokens().userOf(token)).isEmpty();
    }

    @Test
    void aChangeOfRoleReachesLiveSessions() {
        accounts.add("clerk", Role.ARCHIVIST);
        String session = accounts.sessions().start("clerk");

        accounts.setRole("clerk", Role.READER);

        assertThat(accounts.sessions().userOf(session).map(User::role)).contains(Role.READER);
    }

    @Test
    void theLastAdministratorStays() {
        accounts.add("head", Role.ADMIN);

        assertThatThrownBy(() -> accounts.disable("head")).hasMessageContaining("only administrator");
        assertThatThrownBy(() -> accounts.setRole("head", Role.READER)).hasMessageContaining("only administrator");
        assertThatThrownBy(() -> accounts.addFirstAdministrator("other", PASSWORD))
                .hasMessageContaining("already has an administrator");
    }

    @Test
    void sessionsEndWhenIdleAndAtTheEndOfTheDay() {
        accounts.add("clerk", Role.READER);
        String idle = accounts.sessions().start("clerk");
        String busy = accounts.sessions().start("clerk");

        for (int hour = 1; hour <= 12; hour++) {
            clock.advance(Duration.ofHours(1));
            assertThat(accounts.sessions().userOf(busy)).isPresent();
            if (hour == 3) {
                assertThat(accounts.sessions().userOf(idle)).isEmpty();
            }
        }
        clock.advance(Duration.ofMinutes(1));

        assertThat(accounts.sessions().userOf(busy)).isEmpty();
    }

    @Test
    void aLinkServesOnePurposeForThreeDays() {
        String link = accounts.links().create(Purpose.SET_PASSWORD, "clerk");

        assertThat(accounts.links().userOf(Purpose.DEMO_SIGN_IN, link)).isEmpty();
        assertThat(accounts.links().userOf(Purpose.SET_PASSWORD, link)).contains("clerk");
        clock.advance(Duration.ofDays(3));
        assertThat(accounts.links().userOf(Purpose.SET_PASSWORD, link)).isEmpty();
    }

    @Test
    void fiveFailuresPauseThatNameFromThatAddressOnly() {
        Throttle throttle = new Throttle(clock);
        for (int i = 0; i < 5; i++) {
            throttle.begin("clerk", "one");
        }

        assertThatThrownBy(() -> throttle.begin("clerk", "one")).hasMessageContaining("in 10 minutes");
        assertThat(throttle.begin("clerk", "two")).isNotNull();
        assertThat(throttle.begin("head", "one")).isNotNull();
        clock.advance(Throttle.WINDOW);
        assertThat(throttle.begin("clerk", "one")).isNotNull();
    }

    @Test
    void manyNamesFromOneAddressAndOneNameFromManyArePausedToo() {
        Throttle throttle = new Throttle(clock);
        for (int i = 0; i < Throttle.PER_CLIENT; i++) {
            throttle.begin("name" + i, "one");
        }
        for (int i = 0; i < Throttle.PER_NAME; i++) {
            throttle.begin("clerk", "client" + i);
        }

        assertThatThrownBy(() -> throttle.begin("head", "one")).isInstanceOf(TooManyAttempts.class);
        assertThatThrownBy(() -> throttle.begin("clerk", "two")).isInstanceOf(TooManyAttempts.class);
    }
}
