package org.accessio.web.sparql;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.accessio.account.SecurityLog;
import org.accessio.app.Archive;
import org.accessio.mirror.ContinuousMirror;
import org.accessio.mirror.MirrorSettings;
import org.accessio.register.Audience;
import org.accessio.sparql.Answer;
import org.accessio.sparql.AnswerFormat;
import org.accessio.sparql.Example;
import org.accessio.sparql.FormatChoice;
import org.accessio.sparql.LimitSettings;
import org.accessio.sparql.QueryRefusal;
import org.accessio.sparql.QueryRefusal.Reason;
import org.accessio.sparql.QueryRunner;
import org.accessio.sparql.SparqlEndpoint;
import org.accessio.text.Accepted;
import org.accessio.text.Messages;
import org.accessio.web.Access;
import org.accessio.web.Action;
import org.accessio.web.HttpRefusal;
import org.accessio.web.Route;
import org.accessio.web.Router;
import org.accessio.web.Routes;
import org.accessio.web.Visit;

/** The SPARQL endpoints, their query pages, and the job that keeps a mirror up to date. */
public final class SparqlRoutes implements Routes {

    private final Archive archive;

    public SparqlRoutes(Archive archive) {
        this.archive = archive;
    }

    @Override
    public void addTo(Router router) {

        QueryDesk open = desk("", Audience.PUBLIC, LimitSettings.PUBLIC, Example.forPublic());
        addEndpoint(router, open, Access.OPEN).forEach(it -> it.cors().ownLimits());
        addPage(router, open, Access.OPEN);

        QueryDesk staff = desk("/staff", Audience.STAFF, LimitSettings.STAFF, Example.forStaff());
        addEndpoint(router, staff, Access.ARCHIVIST);
        addPage(router, staff, Access.ARCHIVIST);

        router.explain(QueryRefusal.class, SparqlRoutes::explain);

        var mirror = new ContinuousMirror(
                archive.register(),
                archive.folder(),
                Optional.ofNullable(System.getenv(MirrorSettings.PASSWORD_VARIABLE)),
                Optional.ofNullable(System.getenv(MirrorSettings.TOKEN_VARIABLE)));
        router.every("mirror", ContinuousMirror.PAUSE, ContinuousMirror.PAUSE, mirror);
        router.whenStopping(mirror::close);
    }

    private QueryDesk desk(String root, Audience audience, LimitSettings limits, List<Example> examples) {
        var endpoint = new SparqlEndpoint(
                QueryRunner.of(archive.register(), archive.search(), audience),
                archive.register()::commitNumber,
                () -> limits.read(archive.settings()),
                () -> archive.register().baseUrl().text() + root + "/sparql",
                archive.clock());
        return new QueryDesk(root, endpoint, examples);
    }

    private static List<Route> addEndpoint(Router router, QueryDesk desk, Access access) {
        Action serve = visit ->
                desk.endpoint().serve(visit.context().req(), visit.context().res(), visit.asker());
        return List.of(
                router.get(desk.endpointPath(), access, serve).api(),
                router.post(desk.endpointPath(), access, serve).reads().api());
    }

    private static void addPage(Router router, QueryDesk desk, Access access) {
        // YASGUI's editor and table write style attributes. Scripts stay as restricted as everywhere else.
        router.get(desk.pagePath(), access, visit -> show(visit, desk, firstQuery(visit, desk), List.of()))
                .allow("style-src", "'unsafe-inline'");
        router.post(desk.pagePath(), access, visit -> run(visit, desk)).reads().allow("style-src", "'unsafe-inline'");
    }

    private static String firstQuery(Visit visit, QueryDesk desk) {
        if (!visit.query("query").isEmpty()) {
            return visit.query("query");
        }
        String wanted = visit.query("example");
        return desk.examples().stream()
                .filter(example -> wanted.isEmpty() || example.key().equals(wanted))
                .findFirst()
                .orElseThrow(HttpRefusal::notFound)
                .query();
    }

    private static void run(Visit visit, QueryDesk desk) {
        String query = visit.context().isFormUrlencoded() ? visit.form("query").replace("\r\n", "\n") : "";
        ShownAnswer shown;
        try {
            if (!visit.form("download").isEmpty()) {
                Answer answer = desk.endpoint()
                        .answer(query, FormatChoice.of(AnswerFormat.SPREADSHEET, AnswerFormat.TURTLE), visit.asker());
                if (!desk.root().isEmpty()) {
                    visit.log(SecurityLog.Event.EXPORTED, answer.format().extension() + ": sparql");
                }
                visit.download(
                                "answer." + answer.format().extension(),
                                answer.format().mediaType() + ";charset=utf-8")
                        .result(answer.open());
                return;
            }
            shown = ShownAnswer.of(desk.endpoint().answer(query, ShownAnswer.FORMATS, visit.asker()));
        } catch (QueryRefusal refusal) {
            visit.status(refusal.reason().status());
            shown = new ShownAnswer.Sentence(refusal.words(), true);
        }
        boolean atLimit = shown instanceof ShownAnswer.Rows rows
                && Pattern.compile("(?i)\\bLIMIT\\s+" + rows.count() + "(\\s+OFFSET\\s+\\d+)?\\s*$")
                        .matcher(query)
                        .find();
        show(
                visit,
                desk,
                query,
                atLimit
                        ? List.of(new ShownAnswer.Sentence(Messages.get("query.atLimit"), false), shown)
                        : List.of(shown));
    }

    private static void show(Visit visit, QueryDesk desk, String query, List<ShownAnswer> answers) {
        visit.render("sparql/query.jte", Map.of("desk", desk, "query", query, "answers", answers));
    }

    private static void explain(QueryRefusal refusal, Visit visit) {
        Reason reason = refusal.reason();
        visit.context().header("Cache-Control", "no-store");
        if (reason == Reason.RATE || reason == Reason.BUSY) {
            visit.context().header("Retry-After", "5");
        }
        if (new Accepted(visit.context().header("Accept")).names("text/html")) {
            visit.status(reason.status())
                    .render(
                            "web/failure.jte",
                            Map.of("title", Messages.get("web.failure.refused"), "words", refusal.words()));
        } else {
            visit.problem(reason.status(), refusal.words(), Map.of("reason", reason.code()));
        }
    }
}
