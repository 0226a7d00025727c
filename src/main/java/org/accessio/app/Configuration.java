package org.accessio.app;

import java.util.List;
import java.util.stream.Stream;
import org.accessio.register.BaseUrl;
import org.accessio.register.Register;
import org.accessio.register.RegisterSettings;
import org.accessio.store.Setting;
import org.accessio.text.Messages;
import org.accessio.text.Nearest;
import org.accessio.text.Refusal;

/** Every feature's settings by key, and what has to happen when one changes. */
public final class Configuration {
    private static final List<Setting<?>> ALL =
            Stream.of(RegisterSettings.ALL).flatMap(List::stream).toList();

    private final Register register;

    Configuration(Register register) {
        this.register = register;
    }

    public List<Setting<?>> all() {
        return ALL;
    }

    public Setting<?> named(String key) {
        List<String> keys = ALL.stream().map(Setting::key).toList();
        return ALL.stream()
                .filter(it -> it.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new Refusal(Messages.get(
                        "store.noSuchSetting", key, Nearest.to(key, keys).orElse(""))));
    }

    public String text(Setting<?> setting) {
        return setting.equals(RegisterSettings.BASE_URL)
                ? register.baseUrl().text()
                : register.settings().text(setting);
    }

    /** Checks a value and puts it into effect. An empty text brings back the default. */
    public void set(Setting<?> setting, String text) {
        if (setting.equals(RegisterSettings.BASE_URL)) {
            register.upkeep().changeBaseUrl(text.isBlank() ? BaseUrl.DEFAULT : BaseUrl.parse(text));
            return;
        }
        register.settings().set(setting, text);
        if (setting.equals(RegisterSettings.PROFILE)) {
            register.upkeep().reloadShapes();
        }
    }
}
