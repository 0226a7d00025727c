package org.accessio.register;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.register.Repositories.Repository;
import org.accessio.schema.Entry;
import org.accessio.schema.Keys;
import org.accessio.store.Setting;
import org.accessio.store.Settings;
import org.accessio.text.Folding;
import org.accessio.text.Nearest;

/** Which repository a record belongs to. Records hold its name as text, so a repository still answers to its former names. */
public final class RepositoryNames {
    /** Lines of a former name, a tab, and the code of a listed repository or a dash for the archive itself. */
    private static final Setting<String> FORMER =
            Setting.text("former-repository-names", "", "register.setting.repository");

    private final Settings settings;

    RepositoryNames(Settings settings) {
        this.settings = settings;
    }

    /** The listed repository that a code, a name or a former name stands for. A blank stands for the archive itself. */
    public Optional<Repository> listed(String typed) {
        return listed().find(resolved(typed));
    }

    /** Its name today; the typed text if it is no known repository's. */
    public String nameOf(String typed) {
        return listed(typed).map(Repository::name).orElseGet(() -> resolved(typed));
    }

    public String of(Entry content) {
        return nameOf(content.text(Keys.REPOSITORY).orElse(""));
    }

    /** Changes the archive's name or the list of repositories, and remembers the names that go. */
    public void set(Setting<?> setting, String text) {
        String own = own();
        List<Repository> before = listed().all();
        settings.set(setting, text);
        Stream<String> gone = Stream.concat(
                Stream.of(own)
                        .filter(it -> !it.isEmpty() && !isKnown(it))
                        .map(it -> it.replaceAll("\\s+", " ") + "\t-"),
                before.stream()
                        .filter(it -> !isKnown(it.name()) && isKnown(it.code()))
                        .map(it -> it.name() + "\t" + it.code()));
        settings.set(
                FORMER,
                Stream.concat(gone, settings.text(FORMER).lines()).distinct().collect(Collectors.joining("\n")));
    }

    /** Changes whenever a name may come to stand for another repository. */
    public String basis() {
        return String.join("\n", own(), settings.text(RegisterSettings.REPOSITORIES), settings.text(FORMER));
    }

    /** The known name that is nearest to one that is not known, where repositories are listed. */
    Optional<String> meantBy(String typed) {
        List<Repository> all = listed().all();
        return all.isEmpty() || isKnown(resolved(typed))
                ? Optional.empty()
                : Nearest.to(
                        typed,
                        Stream.concat(
                                        all.stream().map(Repository::name),
                                        Stream.of(own()).filter(it -> !it.isEmpty()))
                                .toList());
    }

    private String resolved(String typed) {
        if (typed.isBlank()) {
            return own();
        }
        return settings.text(FORMER)
                .lines()
                .map(it -> it.split("\t", -1))
                .filter(it -> Folding.key(it[0]).equals(Folding.key(typed)) && !isKnown(typed))
                .map(it -> it[it.length - 1].equals("-") ? own() : it[it.length - 1])
                .filter(this::isKnown)
                .findFirst()
                .orElse(typed);
    }

    private boolean isKnown(String name) {
        return Folding.key(name).equals(Folding.key(own()))
                || listed().find(name).isPresent();
    }

    private String own() {
        return settings.get(RegisterSettings.REPOSITORY);
    }

    private Repositories listed() {
        return settings.get(RegisterSettings.REPOSITORIES);
    }
}
