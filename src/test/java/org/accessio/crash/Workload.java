package org.accessio.crash;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.accessio.crash.Ledger.Change;
import org.accessio.crash.Ledger.Kind;
import org.accessio.crash.Ledger.State;
import org.accessio.register.RecordJson;
import org.accessio.testing.Reply;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestCommand;
import org.apache.commons.codec.digest.DigestUtils;

/** One round's clients: three that save, one that imports, edits in bulk and undoes, one that compacts and one that backs up, all at once. */
final class Workload {
    private static final int SAVERS = 3;
    private static final int LARGEST_IMPORT = 30;
    private static final int LARGEST_FILE = 300_000;
    private static final int LONGEST_PAUSE_MS = 1500;

    private final Ledger ledger;
    private final TestClient api;
    private final Path directory;
    private final String round;
    private final AtomicInteger numbers = new AtomicInteger();
    private final Semaphore answers = new Semaphore(0);
    private final CompletableFuture<Boolean> killed = new CompletableFuture<>();
    private final List<CompletableFuture<Void>> clients = new ArrayList<>();

    Workload(Ledger ledger, TestClient api, Path directory, int round) {
        this.ledger = ledger;
        this.api = api;
        this.directory = directory;
        this.round = "R" + round + "-";
    }

    /** Each saver gets its own share of the accessions that exist, given by number with their addresses. */
    void start(Random seeds, Map<String, String> existing) {
        for (int saver = 0; saver < SAVERS; saver++) {
            Map<String, String> own = new LinkedHashMap<>(existing);
            int share = saver;
            own.keySet().removeIf(number -> Math.floorMod(number.hashCode(), SAVERS) != share);
            repeat(seeds, 1, random -> save(random, own));
        }
        repeat(seeds, LONGEST_PAUSE_MS, this::importRows);
        repeat(seeds, 2 * LONGEST_PAUSE_MS, random -> command(new Change(Kind.COMPACT, Map.of()), "compact"));
        repeat(seeds, LONGEST_PAUSE_MS, random -> command(new Change(Kind.BACKUP, Map.of()), "backup"));
    }

    /** Counting answers, and not seconds, gives a slow machine as much to lose as a fast one. */
    void awaitAnswers(int count) throws InterruptedException {
        assertThat(answers.tryAcquire(count, 5, TimeUnit.MINUTES)).isTrue();
    }

    void endWith(Runnable kill) {
        killed.complete(true);
        kill.run();
        clients.forEach(CompletableFuture::join);
    }

    private void repeat(Random seeds, int longestPause, Consumer<Random> work) {
        Random random = new Random(seeds.nextLong());
        Runnable client = () -> {
            try {
                while (!killed.copy()
                        .completeOnTimeout(false, random.nextInt(longestPause), TimeUnit.MILLISECONDS)
                        .join()) {
                    work.accept(random);
                }
            } catch (UncheckedIOException cutOff) {
                assertThat(killed).as("%s before the kill", cutOff).isDone();
            } finally {
                answers.release(Short.MAX_VALUE);
            }
        };
        clients.add(CompletableFuture.runAsync(client, task -> new Thread(task).start()));
    }

    private void save(Random random, Map<String, String> own) {
        int dice = own.isEmpty() ? 0 : random.nextInt(10);
        if (dice < 3) {
            create(own);
            return;
        }
        String number = List.copyOf(own.keySet()).get(random.nextInt(own.size()));
        String path = own.get(number).replaceFirst(".*/accessions/", "/accessions/");
        State state = ledger.stateOf(number);
        if (dice < 5) {
            byte[] file = new byte[16 + random.nextInt(LARGEST_FILE)];
            random.nextBytes(file);
            Change change = ask(Kind.ATTACH, number, state.attached(DigestUtils.sha256Hex(file)));
            answer(change, api.upload("/staff" + path + "/attachments", "file", "deed.bin", file, "_csrf", ""));
            return;
        }
        Reply current = api.get("/api" + path);
        String tag = current.header("ETag");
        if (dice < 9) {
            Change change = ask(Kind.EDIT, number, state.edited());
            answer(
                    change,
                    api.json(
                            "PUT",
                            "/api" + path,
                            as(state.edited(), current.json().deepCopy()),
                            "If-Match",
                            tag));
        } else {
            own.remove(number);
            answer(ask(Kind.DELETE, number, State.ABSENT), api.json("DELETE", "/api" + path, "", "If-Match", tag));
        }
    }

