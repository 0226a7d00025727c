package org.accessio.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.accessio.sparql.Example;

/** The reports and the worked questions on a Virtuoso of the benchmark's own, on loopback and in the trial's folder. */
final class Virtuoso {
    private static final String REGISTER = "/sparql?default-graph-uri=urn:register";
    private static final String PUBLIC = "/sparql?default-graph-uri=urn:public";

    private Virtuoso() {}

    static void measure(Trial trial, Path program, Client staff, Client visitor) throws IOException {
        int sqlPort = Server.freePort();
        int httpPort = Server.freePort();
        String settings = Files.readString(Path.of("src", "bench", "virtuoso.ini"));
        Path folder = Files.createDirectory(trial.scratch().resolve("virtuoso"));
        for (String file : List.of("register.nt", "public.nt")) {
            Files.createLink(folder.resolve(file), trial.folder().resolve(file));
        }
        Files.writeString(folder.resolve("virtuoso.ini"), String.format(Locale.ROOT, settings, sqlPort, httpPort));
        var start = new Program(
                folder, List.of(program.toAbsolutePath().toString(), "+foreground", "+configfile", "virtuoso.ini"));
        try (Server server = Server.start(start, httpPort, "/sparql?query=ASK%7B%7D")) {
            // A new Virtuoso database always has the user dba with the password dba.
            String load = "exec=ld_add('./register.nt', 'urn:register'); ld_add('./public.nt', 'urn:public');"
                    + " rdf_loader_run(); checkpoint;";
            new Program(
                            folder,
                            List.of(
                                    program.toAbsolutePath()
                                            .resolveSibling("isql-vt")
                                            .toString(),
                                    "127.0.0.1:" + sqlPort,
                                    "dba",
                                    "dba",
                                    load))
                    .run();
            var virtuoso = new Client(server.address(), "");
            for (ReportQueries report : ReportQueries.values()) {
                trial.attempt(report.title + " on Virtuoso", () -> {
                    String query = report.query();
                    report.requireEqual(staff.get(report.path), virtuoso.query(REGISTER, query));
                    trial.results()
                            .beside(
                                    trial.size(),
                                    report.title,
                                    report.afresh(staff),
                                    "Virtuoso",
                                    trial.repeat(() -> virtuoso.query(REGISTER, query))
                                            .median());
                });
            }
            compareExamples(trial, visitor, virtuoso);
        }
    }

    /** A query that Virtuoso refuses or answers differently is named, and left out on both sides. */
    private static void compareExamples(Trial trial, Client visitor, Client virtuoso) {
        Map<Boolean, List<Example>> agreeing = Example.forPublic().stream()
                .collect(Collectors.partitioningBy(example -> agree(example.query(), visitor, virtuoso)));
        List<Example> same = agreeing.get(true);
        String leftOut = agreeing.get(false).stream().map(Example::key).collect(Collectors.joining(", "));
        trial.results()
                .atMost(
                        trial.size(),
                        same.size() + " example queries, every one new"
                                + (leftOut.isEmpty() ? "" : " (no equal answer to " + leftOut + ")"),
                        trial.repeat(() ->
                                        same.forEach(it -> visitor.query("/sparql", ExampleQueries.unseen(it.query()))))
                                .median(),
                        "Virtuoso",
                        trial.repeat(() -> same.forEach(
                                        example -> virtuoso.query(PUBLIC, ExampleQueries.unseen(example.query()))))
                                .median(),
                        1);
    }

    @SuppressWarnings("UndefinedEquals") // Two answers to one query are the same kind of collection.
    private static boolean agree(String query, Client visitor, Client virtuoso) {
        Collection<?> ours = Answers.of(visitor.query("/sparql", query));
        try {
            return ours.equals(Answers.of(virtuoso.query(PUBLIC, query)));
        } catch (IllegalStateException refused) {
            return false;
        }
    }
}
