package org.accessio.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.List;
import java.util.function.Supplier;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.accessio.register.StoredRecord;
import org.accessio.schema.RecordType;
import org.accessio.store.Disk;
import org.accessio.store.Store;
import org.accessio.testing.Reply;
import org.accessio.testing.Samples;
import org.accessio.testing.TestClient;
import org.accessio.testing.TestServer;
import org.accessio.web.Access;
import org.accessio.web.Routes;
import org.junit.jupiter.api.Test;

/** A program must be able to tell a save that may work later from one that never will. */
class CannotSaveTest {
    private static List<Routes> withSavesThatFail(Archive archive) {
        Supplier<StoredRecord> save =
                () -> archive.register().create("clerk", RecordType.ACCESSION, Samples.accession("1"));
        return List.of(router -> {
            router.post(
                    "/api/huge",
                    Access.ARCHIVIST,
                    visit -> Disk.of(archive.folder()).require(Long.MAX_VALUE / 2));
            router.post("/api/abandoned", Access.ARCHIVIST, visit -> Store.unless(() -> true, save));
        });
    }

    @Test
    void aSaveThatTheStoreCannotMakeNowIsToBeSentAgain() {
        try (TestServer server = TestServer.start(Clock.systemUTC(), CannotSaveTest::withSavesThatFail)) {
            TestClient api = server.withToken(Role.ARCHIVIST);

            List<Reply> replies = List.of(api.json("POST", "/api/huge", ""), api.json("POST", "/api/abandoned", ""));

            assertThat(replies).extracting(Reply::status).containsExactly(507, 503);
            assertThat(replies).allSatisfy(reply -> {
                assertThat(reply.header("Retry-After")).matches("\\d+");
                assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
            });
            assertThat(server.archive().register().ids(RecordType.ACCESSION)).isEmpty();
        }
    }
}
