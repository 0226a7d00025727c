package org.accessio.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.accessio.text.Messages;
import org.apache.commons.codec.digest.DigestUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What a data folder knows of its store: how far each of its files had come at some commit. It is written after the
 * commit and is not synced, so a crash can leave it behind the store but never ahead.
 */
final class Seal {
    private static final Logger LOG = LoggerFactory.getLogger(Seal.class);

    private final Path file;

    /** It lies beside the store's folder, so that it outlasts the loss of that. */
    Seal(Path container) {
        file = container.resolveSibling(container.getFileName() + ".state");
    }

    boolean exists() {
        return Files.exists(file);
    }

    /** Only the holder of the writer's turn calls this. */
    void note(GenerationFiles files) {
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            String figures = figures(files).stream()
                    .map(it -> String.format(Locale.ROOT, "%015d ", it))
                    .collect(Collectors.joining());
            out.write(ByteBuffer.wrap((figures + checksum(figures) + "\n").getBytes(UTF_8)), 0);
        } catch (IOException e) {
            LOG.warn("The state of the store could not be noted: {}", e.toString());
        }
    }

    /** Refuses a store that has not come as far as it once had. A seal that cannot be read says nothing. */
    void refuseIfOlder(GenerationFiles files) throws IOException {
        String text = exists() ? new String(Files.readAllBytes(file), UTF_8) : "";
        String figures = text.substring(0, text.lastIndexOf(' ') + 1);
        if (figures.isEmpty() || !text.strip().endsWith(" " + checksum(figures))) {
            return;
        }
        List<Long> then =
                Stream.of(figures.strip().split(" ", -1)).map(Long::valueOf).toList();
        List<Long> now = figures(files);
        if (now.getFirst() <= then.getFirst()
                && IntStream.range(0, Math.min(now.size(), then.size())).anyMatch(at -> now.get(at) < then.get(at))) {
            throw new Damaged(Messages.get("store.damaged.older", files.container()));
        }
    }

    void delete() throws IOException {
        Files.deleteIfExists(file);
    }

    /** The generation's number, then figures that only rise within it. */
    private static List<Long> figures(GenerationFiles files) throws IOException {
        List<Long> figures = new ArrayList<>(List.of((long) files.number(), files.committedTermBytes()));
        files.trees().forEach(it -> figures.add(it.branchBlocks() + it.leafBlocks()));
        return figures;
    }

    private static String checksum(String figures) {
        return DigestUtils.sha256Hex(figures).substring(0, 8);
    }
}