    private void create(Map<String, String> own) {
        String number = round + numbers.incrementAndGet();
        State state = new State(number + " version 1", 1, true, Set.of());
        String json = as(state, RecordJson.parse(accession(number)).deepCopy());
        Change change = ask(Kind.CREATE, number, state);
        Reply reply = api.json("POST", "/api/accessions", json);
        answer(change, reply);
        own.put(number, reply.json().path("iri").asText());
    }

    static String accession(String number) {
        return """
                {"identifier": [{"identifierType": "Accession number", "identifierValue": "%s"}],
                 "source": [{"sourceName": "Invented Lighthouse Society", "sourceRole": "Creator"}],
                 "dateOfMaterial": "1901-1950",
                 "extent": [{"extentType": "Extent received", "quantityAndUnitOfMeasure": "2.50 m"}],
                 "event": [{"eventType": "Physical transfer", "eventDate": "2024-03-05"}]}
                """.formatted(number);
    }

    private static String as(State state, ObjectNode json) {
        return json.put("accessionTitle", state.title())
                .put("public", state.isPublic())
                .toString();
    }

    private void importRows(Random random) {
        Map<String, State> rows = new LinkedHashMap<>();
        String lot = "lot" + round.replace('-', 'x') + numbers.incrementAndGet() + "z";
        StringBuilder table = new StringBuilder("Accession number,Title,Note\n");
        for (int left = 2 + random.nextInt(LARGEST_IMPORT); left > 0; left--) {
            String number = round + numbers.incrementAndGet();
            rows.put(number, new State(number + " unopened", 1, true, Set.of()));
            table.append(number + "," + number + " unopened," + lot + "\n");
        }
        try {
            Files.writeString(directory.resolve("rows.csv"), table);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        command(new Change(Kind.IMPORT, rows), "import", "rows.csv", "--public")
                .flatMap(unused -> command(
                        new Change(Kind.DRY_RUN, Map.of()),
                        "edit",
                        "--search",
                        lot,
                        "--set",
                        "public=false",
                        "--dry-run"))
                .flatMap(unused -> command(
                        new Change(Kind.BULK_EDIT, at(2, false, rows)),
                        "edit",
                        "--search",
                        lot,
                        "--set",
                        "public=false",
                        "--format",
                        "json"))
                .ifPresent(json -> command(
                        new Change(Kind.UNDO, at(3, true, rows)),
                        "changes",
                        "--undo",
                        RecordJson.parse(json).path("id").asText()));
    }

    private static Map<String, State> at(long version, boolean isPublic, Map<String, State> rows) {
        Map<String, State> after = new LinkedHashMap<>(rows);
        after.replaceAll((number, state) -> new State(state.title(), version, isPublic, Set.of()));
        return after;
    }

    /** The command line hands the work to the server, so it is the server that dies in the middle of it. */
    private Optional<String> command(Change change, String... arguments) {
        if (killed.isDone()) {
            return Optional.empty();
        }
        ledger.ask(change);
        TestCommand.Result result = TestCommand.in(directory).run(arguments);
        if (result.code() == 0) {
            acknowledge(change);
        } else {
            assertThat(killed).as("%s before the kill", result).isDone();
        }
        return Optional.of(result.out()).filter(unused -> result.code() == 0);
    }

    private Change ask(Kind kind, String number, State after) {
        Change change = new Change(kind, Map.of(number, after));
        ledger.ask(change);
        return change;
    }

    private void answer(Change change, Reply reply) {
        if (reply.status() == 503 && killed.isDone()) {
            throw new UncheckedIOException(new IOException("Turned away by a server that is stopping"));
        }
        assertThat(reply.status()).as("%s: %s", change, reply).isIn(200, 201, 204, 303);
        acknowledge(change);
    }

    private void acknowledge(Change change) {
        ledger.acknowledge(change);
        answers.release();
    }
}
