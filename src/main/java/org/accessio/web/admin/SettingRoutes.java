package org.accessio.web.admin;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.accessio.account.SecurityLog;
import org.accessio.app.Archive;
import org.accessio.app.Configuration;
import org.accessio.app.Configuration.Group;
import org.accessio.register.BaseUrl;
import org.accessio.register.NumberPattern;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.register.Repositories.Repository;
import org.accessio.schema.Schema;
import org.accessio.store.Setting;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.text.Words;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** Every setting, in one form for each group, and the button that reads {@code local.ttl} again. */
final class SettingRoutes implements Routes {
    private static final String SETTINGS = "/staff/admin/settings";

    private final Archive archive;
    private final Configuration configuration;
    private final Register register;

    SettingRoutes(Archive archive) {
        this.archive = archive;
        this.configuration = archive.configuration();
        this.register = archive.register();
    }

    @Override
    public void addTo(Router router) {
        router.get(SETTINGS, Access.ADMIN, visit -> show(visit, List.of()));
        router.post(SETTINGS, Access.ADMIN, this::save).redisplay(visit -> show(visit, List.of()));
        router.post(SETTINGS + "/shapes", Access.ADMIN, this::reloadShapes);
    }

    private void show(Visit visit, List<FieldError> errors) {
        Map<Group, List<SettingField>> groups = new LinkedHashMap<>();
        for (Group group : configuration.groups()) {
            groups.put(
                    group, editable(group).stream().map(it -> field(it, visit)).toList());
        }
        visit.render(
                "admin/settings.jte",
                Map.of(
                        "groups",
                        groups,
                        "posted",
                        visit.form("group"),
                        "stored",
                        stored(),
                        "asksAboutAddress",
                        errors.stream()
                                .anyMatch(it -> it.words()
                                        .equals(addressQuestion(
                                                visit.form("base-url").strip()))),
                        "hasLocalShapes",
                        Files.exists(archive.folder().resolve(Schema.LOCAL_FILE)),
                        "errors",
                        errors));
    }

    private void save(Visit visit) {
        Group group = configuration.groups().stream()
                .filter(it -> it.name().equals(visit.form("group")))
                .findFirst()
                .orElseThrow(HttpRefusal::notFound);
        Map<Setting<?>, String> changes = new LinkedHashMap<>();
        Seen seen = new Seen(visit);
        editable(group).forEach(setting -> change(setting, visit, seen).ifPresent(text -> changes.put(setting, text)));
        List<FieldError> errors = new ArrayList<>(seen.conflicts());
        if (changes.containsKey(RegisterSettings.BASE_URL)) {
            attempt(
                    RegisterSettings.BASE_URL,
                    () -> checkAddress(changes.getOrDefault(RegisterSettings.BASE_URL, ""), visit),
                    errors);
        }
        changes.forEach((setting, text) -> {
            if (!setting.equals(RegisterSettings.BASE_URL)) {
                attempt(setting, () -> configuration.check(setting, text), errors);
            }
        });
        if (errors.isEmpty() && visit.form("preview").isEmpty()) {
            changes.forEach((setting, text) -> attempt(
                    setting,
                    () -> {
                        configuration.set(setting, text);
                        visit.log(SecurityLog.Event.SETTING_CHANGED, setting.key());
                        configuration.doubts(setting).forEach(visit::warn);
                    },
                    errors));
            if (errors.isEmpty()) {
                visit.flash(Messages.get("admin.settings.saved", Messages.get("setting.group." + group.name())))
                        .redirect(SETTINGS);
                return;
            }
        }
        show(visit.status(errors.isEmpty() ? 200 : 422), errors);
    }

    /** What the form takes as seen. A secret is never sent out. */
    private Map<String, String> stored() {
        return configuration.all().stream()
                .filter(it -> !it.secret())
                .collect(Collectors.toMap(Setting::key, configuration::text));
    }

    /** The address starts every IRI, so one that others may have cited is not given up unasked. */
    private void checkAddress(String typed, Visit visit) {
        if (!typed.isEmpty() && BaseUrl.parse(typed).hasPath()) {
            throw new Refusal(Messages.get("admin.settings.noPath"));
        }
        boolean cited = !register.baseUrl().text().matches("http://(localhost|127\\.0\\.0\\.1)(:\\d+)?")
                && !register.publication().isEmpty();
        if ((typed.isEmpty() || cited) && visit.form("rewrite").isEmpty()) {
            throw new Refusal(addressQuestion(typed));
        }
    }

    private Words addressQuestion(String typed) {
        return Messages.get(
                "admin.settings.rewriteQuestion",
                register.baseUrl().text(),
                typed.isEmpty() ? BaseUrl.DEFAULT.text() : typed);
    }

    private void reloadShapes(Visit visit) {
        try {
            register.upkeep().reloadShapes();
            visit.log(SecurityLog.Event.SETTING_CHANGED, Schema.LOCAL_FILE);
            visit.flash(Messages.get("admin.shapes.done")).redirect(SETTINGS);
        } catch (Refusal refusal) {
            show(visit.status(422), List.of(new FieldError("shapes", refusal.words())));
        }
    }

    /** The repositories have a page of their own. */
    private static List<Setting<?>> editable(Group group) {
        return group.settings().stream()
                .filter(it -> !it.equals(RegisterSettings.REPOSITORIES))
                .toList();
    }

    /** The new text, when the form changes the setting. A secret is never sent out, so an empty one is no change. */
    private Optional<String> change(Setting<?> setting, Visit visit, Seen seen) {
        if (setting.secret() && !visit.form("forget-" + setting.key()).isEmpty()) {
            return Optional.of("");
        }
        return Optional.ofNullable(visit.context().formParam(setting.key()))
                .map(typed -> setting.secret() ? typed.strip() : seen.text(setting.key(), configuration.text(setting)))
                .filter(text -> !(setting.secret() && text.isEmpty()) && !text.equals(configuration.text(setting)));
    }

    private static void attempt(Setting<?> setting, Runnable step, List<FieldError> errors) {
        try {
            step.run();
        } catch (Refusal refusal) {
            errors.add(new FieldError(setting.key(), refusal.words()));
        }
    }

    private SettingField field(Setting<?> setting, Visit visit) {
        String stored = configuration.text(setting);
        Optional<String> typed = change(setting, visit, new Seen(visit));
        return new SettingField(
                setting,
                setting.secret() ? "" : typed.orElse(stored),
                !stored.isEmpty(),
                setting.equals(RegisterSettings.NUMBER_PATTERN) ? preview(typed) : Words.NONE);
    }

    private Words preview(Optional<String> typed) {
        int year = register.today().getYear();
        if (typed.isEmpty()) {
            return Messages.get("admin.settings.nextNumber", register.numbers().next("", year));
        }
        String code = archive.settings()
                .get(RegisterSettings.REPOSITORIES)
                .find(archive.settings().get(RegisterSettings.REPOSITORY))
                .map(Repository::code)
                .orElse("");
        try {
            NumberPattern pattern = NumberPattern.parse(
                    typed.filter(text -> !text.isEmpty()).orElse(RegisterSettings.NUMBER_PATTERN.fallback()));
            return Messages.get("admin.settings.wouldGive", pattern.example(year, code));
        } catch (Refusal shownAtTheField) {
            return Words.NONE;
        }
    }
}
