package org.accessio.app;

import static org.accessio.register.RegisterSettings.BASE_URL;
import static org.accessio.register.RegisterSettings.DATE_ORDER;
import static org.accessio.register.RegisterSettings.DEACCESSION_POLICY;
import static org.accessio.register.RegisterSettings.NUMBER_PATTERN;
import static org.accessio.register.RegisterSettings.PROFILE;
import static org.accessio.register.RegisterSettings.REPOSITORIES;
import static org.accessio.register.RegisterSettings.REPOSITORY;
import static org.accessio.register.RegisterSettings.UNITS;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.accessio.account.ProviderSettings;
import org.accessio.backup.BackupSettings;
import org.accessio.backup.Backups;
import org.accessio.catalogue.CatalogueSettings;
import org.accessio.mirror.MirrorSettings;
import org.accessio.register.BaseUrl;
import org.accessio.register.NumberPattern;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.Repositories;
import org.accessio.register.Repositories.Repository;
import org.accessio.reminder.ReminderSettings;
import org.accessio.report.FiscalYear;
import org.accessio.sparql.LimitSettings;
import org.accessio.store.Setting;
import org.accessio.text.Messages;
import org.accessio.text.Nearest;
import org.accessio.text.Refusal;
import org.accessio.text.Words;

/** Every feature's settings by key, and what has to happen when one changes. */
public final class Configuration {
    /** Each group and setting also has a label in {@code messages/setting_*.properties}. */
    private static final List<Group> GROUPS = List.of(
            new Group("archive", List.of(REPOSITORY, BASE_URL, CatalogueSettings.LICENCE)),
            new Group(
                    "publishing",
                    List.of(RegisterSettings.PUBLISH_SOURCES, CatalogueSettings.CONTACT, RegisterSettings.IDENTIFIERS)),
            new Group("numbers", List.of(NUMBER_PATTERN, RegisterSettings.OFFER_PATTERN, REPOSITORIES)),
            new Group("rules", List.of(DEACCESSION_POLICY, PROFILE)),
            new Group("measures", List.of(UNITS, DATE_ORDER, FiscalYear.START, RegisterSettings.CURRENCY)),
            new Group("reminders", ReminderSettings.ALL),
            new Group("backups", BackupSettings.ALL),
            new Group("oidc", ProviderSettings.ALL, true),
            new Group("mirror", MirrorSettings.ALL, true),
            new Group("sparql", starting("sparql-", LimitSettings.ALL), true),
            new Group("staff-sparql", starting("staff-sparql-", LimitSettings.ALL), true));

    private final Register register;

    /** Settings that are shown and saved together. Few archives need to touch a technical group. */
    public record Group(String name, List<Setting<?>> settings, boolean technical) {
        Group(String name, List<Setting<?>> settings) {
            this(name, settings, false);
        }
    }

    Configuration(Register register) {
        this.register = register;
    }

    public List<Group> groups() {
        return GROUPS;
    }

    public List<Setting<?>> all() {
        return GROUPS.stream().flatMap(group -> group.settings().stream()).toList();
    }

    public Setting<?> named(String key) {
        List<String> keys = all().stream().map(Setting::key).toList();
        return all().stream()
                .filter(it -> it.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new Refusal(Messages.get(
                        "store.noSuchSetting", key, Nearest.to(key, keys).orElse(""))));
    }

    public String text(Setting<?> setting) {
        return setting.equals(BASE_URL)
                ? register.baseUrl().text()
                : register.settings().text(setting);
    }

    /** Refuses a value that {@link #set} could not read, and changes nothing. */
    public void check(Setting<?> setting, String text) {
        if (!text.isBlank()) {
            Object unused = setting.parser().apply(text.strip());
            if (setting.equals(BackupSettings.FOLDER)) {
                Backups.checkWritable(Path.of(text.strip()));
            }
        }
    }

    /** What is allowed of a setting's present value, but was probably not meant. */
    public List<Words> doubts(Setting<?> setting) {
        Repositories repositories = register.settings().get(REPOSITORIES);
        int year = register.today().getYear();
        if (setting.equals(REPOSITORIES)) {
            return repositories.all().stream()
                    .flatMap(it -> Stream.ofNullable(it.pattern()).flatMap(own -> own.doubt(year, it.code()).stream()))
                    .toList();
        }
        String code = repositories
                .find(register.settings().get(REPOSITORY))
                .map(Repository::code)
                .orElse("");
        return setting.equals(NUMBER_PATTERN) || setting.equals(RegisterSettings.OFFER_PATTERN)
                ? NumberPattern.parse(text(setting)).doubt(year, code).stream().toList()
                : List.of();
    }

    /** Checks a value and puts it into effect. An empty text brings back the default. */
    public void set(Setting<?> setting, String text) {
        check(setting, text);
        if (setting.equals(BASE_URL)) {
            register.upkeep().changeBaseUrl(text.isBlank() ? BaseUrl.DEFAULT : BaseUrl.parse(text));
        } else if (setting.equals(REPOSITORY) || setting.equals(REPOSITORIES)) {
            register.repositoryNames().set(setting, text);
            register.upkeep().followSettings();
        } else if (setting.equals(PROFILE)) {
            setProfile(text);
        } else {
            register.settings().set(setting, text);
            register.upkeep().followSettings();
        }
    }

    private static List<Setting<?>> starting(String prefix, List<Setting<?>> settings) {
        return settings.stream().filter(it -> it.key().startsWith(prefix)).toList();
    }

    /** The shapes are read with {@code local.ttl}, which may be broken. The setting must not then claim a change. */
    private void setProfile(String text) {
        String before = text(PROFILE);
        register.settings().set(PROFILE, text);
        try {
            register.upkeep().reloadShapes();
        } catch (Refusal refusal) {
            register.settings().set(PROFILE, before);
            throw refusal;
        }
    }
}
