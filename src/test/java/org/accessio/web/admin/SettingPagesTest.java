package org.accessio.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.accessio.account.Role;
import org.accessio.app.Configuration;
import org.accessio.register.RegisterSettings;
import org.accessio.reminder.ReminderSettings;
import org.accessio.schema.Keys;
import org.accessio.schema.RecordType;
import org.accessio.store.Setting;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestClock;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SettingPagesTest {
    private static final String SETTINGS = "/staff/admin/settings";
    private static final String REPOSITORIES = "/staff/admin/repositories";

    @AutoClose
    static final TestServer SERVER = TestServer.start(TestClock.at("2024-03-01T12:00:00Z"));

    private final TestClient admin = SERVER.as(Role.ADMIN);
    private final Configuration configuration = SERVER.archive().configuration();

    @AfterEach
    void bringBackTheDefaults() {
        configuration.all().stream()
                .filter(setting -> !configuration.text(setting).equals(setting.fallback()))
                .forEach(setting -> configuration.set(setting, ""));
    }

    private Reply save(String group, String... changes) {
        return admin.submit(admin.get(SETTINGS), "#group-" + group, changes);
    }

    @Test
    void everySettingIsOnAPageWithItsHelpInBothLanguages() {

        String english = admin.get(SETTINGS).text();
        String french = admin.inFrench().get(SETTINGS).html().select("main").toString();

        assertThat(configuration.all())
                .filteredOn(setting -> !setting.equals(RegisterSettings.REPOSITORIES))
                .allSatisfy(setting -> {
                    assertThat(english).contains(setting.help().english());
                    assertThat(french).contains("id=\"" + setting.key() + "\"");
                });
    }

    @Test
    void savingEachGroupUntouchedChangesNothing() {
        List<String> before =
                configuration.all().stream().map(configuration::text).toList();

        configuration.groups().forEach(group -> save(group.name()).follow());

        assertThat(configuration.all().stream().map(configuration::text)).isEqualTo(before);
    }

    @Test
    void theMailPasswordIsNeverShownAndStaysUntilItIsForgotten() {
        String secret = "invented-relay-secret";
        Reply refused = save("reminders", "mail-password", secret, "remind", "not an address");
        save("reminders", "mail-password", secret).follow();
        Reply page = save("reminders", "mail-user", "clerk").follow();

        assertThat(refused.status()).isEqualTo(422);
        assertThat(configuration.text(ReminderSettings.PASSWORD)).isEqualTo(secret);
        assertThat(List.of(
                        refused.body(),
                        page.body(),
                        SERVER.run("config").out(),
                        SERVER.run("config", "--explain").out(),
                        SERVER.run("config", "mail-password").out(),
                        SERVER.run("config", "mail-password", secret).out()))
                .allMatch(shown -> !shown.isBlank() && !shown.contains(secret));
        save("reminders", "forget-mail-password", "yes").follow();
        assertThat(configuration.text(ReminderSettings.PASSWORD)).isEmpty();
    }

    @Test
    void aTabLeadsToErasure() {
        String address = admin.get(SETTINGS)
                .html()
                .expectFirst(".tabs a:contains(Erasure)")
                .attr("href");

        assertThat(admin.get(address).html().select("form[action=/staff/admin/erase]"))
                .hasSize(1);
    }

    @Test
    void aPatternCanBePreviewedBeforeItIsSaved() {
        assertThat(save("numbers", "number-pattern", "AYY.NN", "preview", "yes").text())
                .contains("numbers such as A24.01");
        assertThat(configuration.text(RegisterSettings.NUMBER_PATTERN)).isEqualTo("YYYY-NNN");

        assertThat(save("numbers", "number-pattern", "AYY.NN").follow().text())
                .contains("The next accession will be A24.01");
    }

    @Test
    void oneBadValueKeepsTheWholeFormAndStoresNoneOfIt() {
        Reply refused = save("archive", "repository", "Town Archives", "base-url", "not an address");

        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.html().select("#base-url-error").text()).contains("not an address");
        assertThat(refused.html().select("#repository").val()).isEqualTo("Town Archives");
        assertThat(configuration.text(RegisterSettings.REPOSITORY)).isEmpty();
    }

    @Test
    void thePolicyAndTheUnitsAreChosenFromLists() {
        save("rules", "deaccession-policy", "both");
        Reply page = save("measures", "units", "feet").follow();

        assertThat(page.html().select("[checked]").eachAttr("value")).contains("both", "feet");
        assertThat(SERVER.run("config", "deaccession-policy").succeeded().strip())
                .isEqualTo("both");
    }

    @Test
    void anHttpsAddressMakesCookiesSecure() {
        configuration.set(RegisterSettings.BASE_URL, "https://archives.example");

        Reply reply = SERVER.anonymous().get("/sign-in");

        assertThat(reply.header("Set-Cookie")).startsWith("__Host-").contains("; Secure");
        assertThat(reply.header("Strict-Transport-Security")).isNotEmpty();
        assertThat(SERVER.as(Role.READER).get("/staff/account").status()).isEqualTo(200);
    }

    @Test
    void aBrokenLocalFileIsRefusedWithItsLineAndChangesNoSetting() throws IOException {
        Path file = Files.writeString(SERVER.folder().resolve("local.ttl"), "\n\nthis is not Turtle\n");
        try {
            assertThat(admin.post(SETTINGS + "/shapes").text()).containsPattern("[Ll]ine 3");
            assertThat(save("rules", "profile", "arctos").status()).isEqualTo(422);
            assertThat(configuration.text(RegisterSettings.PROFILE)).isEqualTo("none");
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void eachRepositoryShowsItsOwnNextNumberWhichARenameKeeps() {
        Reply saved = admin.post(REPOSITORIES, "code-0", "MAP", "name-0", "Map Library", "pattern-0", "CODE-YY-NN")
                .follow();
        assertThat(saved.text()).contains("Next number: MAP-24-01");
        SERVER.archive()
                .register()
                .create(
                        "admin",
                        RecordType.ACCESSION,
                        Samples.accession("MAP-24-01").with(Keys.REPOSITORY, "Map Library"));
        assertThat(admin.get(REPOSITORIES).text()).contains("Next number: MAP-24-02");

        assertThat(admin.submit(saved, "main form", "name-0", "Maps").follow().text())
                .contains("Next number: MAP-24-02");
        assertThat(admin.submit(admin.get(REPOSITORIES), "main form", "code-0", "ATL", "name-0", "Atlases")
                        .follow()
                        .text())
                .contains("Some records name the repository “Map Library”");
    }

    @Test
    void everyFaultAmongTheRepositoriesIsShownAtItsField() {
        Reply refused = admin.post(
                REPOSITORIES, "code-0", "A", "name-0", "First", "code-1", "a", "name-1", "x=y", "pattern-1", "YY");

        assertThat(refused.html().select(".error-summary a").eachAttr("href"))
                .containsExactly("#code-1", "#name-1", "#pattern-1");
        assertThat(configuration.text(RegisterSettings.REPOSITORIES)).isEmpty();
    }

    @Test
    void theCommandListsGetsSetsAndSuggests() {
        assertThat(SERVER.run("config").succeeded().lines().map(line -> line.replaceFirst(" =.*", "")))
                .isEqualTo(configuration.all().stream().map(Setting::key).toList());
        assertThat(SERVER.run("config", "units", "feet").succeeded().strip()).isEqualTo("units = feet");
        assertThat(SERVER.run("config", "units", "").succeeded().strip()).isEqualTo("units = metric");
        assertThat(SERVER.run("config", "units", "yards").err()).contains("metric, feet");
        assertThat(SERVER.run("config", "baseurl").err()).contains("base-url");
        assertThat(SERVER.run("config", "units", "--explain").succeeded()).contains("metric | feet");
    }

    @Test
    void aPageThatWasOpenedEarlierChangesOnlyWhatWasEdited() {
        Reply earlier = admin.get(SETTINGS);
        save("archive", "licence", "https://licences.example/open", "base-url", "http://archives.example")
                .follow();

        admin.submit(earlier, "#group-archive", "repository", "Town Archives").follow();

        assertThat(SERVER.run("config").out())
                .contains("Town Archives", "https://licences.example/open", "base-url = http://archives.example");
        assertThat(admin.submit(earlier, "#group-archive", "repository", "City Archives")
                        .html()
                        .select("#repository-error")
                        .text())
                .contains("Town Archives");
    }

    @Test
    void emptyingTheAddressAsksFirstAndAPathIsRefused() {
        save("archive", "base-url", "http://archives.example").follow();

        assertThat(save("archive", "base-url", "http://archives.example/register")
                        .status())
                .isEqualTo(422);
        Reply question = save("archive", "base-url", "");
        assertThat(configuration.text(RegisterSettings.BASE_URL)).isEqualTo("http://archives.example");
        admin.submit(question, "#group-archive", "rewrite", "yes").follow();
        assertThat(configuration.text(RegisterSettings.BASE_URL)).isEqualTo("http://localhost:8080");
        assertThat(SERVER.run("config", "base-url", "http://archives.example/register")
                        .err())
                .contains("path");
    }
}
