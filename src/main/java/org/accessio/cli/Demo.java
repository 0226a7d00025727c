package org.accessio.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.accessio.account.Accounts;
import org.accessio.account.Links.Purpose;
import org.accessio.account.Role;
import org.accessio.app.Archive;
import org.accessio.demo.DemoExtras;
import org.accessio.demo.DemoRegister;
import org.accessio.register.BaseUrl;
import org.accessio.schema.RecordType;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import org.accessio.web.account.SignInRoutes;

/** The register of {@code serve --demo}. It adds an administrator, so it must never open a real archive's folder. */
final class Demo {
    private static final String USUAL_FOLDER = "accessio-demo";
    private static final String MARKER = "demo";
    private static final String USER = "demo";

    private final Archive archive;

    private Demo(Archive archive) {
        this.archive = archive;
    }

    /** Opens the demo's folder, filling it the first time. {@code ACCESSIO_DATA} names a real one and is ignored. */
    static Demo open(Invocation invocation, BaseUrl address) throws IOException {
        Path folder = invocation.chosenFolder().orElseGet(() -> invocation.resolve(USUAL_FOLDER));
        if (!Files.exists(folder.resolve(MARKER)) && !isEmpty(folder)) {
            throw new Refusal(Messages.get("serve.notADemo", folder));
        }
        Files.createDirectories(folder);
        Files.writeString(folder.resolve(MARKER), "This folder holds Accessio's demo. Delete it to start afresh.\n");
        invocation.chooseFolder(folder);
        Archive archive = invocation.archive();
        if (!address.equals(archive.register().baseUrl())) {
            // Nobody cites the demo's records, so their addresses can follow the port.
            archive.register().upkeep().changeBaseUrl(address);
        }
        if (archive.register().ids(RecordType.ACCESSION).isEmpty()) {
            DemoRegister.fill(archive.register());
            DemoExtras.add(archive.register(), folder);
        }
        return new Demo(archive);
    }

    /** The path of a link that signs its holder in, whatever was done to the demo's user last time. */
    String signInLink() {
        Accounts accounts = archive.accounts();
        if (accounts.find(USER).isEmpty()) {
            accounts.add(USER, Role.ADMIN);
        }
        accounts.enable(USER);
        accounts.setRole(USER, Role.ADMIN);
        return SignInRoutes.link(accounts, Purpose.DEMO_SIGN_IN, USER);
    }

    private static boolean isEmpty(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return Files.notExists(folder);
        }
        try (Stream<Path> content = Files.list(folder)) {
            return content.findAny().isEmpty();
        }
    }
}
