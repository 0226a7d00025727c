package org.accessio.mirror;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.accessio.register.Register;
import org.accessio.store.Setting;
import org.accessio.store.Settings;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.apache.commons.io.function.Uncheck;

/** Where the continuous mirror goes. The password is not among them, since settings are typed as arguments. */
public final class MirrorSettings {
    public static final String PASSWORD_VARIABLE = "ACCESSIO_MIRROR_PASSWORD";

    public static final String TOKEN_VARIABLE = "ACCESSIO_MIRROR_TOKEN";

    public static final Setting<Optional<URI>> URL =
            optional("mirror-url", "mirror.setting.url", MirrorTarget::address);
    public static final Setting<Optional<URI>> QUERY_URL =
            optional("mirror-query-url", "mirror.setting.query-url", MirrorTarget::address);
    public static final Setting<Optional<String>> GRAPH =
            optional("mirror-graph", "mirror.setting.graph", MirrorTarget::graphName);
    public static final Setting<Optional<String>> USER = optional("mirror-user", "mirror.setting.user", name -> name);
    public static final List<Setting<?>> ALL = List.of(URL, QUERY_URL, GRAPH, USER);

    static final String FOLDER = "mirror";

    /** Kept with the settings so that a restored register still knows its own copy, but nobody has to set it. */
    private static final Setting<String> IDENTITY = Setting.text("mirror-identity", "", "mirror.setting.identity");

    private MirrorSettings() {}

    private static <T> Setting<Optional<T>> optional(String key, String helpKey, Function<String, T> parser) {
        return Setting.of(
                key,
                "",
                helpKey,
                text -> Optional.of(text).filter(it -> !it.isEmpty()).map(parser));
    }

    /** The name of the copy unless another is chosen: that of the dataset in the register's VoID description. */
    public static String usualGraph(Register register) {
        return register.baseUrl().text() + "/void#dataset";
    }

    /** A user with the password from the environment, or else from the data folder. */
    public static MirrorTarget.Credentials credentials(String user, Optional<String> fromEnvironment, Path dataFolder) {
        Path file = dataFolder.resolve(FOLDER).resolve("password");
        try {
            String password = fromEnvironment.isPresent()
                    ? fromEnvironment.get()
                    : Files.readString(file).lines().findFirst().orElse("");
            return new MirrorTarget.Credentials(user, password);
        } catch (IOException e) {
            throw new Refusal(Messages.get("mirror.no-password", file), e);
        }
    }

    /** A bearer token from the environment or else, for the store that the settings name, from the data folder. */
    public static Optional<MirrorTarget.Credentials> token(
            Optional<String> fromEnvironment, Path dataFolder, boolean isConfigured) {
        Path file = dataFolder.resolve(FOLDER).resolve("token");
        return fromEnvironment
                .or(() -> Optional.of(file)
                        .filter(it -> isConfigured && Files.exists(it))
                        .map(it -> Uncheck.get(() -> Files.readString(it))))
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .map(it -> {
                    if (!it.matches("[!-~]+")) {
                        throw new Refusal(Messages.get("mirror.badToken"));
                    }
                    return new MirrorTarget.Credentials("", it);
                });
    }

    static synchronized String identity(Settings settings) {
        if (settings.get(IDENTITY).isEmpty()) {
            settings.set(IDENTITY, UUID.randomUUID().toString());
        }
        return settings.get(IDENTITY);
    }
}
