package org.accessio.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.accessio.search.Facet;
import org.accessio.search.Selection;
import org.accessio.text.Messages;
import org.accessio.text.Refusal;
import picocli.CommandLine.Option;

/** The options by which a command takes the filters of lists. */
final class FilterFlags {
    @Option(names = "--search", paramLabel = "WORDS", description = "${bundle:export.option.search}")
    private String words = "";

    @Option(names = "--filter", paramLabel = "NAME=VALUE", description = "${bundle:export.option.filter}")
    private List<String> filters = new ArrayList<>();

    /** A misspelt filter would otherwise take in more than was meant. */
    Selection selection(List<String> types) {
        List<String> names = Arrays.stream(Facet.values()).map(Facet::parameter).toList();
        Map<String, List<String>> parameters = new HashMap<>();
        parameters.put(Selection.WORDS, List.of(words));
        parameters.put(Facet.TYPE.parameter(), new ArrayList<>(types));
        for (String filter : filters) {
            String[] sides = filter.split("=", 2);
            if (sides.length < 2 || sides[1].isBlank() || !names.contains(sides[0])) {
                throw new UsageError(Messages.get("export.badFilter", filter, String.join(", ", names)));
            }
            parameters.computeIfAbsent(sides[0], unused -> new ArrayList<>()).add(sides[1]);
        }
        try {
            return Selection.parse(parameters);
        } catch (Refusal e) {
            throw new UsageError(e.words());
        }
    }
}
