package org.accessio.backup;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.accessio.account.Accounts;
import org.accessio.exchange.importing.Imports;
import org.accessio.schema.Schema;
import org.accessio.store.Settings;

/** The files of a data folder that a backup holds. A restore writes to no other name, whatever a backup says. */
final class Parts {
    static final String DATASET = "register.nq";
    static final String ATTACHMENTS = "attachments";

    private static final String FONTS = "fonts";
    private static final List<String> SINGLE_FILES =
            List.of(Accounts.FILE, Settings.FILE, Schema.LOCAL_FILE, "reminders.properties");
    private static final Pattern OF_IMPORTS = Pattern.compile(Imports.FOLDER + "/\\w[\\w.-]*");
    private static final Pattern FONT = Pattern.compile(FONTS + "/[^/\\\\:\\p{Cntrl}]+\\.(?i:ttf)");
    private static final Pattern ATTACHMENT = Pattern.compile(ATTACHMENTS + "/[0-9a-f]{2}/[0-9a-f]{64}");

    private Parts() {}

    static boolean isKnown(String name) {
        return name.equals(DATASET)
                || SINGLE_FILES.contains(name)
                || OF_IMPORTS.matcher(name).matches()
                || FONT.matcher(name).matches()
                || isAttachment(name);
    }

    static boolean isAttachment(String name) {
        return ATTACHMENT.matcher(name).matches();
    }

    /** The files and folders, directly in the data folder, in which the parts lie. */
    static List<String> roots() {
        return Stream.concat(SINGLE_FILES.stream(), Stream.of(Imports.FOLDER, FONTS, ATTACHMENTS))
                .toList();
    }

    /** The small files, which may be replaced at any time. */
    static List<String> changing(Path folder) throws IOException {
        List<String> names = new ArrayList<>(SINGLE_FILES);
        names.removeIf(name -> !Files.exists(folder.resolve(name)));
        names.addAll(namesIn(folder, Imports.FOLDER));
        names.addAll(namesIn(folder, FONTS));
        names.removeIf(name -> !isKnown(name));
        return names;
    }

    /** The attachments, which never change but may be erased. */
    static List<String> attachments(Path folder) throws IOException {
        List<String> names = new ArrayList<>();
        for (String shelf : namesIn(folder, ATTACHMENTS)) {
            namesIn(folder, shelf).stream().filter(Parts::isAttachment).forEach(names::add);
        }
        return names;
    }

    /** An attachment's name is the checksum that it should have. */
    static String checksumIn(String attachment) {
        return new File(attachment).getName();
    }

    private static List<String> namesIn(Path folder, String inner) throws IOException {
        if (!Files.isDirectory(folder.resolve(inner))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder.resolve(inner))) {
            return files.map(it -> inner + "/" + it.getFileName()).sorted().toList();
        }
    }
}
