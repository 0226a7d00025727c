package org.accessio.cli;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.accessio.text.Messages;
import org.accessio.text.Nearest;
import org.accessio.text.Words;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picocli's complaints, which it makes in English only, as sentences in both languages. */
final class WrongUsage {
    private WrongUsage() {}

    static Words explain(ParameterException problem) {
        CommandSpec command = problem.getCommandLine().getCommandSpec();
        Words advice = Messages.get("cli.usage.seeHelp", command.qualifiedName());
        return Words.join(" ", List.of(cause(problem, command), advice));
    }

    private static Words cause(ParameterException problem, CommandSpec command) {
        return switch (problem) {
            case UnmatchedArgumentException unmatched
            when !unmatched.getUnmatched().isEmpty() ->
                unknown(unmatched.getUnmatched().getFirst(), command);
            case MissingParameterException missing ->
                Messages.get(
                        "cli.usage.missing",
                        missing.getMissing().stream().map(WrongUsage::name).collect(Collectors.joining(", ")));
            case OverwrittenOptionException twice -> Messages.get("cli.usage.twice", name(twice.getOverwritten()));
            default -> badValue(problem, command);
        };
    }

    private static Words unknown(String typed, CommandSpec command) {
        Set<String> known = typed.startsWith("-")
                ? command.optionsMap().keySet()
                : command.subcommands().keySet();
        return Nearest.to(typed, known)
                .map(nearest -> Messages.get("cli.usage.unknown", typed, nearest))
                .orElseGet(() -> Messages.get("cli.usage.extra", typed));
    }

    private static Words badValue(ParameterException problem, CommandSpec command) {
        ArgSpec argument = problem.getArgSpec();
        if (argument == null || problem.getValue() == null) {
            String english = String.valueOf(problem.getMessage());
            return english.equals("Missing required subcommand")
                    ? Messages.get(
                            "cli.usage.noCommand",
                            String.join(", ", command.subcommands().keySet()))
                    : Words.same(english);
        }
        Iterable<String> choices = argument.completionCandidates();
        return choices == null
                ? Messages.get("cli.usage.badValue", problem.getValue(), name(argument))
                : Messages.get(
                        "cli.usage.badChoice",
                        problem.getValue(),
                        name(argument),
                        String.join(", ", choices).toLowerCase(Locale.ROOT));
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? (option.longestName() + " " + (option.arity().max() > 0 ? option.paramLabel() : "")).strip()
                : argument.paramLabel();
    }
}
