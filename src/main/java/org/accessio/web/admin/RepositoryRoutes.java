package org.accessio.web.admin;

import static org.accessio.register.RegisterSettings.REPOSITORIES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.accessio.account.SecurityLog;
import org.accessio.app.Archive;
import org.accessio.register.NumberPattern;
import org.accessio.register.Register;
import org.accessio.register.Repositories;
import org.accessio.register.Repositories.Repository;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.Access;
import org.accessio.web.FieldError;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** The repositories or collections that share the register, one line each. */
final class RepositoryRoutes implements Routes {
    private static final String PATH = "/staff/admin/repositories";

    private final Archive archive;
    private final Register register;

    RepositoryRoutes(Archive archive) {
        this.archive = archive;
        this.register = archive.register();
    }

    @Override
    public void addTo(Router router) {
        router.get(PATH, Access.ADMIN, visit -> show(visit, stored(), List.of()));
        router.post(PATH, Access.ADMIN, this::save)
                .redisplay(visit -> show(visit, merged(visit, new Seen(visit)), List.of()));
    }

    private void show(Visit visit, List<RepositoryRow> rows, List<FieldError> errors) {
        String was = text(stored());
        List<RepositoryRow> withRoom =
                Stream.concat(rows.stream(), Stream.of(RepositoryRow.BLANK)).toList();
        visit.render("admin/repositories.jte", Map.of("rows", withRoom, "was", was, "errors", errors));
    }

    private void save(Visit visit) {
        Seen seen = new Seen(visit);
        List<RepositoryRow> rows = merged(visit, seen);
        List<FieldError> errors =
                Stream.concat(seen.conflicts().stream(), errors(rows).stream()).toList();
        if (!errors.isEmpty()) {
            show(visit.status(422), rows, errors);
            return;
        }
        List<String> listed = register.inUse().repositoriesNamed().stream()
                .filter(it -> register.repositoryNames().listed(it).isPresent())
                .toList();
        archive.configuration().set(REPOSITORIES, text(rows));

        visit.flash(Messages.get("admin.repositories.saved"));
        visit.log(SecurityLog.Event.SETTING_CHANGED, REPOSITORIES.key());
        archive.configuration().doubts(REPOSITORIES).forEach(visit::warn);
        for (String name : listed) {
            if (register.repositoryNames().listed(name).isEmpty()) {
                visit.warn(Messages.get("admin.repositories.stillNamed", name));
            }
        }
        visit.redirect(PATH);
    }

    /** The typed lines, with what colleagues have changed since the page was opened. A line is known by its code. */
    private List<RepositoryRow> merged(Visit visit, Seen seen) {
        List<RepositoryRow> typed = typed(visit);
        String was = visit.context().formParam("was-repositories");
        if (was == null || was.equals(text(stored()))) {
            return typed;
        }
        List<RepositoryRow> before =
                Repositories.parse(was).all().stream().map(this::row).toList();
        List<RepositoryRow> now = stored();
        List<RepositoryRow> merged = new ArrayList<>();
        for (String code : Stream.concat(typed.stream(), now.stream())
                .map(RepositoryRow::code)
                .distinct()
                .toList()) {
            UnaryOperator<List<RepositoryRow>> own =
                    rows -> rows.stream().filter(it -> it.code().equals(code)).toList();
            String mine = text(own.apply(typed));
            String kept = seen.merged("", text(own.apply(before)), mine, text(own.apply(now)));
            merged.addAll(own.apply(kept.equals(mine) ? typed : now));
        }
        return merged;
    }

    private static List<FieldError> errors(List<RepositoryRow> rows) {
        List<FieldError> errors = new ArrayList<>();
        List<RepositoryRow> accepted = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<FieldError> own = errors(rows.get(i), "-" + i, Repositories.parse(text(accepted)));
            if (own.isEmpty()) {
                accepted.add(rows.get(i));
            }
            errors.addAll(own);
        }
        return errors;
    }

    private static List<FieldError> errors(RepositoryRow row, String suffix, Repositories earlier) {
        List<FieldError> errors = new ArrayList<>();
        if (!isPlain(row.code())
                || refusalOf(() -> Repositories.parse(row.code() + "=name")).isPresent()) {
            errors.add(new FieldError("code" + suffix, Messages.get("admin.repositories.badCode")));
        } else if (earlier.find(row.code()).isPresent()) {
            errors.add(new FieldError("code" + suffix, Messages.get("register.repositoryTwice", row.code())));
        }
        if (!isPlain(row.name())) {
            errors.add(new FieldError("name" + suffix, Messages.get("admin.repositories.badName")));
        } else if (earlier.find(row.name()).isPresent()) {
            errors.add(new FieldError("name" + suffix, Messages.get("register.repositoryTwice", row.name())));
        }
        if (isPlain(row.pattern())) {
            refusalOf(() -> NumberPattern.parse(row.pattern()))
                    .ifPresent(refusal -> errors.add(new FieldError("pattern" + suffix, refusal.words())));
        } else if (!row.pattern().isEmpty()) {
            errors.add(new FieldError("pattern" + suffix, Messages.get("admin.repositories.badPattern")));
        }
        return errors;
    }

    /** Whether text is present and free of the signs that separate repositories and their parts in the setting. */
    private static boolean isPlain(String text) {
        return text.matches("[^=;\\r\\n]+");
    }

    private static Optional<Refusal> refusalOf(Runnable reading) {
        try {
            reading.run();
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(refusal);
        }
    }

    private static String text(List<RepositoryRow> rows) {
        return rows.stream().map(RepositoryRow::text).collect(Collectors.joining("; "));
    }

    private static List<RepositoryRow> typed(Visit visit) {
        return Stream.iterate(0, i -> visit.context().formParam("code-" + i) != null, i -> i + 1)
                .map(i -> new RepositoryRow(
                        visit.form("code-" + i).strip(),
                        visit.form("name-" + i).strip(),
                        visit.form("pattern-" + i).strip(),
                        ""))
                .filter(row -> !row.isBlank())
                .toList();
    }

    private List<RepositoryRow> stored() {
        return archive.settings().get(REPOSITORIES).all().stream()
                .map(this::row)
                .toList();
    }

    private RepositoryRow row(Repository repository) {
        NumberPattern pattern = repository.pattern();
        return new RepositoryRow(
                repository.code(),
                repository.name(),
                pattern == null ? "" : pattern.before() + "N".repeat(pattern.digits()) + pattern.after(),
                register.numbers().next(repository.code(), register.today().getYear()));
    }
}
