package org.accessio.exchange.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The problems of one kind: a few examples, and how many more there are. Only the result's pages and printer use it. */
public record AlikeProblems(List<ImportProblem> examples, long more) {
    private static final int EXAMPLES = 3;
    private static final Pattern PARTICULARS = Pattern.compile("“[^”]*”|\\S*\\d\\S*");

    /** In the order in which each kind first appears. */
    public static List<AlikeProblems> of(List<ImportProblem> problems) {
        return problems.stream()
                .collect(Collectors.groupingBy(
                        it -> List.of(
                                it.file(),
                                it.finding().blocking(),
                                it.finding().column(),
                                PARTICULARS
                                        .matcher(it.finding().message().english())
                                        .replaceAll("")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(it -> it.size() <= EXAMPLES + 2
                        ? new AlikeProblems(it, 0)
                        : new AlikeProblems(it.subList(0, EXAMPLES), it.size() - (long) EXAMPLES))
                .toList();
    }
}
