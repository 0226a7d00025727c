package org.accessio.changeset;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.accessio.register.RecordId;
import org.accessio.register.RecordJson;
import org.accessio.register.Register;
import org.accessio.store.Damaged;

/**
 * Reads the imports of data format 1, each a summary and a list of records in the {@code imports} folder. A summary
 * was written as pending before the commit, so its first record tells whether that import took place.
 */
final class ImportLogFiles {
    private static final Pattern SUMMARY = Pattern.compile("(\\d{1,9})\\.(json|pending)");

    private ImportLogFiles() {}

    static void readInto(Register register, Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        ChangeLog log = new ChangeLog(register);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Matcher name = SUMMARY.matcher(file.getFileName().toString());
                if (!name.matches()) {
                    continue;
                }
                Path list = folder.resolve(name.group(1) + ".changes");
                List<Step> steps = whole(
                        list, text -> text.lines().map(ImportLogFiles::step).toList());
                if (name.group(2).equals("json")
                        || register.history()
                                .version(steps.getFirst().id(), steps.getFirst().after())
                                .isPresent()) {
                    JsonNode json = whole(file, RecordJson::parse);
                    if (!json.has("terms")) {
                        throw Damaged.cutShort(file);
                    } else if (steps.size() < json.path("created").asLong()) {
                        throw Damaged.cutShort(list);
                    }
                    ChangeSet set = log.add(
                            name.group(1),
                            ChangeSet.Kind.IMPORT,
                            Instant.parse(json.path("at").asText()),
                            json.path("by").asText(),
                            ChangeLog.texts(json.path("files")),
                            ChangeLog.texts(json.path("terms")).stream()
                                    .map(it -> TermNames.of(it, register))
                                    .toList(),
                            steps);
                    if (!json.path("undoneBy").asText().isEmpty()) {
                        // Format 1 undid an import only while its versions were the latest.
                        log.undone(
                                set,
                                json.path("undoneBy").asText(),
                                steps.stream()
                                        .filter(it -> it.before() > 0)
                                        .map(it -> new Step(it.id(), it.after(), it.after() + 1))
                                        .toList(),
                                List.of());
                    }
                }
            }
        }
    }

    private static <T> T whole(Path file, Function<String, T> reader) {
        try {
            return reader.apply(Files.readString(file));
        } catch (IOException | RuntimeException e) {
            throw Damaged.cutShort(file);
        }
    }

    private static Step step(String line) {
        String[] fields = line.split(" ", -1);
        long version = Long.parseLong(fields[2]);
        return new Step(
                RecordId.ofPath(fields[1]).orElseThrow(), fields[0].equals("created") ? 0 : version - 1, version);
    }
}
