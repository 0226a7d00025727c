package org.accessio.mirror;

import static org.assertj.core.api.Assertions.assertThat;

import org.accessio.leak.PlantedRegister;
import org.accessio.register.Audience;
import org.accessio.testing.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The leak test's planted register, mirrored before and after its secrets became secret. */
class MirrorLeakTest {
    @AutoClose
    private final TestServer server = TestServer.start();

    @AutoClose
    private final OtherStore follower = new OtherStore();

    @AutoClose
    private final OtherStore newcomer = new OtherStore();

    @Test
    void aMirrorForgetsWhatWasWithdrawnAndIsNeverSentWhatIsPrivate() {
        PlantedRegister planted = new PlantedRegister(server, Audience.PUBLIC, true, () -> mirrorTo(follower));
        assertThat(planted.markers().in(heldBy(follower))).contains("hidden accessions accessionTitle");

        mirrorTo(follower);
        mirrorTo(newcomer);

        for (String text : new String[] {heldBy(follower), String.join("\n", newcomer.updates)}) {
            assertThat(planted.markers().in(text)).isEmpty();
            assertThat(text).contains("shown open accessions accessionTitle").doesNotContain("/hidden", "/deleted");
        }
    }

    private void mirrorTo(OtherStore store) {
        server.run("mirror", store.update().toString()).succeeded();
    }

    private static String heldBy(OtherStore store) {
        return store.data.calculateRead(() -> store.data.stream().toList().toString());
    }
}
