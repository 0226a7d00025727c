package org.accessio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.accessio.store.SyncedFiles;
import org.apache.commons.io.function.IOFunction;

/**
 * Where the server of a data folder takes commands. The socket lies in a folder that only its owner can enter, so it
 * lets in nobody who could not already change the register's files.
 */
final class SocketFile {
    // The shortest limit of any system is 104 bytes.
    private static final int LONGEST_ADDRESS = 100;

    private final Path folder;
    private final Path file;

    SocketFile(Path dataFolder) {
        folder = dataFolder.toAbsolutePath().resolve("control");
        file = folder.resolve("socket");
    }

    /** Only the holder of the data folder may call this, since it replaces the socket that a killed server left. */
    ServerSocketChannel listen() throws IOException {
        SyncedFiles.closeToOthers(Files.createDirectories(folder));
        delete();
        ServerSocketChannel channel = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            return atAddress(channel::bind);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    /** A connection to the server, if one is running. */
    Optional<SocketChannel> connect() {
        try {
            return Files.exists(file) ? Optional.of(atAddress(SocketChannel::open)) : Optional.empty();
        } catch (IOException noServer) {
            return Optional.empty();
        }
    }

    void delete() throws IOException {
        Files.deleteIfExists(file);
    }

    /** A folder whose path is too long for an address is reached through a link that lasts only for the call. */
    private <T> T atAddress(IOFunction<UnixDomainSocketAddress, T> use) throws IOException {
        if (file.toString().getBytes(UTF_8).length <= LONGEST_ADDRESS) {
            return use.apply(UnixDomainSocketAddress.of(file));
        }
        Path temporary = Files.createTempDirectory("acc");
        Path link = temporary.resolve("c");
        try {
            return use.apply(UnixDomainSocketAddress.of(
                    Files.createSymbolicLink(link, folder).resolve(file.getFileName())));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(temporary);
        }
    }
}
