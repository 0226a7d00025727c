package org.accessio.cli;

import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.accessio.cli.Wire.Frame;
import org.accessio.cli.Wire.Kind;
import org.accessio.cli.Wire.Request;
import org.accessio.text.Messages;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Hands a command to the server that holds its data folder, and otherwise runs it in this process. */
final class Forwarding implements CommandLine.IExecutionStrategy {
    private static final Set<String> NEED_THE_FOLDER_ALONE = Set.of("serve", "restore");
    // In the server, these names would mean the server's own streams, and an export would land in its log.
    private static final Pattern OWN_STREAM =
            Pattern.compile("(--[\\w-]+=)?/(dev/(std(in|out|err)|tty|fd/\\d+)|proc/self/.*)");
    private static final int LONGEST_READ = 1 << 16;

    private final Invocation invocation;

    Forwarding(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public int execute(ParseResult parsed) {
        return server(parsed)
                .map(channel -> forward(channel, parsed.originalArgs()))
                .orElseGet(() -> new CommandLine.RunLast().execute(parsed));
    }

    private Optional<SocketChannel> server(ParseResult parsed) {
        boolean staysHere = invocation.isInsideServer()
                || !parsed.hasSubcommand()
                || NEED_THE_FOLDER_ALONE.contains(
                        parsed.subcommand().commandSpec().name())
                || parsed.asCommandLineList().stream().anyMatch(CommandLine::isUsageHelpRequested);
        return staysHere ? Optional.empty() : new SocketFile(invocation.folder()).connect();
    }

    private int forward(SocketChannel channel, List<String> arguments) {
        Terminal terminal = invocation.terminal();
        try (Wire wire = new Wire(channel)) {
            Optional<String> stream =
                    arguments.stream().filter(OWN_STREAM.asMatchPredicate()).findFirst();
            if (stream.isPresent()) {
                invocation.tell(Messages.get("upkeep.ownStream", stream.get()));
                return Main.WRONG_USAGE;
            }
            wire.send(new Request(
                    arguments, terminal.directory().toString(), terminal.environment(), terminal.interactive()));
            return relay(wire);
        } catch (IOException e) {
            invocation.tell(Messages.get("upkeep.serverGone"));
            return Main.REFUSED;
        }
    }

    private int relay(Wire wire) throws IOException {
        while (!invocation.out().checkError()) {
            Frame frame = wire.receive();
            switch (frame.kind()) {
                case OUTPUT -> invocation.out().writeBytes(frame.content());
                case ERRORS -> invocation.err().writeBytes(frame.content());
                case ASK_INPUT -> sendInput(wire, Integer.parseInt(frame.text()));
                case ASK_PASSWORD -> wire.send(Kind.ANSWER, Keyboard.readPassword(frame.text()));
                case EXIT -> {
                    return Integer.parseInt(frame.text());
                }
                case REQUEST, ANSWER -> throw new IOException("A server sends no " + frame.kind());
            }
        }
        invocation.tell(Messages.get("cli.outputFailed"));
        return Main.REFUSED;
    }

    private void sendInput(Wire wire, int most) throws IOException {
        byte[] piece = new byte[Math.min(most, LONGEST_READ)];
        wire.send(Kind.ANSWER, piece, 0, Math.max(0, invocation.in().read(piece)));
    }
}
